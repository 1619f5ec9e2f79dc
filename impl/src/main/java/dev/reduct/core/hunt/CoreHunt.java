package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Calculus;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Term;
import dev.reduct.core.program.ChangedCalculus;
import dev.reduct.core.rules.compile.Derivations;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.derivation.Derivation;
import dev.reduct.hunt.Domain;
import dev.reduct.hunt.Hunt;
import dev.reduct.hunt.Judge;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.rules.Effort;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Puts the theorems about changed rules to the shared {@link Hunt}. */
public final class CoreHunt {
  /** A shrunk term on which the theorem fails. */
  public record Witness(Term term, Derivation derivation, String explanation) {}

  /**
   * How the hunt ended for one theorem.
   *
   * @param tried the number of different terms
   * @param undecided for how many of them a proof search ran out of depth
   * @param unusedRules the rules that no trial of the hunt used
   */
  public record Findings(
      Option<Witness> witness, long tried, long undecided, List<String> unusedRules) {}

  private record Conjecture(Theorem theorem, Domain domain, Trial trial)
      implements dev.reduct.hunt.Theorem {
    @Override
    public String name() {
      return theorem.title();
    }

    /** Only the witness that is left after shrinking gets its words. */
    @Override
    public Result test(List<Node> instance, Judge judge) {
      RunState start = trial.start(instance.getFirst());
      Trial.Result result = trial.of(theorem, start);
      if (!(result instanceof Trial.Failure failure)) {
        return result == Trial.Survived.HOLDS ? Survived.HOLDS : Survived.UNDECIDED;
      }
      Stream<RunState> reducts =
          start.moves().stream().map(RunState.Move::target).filter(it -> it.store.isEmpty());
      return new Failure(
          List::of,
          Stream.concat(Stream.of(failure.term()), reducts.map(it -> it.term))
              .filter(it -> Trees.heads(it).size() < start.size())
              .toList());
    }
  }

  private final RuleBook book;
  private final Set<String> used = new HashSet<>();
  private final Trial trial;

  private CoreHunt(RuleBook book, long fuel) {
    this.book = book;
    this.trial = new Trial(book, fuel, this::watchedEffort);
  }

  /** Tells whether {@code calculus} has other rules than those built into its language. */
  public static boolean hasChangedRules(Calculus calculus) {
    return calculus instanceof ChangedCalculus;
  }

  /**
   * Tries up to {@code count} terms. Each theorem gets the same ones, whichever others are tested
   * with it.
   */
  public static SequencedMap<Theorem, Findings> run(
      Calculus calculus, List<Theorem> theorems, long seed, int count, long fuel) {
    try {
      return new CoreHunt(ChangedCalculus.bookOf(calculus), fuel).findings(theorems, seed, count);
    } catch (LimitReached interrupt) {
      throw new CancellationException("the search for a counterexample was interrupted");
    }
  }

  private SequencedMap<Theorem, Findings> findings(List<Theorem> theorems, long seed, int count) {
    Hunt hunt =
        new Hunt(
            theorems.stream()
                .<dev.reduct.hunt.Theorem>map(
                    it -> new Conjecture(it, book.programs().domain(), trial))
                .toList(),
            new Judge(CoreHunt::effort),
            Derivations::judgmentOf);
    TermSupply terms = new TermSupply(book.programs(), this::watchedEffort, seed, count);
    boolean goesOn = true;
    while (goesOn) {
      goesOn = terms.next().map(hunt::test).orElse(false);
    }
    List<String> unused =
        book.rules().stream()
            .map(InferenceRule::name)
            .distinct()
            .filter(it -> !used.contains(it) && !book.isWovenIn(it))
            .toList();
    SequencedMap<Theorem, Findings> findings = new LinkedHashMap<>();
    for (Hunt.Tally tally : hunt.tallies()) {
      Theorem theorem = ((Conjecture) tally.theorem()).theorem;
      Option<Witness> witness =
          Option.of(tally.witness()).map(it -> witness(theorem, it.instance().getFirst()));
      findings.put(theorem, new Findings(witness, tally.tried(), tally.undecided(), unused));
    }
    return findings;
  }

  private Witness witness(Theorem theorem, Node least) {
    Trial.Failure found = (Trial.Failure) trial.of(theorem, trial.start(least));
    Trial.Failure failure =
        trial.of(theorem, trial.start(BinderNames.apart(found.term())))
                instanceof Trial.Failure renamed
            ? renamed
            : found;
    return new Witness(
        new Decoder().term(failure.term()),
        trial.evidence().ofTerm(failure),
        Explanation.of(theorem, failure, trial));
  }

  private Effort watchedEffort() {
    return effort().watching(rules -> rules.forEach(it -> used.add(it.name())));
  }

  private static Effort effort() {
    Meter meter = new Meter(Limits.DEFAULT);
    meter.poll();
    return new Effort(meter, false, Map.of());
  }
}
