package dev.reduct.core.eval;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.environment.EnvironmentEngine;
import dev.reduct.core.run.Job;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The engines of an evaluator's last long runs by value. A term that is run again, as a benchmark
 * does, finds its code translated and compiled. Short runs leave nothing here.
 */
final class RecentCode {
  private static final int MOST_KEPT = 16;

  private record Kept(Term term, EnvironmentEngine engine) {}

  // Replaced without a lock: if two threads race, one engine is forgotten.
  private volatile List<Kept> newestFirst = List.of();

  Outcome run(Job job, Supplier<EnvironmentEngine> newEngine) {
    for (Kept kept : newestFirst) {
      if (kept.term() == job.term()) {
        return kept.engine().run(job);
      }
    }
    EnvironmentEngine engine = newEngine.get();
    Outcome outcome = engine.run(job);
    if (engine.hasRunLong()) {
      Stream<Kept> older = newestFirst.stream().limit(MOST_KEPT - 1);
      newestFirst = Stream.concat(Stream.of(new Kept(job.term(), engine)), older).toList();
    }
    return outcome;
  }
}
