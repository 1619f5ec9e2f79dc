package dev.reduct.benchmarks.compare;

import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.language.TheoremVerdict;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.transition.Limits;
import java.time.Duration;

/**
 * A search for the first counterexample to any theorem of a language. A hunt goes on with the
 * theorems that are left, so this hunts with 1, 2, 4, ... trials until one is refuted.
 *
 * @param trials those of the last hunt, which made the {@code findings}
 * @param tried the instances up to the counterexample; without one, those that each theorem got
 * @param time that of all the hunts, by the clock
 */
record Chase(Trials trials, Findings findings, long tried, Duration time) {
  static Chase of(Language language, long seed, Duration patience) {
    long start = System.nanoTime();
    Duration left = patience;
    long most = 0;
    for (int count = 1; ; count *= 2) {
      Trials trials = Trials.DEFAULT.withSeed(seed).withCount(count);
      Findings findings =
          Soundness.hunt(language.withLimits(Limits.DEFAULT.withTimeout(left)), trials);
      most = Math.max(most, triedIn(findings));
      long tried = isRefuted(findings) ? triedIn(findings) : most;
      Chase chase = new Chase(trials, findings, tried, Duration.ofNanos(System.nanoTime() - start));
      left = patience.minus(chase.time());
      if (chase.isRefuted() || !left.isPositive() || count > Integer.MAX_VALUE / 2) {
        return chase;
      }
    }
  }

  boolean isRefuted() {
    return isRefuted(findings);
  }

  private static boolean isRefuted(Findings findings) {
    return findings.verdicts().values().stream().anyMatch(TheoremVerdict::isRefuted);
  }

  private static long triedIn(Findings findings) {
    return findings.verdicts().values().stream()
        .filter(it -> it.isRefuted() == isRefuted(findings))
        .mapToLong(TheoremVerdict::tried)
        .min()
        .orElse(0);
  }
}
