package dev.reduct.conformance.laws;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Diagnostics;
import java.util.List;

/** What the properties share. {@code -Dtrials=N -Dseed=S} makes a longer or another search. */
final class Laws {
  static final String ALL = "dev.reduct.conformance.laws.Laws#all";
  static final String TYPED = "dev.reduct.conformance.laws.Laws#typed";
  static final Trials TRIALS =
      Trials.DEFAULT
          .withCount(Integer.getInteger("trials", Boolean.getBoolean("reduct.slow") ? 100 : 40))
          .withSeed(Long.getLong("seed", 1))
          .withFuel(300);

  private Laws() {}

  static List<Calculus> all() {
    return Reduct.calculi();
  }

  static List<Calculus> typed() {
    return all().stream().filter(Calculus::isTyped).toList();
  }

  /** Returns the term with what the checker inserts, if the calculus has one. */
  static Term runnable(Calculus calculus, Term term) {
    return calculus.isTyped()
        ? calculus.check(term).getOrElseThrow(Diagnostics::toException).term()
        : term;
  }
}
