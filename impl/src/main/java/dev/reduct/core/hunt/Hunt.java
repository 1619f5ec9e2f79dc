package dev.reduct.core.hunt;

import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.program.ChangedCalculus;
import dev.reduct.core.rules.search.Budget;
import dev.reduct.core.rules.search.Generator;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.derivation.Derivation;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for counterexamples: first among all small terms that use the changed rules, then among
 * random terms. Each theorem is tested on the same terms in the same order, whichever other
 * theorems are tested with it.
 */
public final class Hunt {
  private static final int LARGEST_ENUMERATED = 9;

  /** An attempt may give no term, or one that has been tried. */
  private static final long ATTEMPTS_PER_TERM = 10;

  /** A second thread starts only after this many terms. Most hunts end before it would pay. */
  private static final int LONG_HUNT = 400;

  /** A shrunk term on which the theorem fails. */
  public record Witness(Term term, Derivation derivation, String explanation) {}

  /**
   * How the hunt ended for one theorem.
   *
   * @param tried the number of different terms
   * @param undecided for how many of them a proof search ran out of depth
   */
  public record Findings(Option<Witness> witness, long tried, long undecided) {}

  /** What is known of one theorem so far. */
  private static final class Tally {
    final Theorem theorem;
    Trial.@Nullable Failure failure;
    long tried;
    long undecided;

    Tally(Theorem theorem) {
      this.theorem = theorem;
    }
  }

  private final Generator generator;
  private final RandomSupply random;
  private final Trial trial;
  private final Shrinker shrinker;
  private final List<Tally> tallies;
  private final Set<Long> tried = new HashSet<>();
  private int refuted;
  private long attemptsLeft;

  private Hunt(RuleBook book, RandomSupply random, List<Theorem> theorems, long fuel) {
    this.random = random;
    this.generator = new Generator(book);
    this.trial = new Trial(book, fuel);
    this.shrinker = new Shrinker(book.language().features(), trial);
    this.tallies = theorems.stream().map(Tally::new).toList();
  }

  /** Tells whether {@code calculus} has other rules than those built into its language. */
  public static boolean hasChangedRules(Calculus calculus) {
    return calculus instanceof ChangedCalculus;
  }

  /**
   * Tries up to {@code count} terms. Up to half are the smallest terms in order, a sixth are those
   * with other annotations, and the rest are random.
   */
  public static SequencedMap<Theorem, Findings> run(
      Calculus calculus, List<Theorem> theorems, long seed, int count, long fuel) {
    RuleBook book = ChangedCalculus.bookOf(calculus);
    SplittableRandom dice = new SplittableRandom(seed);
    try (RandomSupply random = new RandomSupply(book, dice.split())) {
      return Budget.onShallowStack(
          () -> new Hunt(book, random, theorems, fuel).findings(dice, count));
    }
  }

  private SequencedMap<Theorem, Findings> findings(SplittableRandom dice, int count) {
    inOrder(count / 2, generator::enumerate);
    inOrder(count / 2 + count / 6, (size, visitor) -> generator.vary(size, dice, visitor));
    sample(count);
    SequencedMap<Theorem, Findings> findings = new LinkedHashMap<>();
    for (Tally it : tallies) {
      Option<Witness> witness = Option.of(it.failure).map(failure -> witness(it.theorem, failure));
      findings.put(it.theorem, new Findings(witness, it.tried, it.undecided));
    }
    return findings;
  }

  private void inOrder(int count, BiPredicate<Integer, Predicate<Tree>> termsOfSize) {
    attemptsLeft = ATTEMPTS_PER_TERM * (count - tried.size());
    boolean goesOn = wantsMore(count);
    for (int size = 1; goesOn && size <= LARGEST_ENUMERATED; size++) {
      goesOn =
          termsOfSize.test(
              size,
              term -> {
                test(term);
                return wantsMore(count);
              });
    }
  }

  private void sample(int count) {
    attemptsLeft = ATTEMPTS_PER_TERM * count;
    while (wantsMore(count)) {
      random.next().forEach(this::test);
    }
  }

  private boolean wantsMore(int count) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search for a counterexample was interrupted");
    }
    return refuted < tallies.size() && tried.size() < count && attemptsLeft-- > 0;
  }

  private void test(Tree term) {
    RunState start = trial.start(term);
    if (!tried.add(start.fingerprint())) {
      return;
    }
    if (tried.size() == LONG_HUNT) {
      random.workAhead();
    }
    for (Tally tally : tallies) {
      if (tally.failure == null) {
        tally.tried++;
        Trial.Result result = trial.of(tally.theorem, start);
        if (result instanceof Trial.Failure failure) {
          tally.failure = failure;
          refuted++;
        } else if (result == Trial.Survived.UNDECIDED) {
          tally.undecided++;
        }
      }
    }
  }

  private Witness witness(Theorem theorem, Trial.Failure found) {
    Trial.Failure least = shrinker.shrunk(theorem, found);
    return new Witness(
        new Decoder().term(least.term()),
        trial.derivations().ofTerm(least),
        Explanation.of(theorem, least, trial));
  }
}
