package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Tree;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Generates closed terms by running the typing rules backwards. So it also finds the terms that
 * only a changed rule accepts.
 */
public final class Generator {
  private static final int SMALLEST_RANDOM = 5;
  private static final int LARGEST_RANDOM = 16;

  private static final int GUESSES_PER_TERM = 40;
  private static final Budget BETWEEN_TERMS = Budget.shallow(200_000);

  /**
   * The work allowed for each rule of a derivation. To restart a stalled search is cheaper than to
   * backtrack.
   */
  private static final int WORK_PER_RULE = 80;

  private final RuleBook book;
  private final List<WeightedRule> all;
  private final List<WeightedRule> aimed;
  private final RuleWeights weights;

  public Generator(RuleBook book) {
    this.weights = new RuleWeights(book);
    this.book = book;
    this.all = weights.weightedRules();
    this.aimed = new ArrayList<>(all);
    aimed.removeIf(it -> it.weight() == 0);
  }

  /**
   * Passes to {@code visitor} each term whose derivation has {@code size} rules, using the rules
   * near the changes. Stops when the visitor returns false, and tells whether it visited them all.
   */
  public boolean enumerate(int size, Predicate<Tree> visitor) {
    return writeAll(new TermSearch(book, weights, aimed, size, null, BETWEEN_TERMS), visitor);
  }

  /** Does as {@link #enumerate}, with several random guesses at the annotations of each term. */
  public boolean vary(int size, SplittableRandom dice, Predicate<Tree> visitor) {
    TermSearch termSearch = new TermSearch(book, weights, aimed, size, null, BETWEEN_TERMS);
    return writeAll(termSearch.guessing(GUESSES_PER_TERM, dice), visitor);
  }

  private static boolean writeAll(TermSearch termSearch, Predicate<Tree> visitor) {
    try {
      return !termSearch.write(visitor.negate());
    } catch (OutOfDepth e) {
      return false;
    }
  }

  /** Returns a random term, or none if this attempt fails. */
  public Option<Tree> random(SplittableRandom dice) {
    List<WeightedRule> weightedRules = aimed;
    if (dice.nextBoolean()) {
      weightedRules = new ArrayList<>(all);
      weightedRules.removeIf(it -> it.weight() == 0 && dice.nextInt(3) > 0);
    }
    int size = dice.nextInt(SMALLEST_RANDOM, LARGEST_RANDOM + 1);
    Budget budget = Budget.shallow((long) WORK_PER_RULE * size);
    List<Tree> found = new ArrayList<>();
    try {
      new TermSearch(book, weights, weightedRules, size, dice, budget).write(found::add);
      return found.isEmpty() ? Option.none() : Option.some(found.getFirst());
    } catch (OutOfDepth e) {
      return Option.none();
    }
  }
}
