package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * One way to make instances. The tactic that has been charged least goes next, and work costs more
 * the more of it a new instance takes.
 */
final class Tactic {
  private static final int WORK_TO_START = 60;

  /** How much each attempt fades the record of those before. */
  private static final double FADING = 0.99;

  // What an instance is worth: if it is new, if the rules never ran that way, if two never met
  // before.
  private static final double NEW = 0.1;
  private static final double OTHER_RUN = 1;
  private static final double NOVEL = 10;

  private final int share;
  private final Iterator<Optional<List<Node>>> attempts;
  private double charged;
  private double recentWork;
  private double recentYield;

  Tactic(int share, Iterator<Optional<List<Node>>> attempts) {
    this.share = share;
    this.attempts = attempts;
  }

  Iterator<Optional<List<Node>>> attempts() {
    return attempts;
  }

  double charged() {
    return charged;
  }

  void noteAttempt(long work, boolean isNew) {
    recentWork = recentWork * FADING + WORK_TO_START + work;
    recentYield = recentYield * FADING + (isNew ? NEW : 0);
    charge(WORK_TO_START + work);
  }

  /** A tactic pays for the tests of its instances too, so small ones are not crowded out. */
  void noteTest(long work, Judge.News news) {
    recentYield += news.hasNewPair() ? NOVEL : news.isNewRun() ? OTHER_RUN : 0;
    charge(work);
  }

  private void charge(long work) {
    charged += work * Math.sqrt(recentWork / (recentYield + 1)) / share;
  }
}
