package dev.reduct.core.hunt;

import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.program.ChangedCalculus;
import dev.reduct.core.rules.search.Generator;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import dev.reduct.derivation.Derivation;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Looks for a counterexample: among all small terms near the changed rules, then at random. */
public final class Hunt {
  private static final long TERMS_PER_TRIAL = 10;
  private static final int LARGEST_ENUMERATED = 9;
  private static final long WORK_PER_TERM = 2_000;
  private static final int ATTEMPTS_PER_TERM = 20;
  private static final int MOST_STEPS = 60;

  /** Enough for a recursion over trees that takes the whole budget of a search. */
  private static final long STACK_BYTES = 1L << 28;

  /** A shrunk term on which the theorem fails. */
  public record Witness(Term term, Derivation derivation, String explanation) {}

  /**
   * How a hunt ended.
   *
   * @param undecided for how many of the terms tried a proof search ran out of depth
   */
  public record Findings(Option<Witness> witness, long tried, long undecided) {}

  private final RuleBook book;
  private final Theorem theorem;
  private final Trial trial;
  private final Generator generator;
  private Trial.@Nullable Failure failure;
  private long tried;
  private long undecided;

  private Hunt(RuleBook book, Theorem theorem, long fuel) {
    this.book = book;
    this.theorem = theorem;
    this.trial = new Trial(book, theorem, Math.min(fuel, MOST_STEPS));
    this.generator = new Generator(book);
  }

  /** Tells whether {@code calculus} has other rules than those built into its language. */
  public static boolean hasChangedRules(Calculus calculus) {
    return calculus instanceof ChangedCalculus;
  }

  /** Tries up to ten terms for each of the {@code trials}, of which at most half are enumerated. */
  public static Findings run(Calculus calculus, Theorem theorem, long seed, int trials, long fuel) {
    long count = TERMS_PER_TRIAL * trials;
    Hunt hunt = new Hunt(ChangedCalculus.bookOf(calculus), theorem, fuel);
    return Depth.onStackOf(STACK_BYTES, () -> hunt.findings(seed, count));
  }

  private Findings findings(long seed, long count) {
    enumerate(count / 2);
    sample(new SplittableRandom(seed), count);
    return new Findings(Option.of(failure).map(this::shrunk).map(this::witness), tried, undecided);
  }

  private void enumerate(long count) {
    boolean goesOn = count > 0;
    for (int size = 1; goesOn && size <= LARGEST_ENUMERATED; size++) {
      goesOn =
          generator.enumerate(
              size, WORK_PER_TERM * (count - tried), term -> survives(term) && tried < count);
    }
  }

  private void sample(SplittableRandom dice, long count) {
    for (long attempt = 0;
        failure == null && tried < count && attempt < ATTEMPTS_PER_TERM * count;
        attempt++) {
      generator.random(dice).forEach(this::survives);
    }
  }

  private boolean survives(Tree term) {
    if (Thread.currentThread().isInterrupted()) {
      throw new java.util.concurrent.CancellationException(
          "the search for a counterexample was interrupted");
    }
    tried++;
    Trial.Result result = trial.of(term);
    if (result instanceof Trial.Failure found) {
      failure = found;
    } else if (result == Trial.Survived.UNDECIDED) {
      undecided++;
    }
    return failure == null;
  }

  private Trial.Failure shrunk(Trial.Failure found) {
    Shrinker shrinker = new Shrinker(book.language().features());
    for (Tree smaller : shrinker.smaller(found.term(), trial.reducts(found.term()))) {
      if (trial.of(smaller) instanceof Trial.Failure next
          && Trees.size(next.term()) < Trees.size(found.term())) {
        return shrunk(next);
      }
    }
    return found;
  }

  private Witness witness(Trial.Failure found) {
    return new Witness(
        new Decoder().term(found.term()),
        found.typing().derivation().get(),
        Explanation.of(theorem, found));
  }
}
