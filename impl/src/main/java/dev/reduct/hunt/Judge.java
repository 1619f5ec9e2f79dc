package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Rule;
import dev.reduct.source.internal.Report;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the questions of a hunt, each within an allowance of work, and counts the rules used. */
public final class Judge {
  /**
   * Whether some solutions had two rules meet for the first time, and whether they were a new
   * sequence.
   */
  record News(boolean hasNewPair, boolean isNewRun) {}

  /** How often a rule was in a solution, and which rules came right after it. */
  private static final class Uses {
    final Set<String> followers = new HashSet<>();
    long count;
  }

  static final long PATIENT = 400_000;
  static final long HASTY = 20_000;
  private static final int FIRST_USES = 5;
  private static final int MOST_RUNS = 100_000;

  /** After so many searches that gave up, a hunt is better spent on other instances. */
  private static final int MOST_DOUBTS = 12;

  private final Supplier<Effort> efforts;
  private final Map<String, Uses> uses = new HashMap<>();
  private long allUses;
  private final Set<Long> runs = new HashSet<>();
  private long run;
  private boolean hasNewPair;
  private @Nullable Report lack;
  private int doubts;
  private long work;

  /** Makes a judge that takes a new effort for each question. */
  public Judge(Supplier<Effort> efforts) {
    this.efforts = efforts;
  }

  Effort effort() {
    Effort effort = efforts.get();
    effort.meter().poll();
    return effort.watching(this::note);
  }

  private void note(List<Rule> solution) {
    for (int i = 0; i < solution.size(); i++) {
      Uses own = uses.computeIfAbsent(solution.get(i).name(), it -> new Uses());
      own.count++;
      allUses++;
      run = 31 * run + solution.get(i).hashCode();
      hasNewPair |= own.followers.add(i + 1 < solution.size() ? solution.get(i + 1).name() : "");
    }
  }

  /** Returns how many times as often as this rule an average one has been used. */
  double rarityOf(Rule rule) {
    return (FIRST_USES + (double) allUses / (1 + uses.size())) / (FIRST_USES + usesOf(rule.name()));
  }

  /** Starts the sequence of rules again, after an attempt that gave no instance. */
  void forgetRun() {
    run = 0;
  }

  /** Returns what was new in the solutions since the last call. */
  News news() {
    if (runs.size() == MOST_RUNS) {
      runs.clear();
    }
    News news = new News(hasNewPair, runs.add(run));
    hasNewPair = false;
    run = 0;
    return news;
  }

  /** Returns how often the rule of this name has been in a solution. */
  public long usesOf(String rule) {
    Uses own = uses.get(rule);
    return own == null ? 0 : own.count;
  }

  /** Returns the first production without a meaning that left a question open, if any did. */
  public @Nullable Report lack() {
    return lack;
  }

  public Finding<Boolean> holds(Relation relation, List<Node> arguments) {
    return first(Prover.holds(relation, arguments));
  }

  public <T> Finding<T> first(Prover.Question<T> question) {
    return ask(effort -> Prover.first(effort, question));
  }

  public <T> Finding<List<T>> all(Prover.Question<T> question) {
    return ask(effort -> Prover.all(effort, question));
  }

  /**
   * Fills the holes in some trees in one way after another, the smallest first, while {@code
   * visitor} asks for more.
   *
   * @param relation what must hold of the trees, if anything
   */
  void complete(
      List<Node> trees,
      @Nullable Relation relation,
      long allowance,
      Predicate<List<Node>> visitor) {
    Prover.Question<Boolean> question =
        solver -> {
          Node[] arguments = Resolution.opening(solver).ofAll(trees);
          Predicate<Node[]> isLast = ground -> !visitor.test(FreshNames.spelled(List.of(ground)));
          solver.push(() -> solver.whenSettled(() -> solver.whenGround(arguments, isLast)));
          if (relation != null) {
            solver.ask(relation, arguments);
          }
          return () -> true;
        };
    within(allowance, effort -> Prover.first(effort, question));
  }

  /** Searches as long as a witness is worth. */
  <T> Finding<T> smallest(Prover.Question<T> question) {
    return within(PATIENT, effort -> Prover.smallest(effort, question));
  }

  /** Returns how much work all questions so far have taken. */
  long work() {
    return work;
  }

  /** Lets the next searches take their time again. */
  void renewPatience() {
    doubts = 0;
  }

  private <T> Finding<T> ask(Function<Effort, Finding<T>> search) {
    Finding<T> finding = within(doubts < MOST_DOUBTS ? PATIENT : HASTY, search);
    if (finding instanceof Finding.Undecided<T>(Report reason)) {
      doubts++;
      lack = lack == null ? reason : lack;
    }
    return finding;
  }

  private <T> Finding<T> within(long allowance, Function<Effort, Finding<T>> search) {
    Effort effort = effort();
    Finding<T> finding =
        effort.attempt(allowance, () -> search.apply(effort), new Finding.Undecided<>(null));
    work += effort.work();
    return finding;
  }
}
