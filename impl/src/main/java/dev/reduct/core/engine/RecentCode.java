package dev.reduct.core.engine;

import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.environment.EnvironmentEngine;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Meter;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The engines of the last long runs by value. A term that is run again, as a benchmark does, finds
 * its code translated and compiled. Short runs leave nothing here.
 */
public final class RecentCode {
  private static final int MOST_KEPT = 16;

  /** A kept engine. The job's store is left out, since it may hold the data of an earlier run. */
  private record Kept(
      @Nullable Engine choice, Term term, Globals globals, EnvironmentEngine engine) {}

  private final BiPredicate<Kept, Job> sharesCode;

  // Replaced without a lock: if two threads race, one engine is forgotten.
  private volatile List<Kept> newestFirst = List.of();

  private RecentCode(BiPredicate<Kept, Job> sharesCode) {
    this.sharesCode = sharesCode;
  }

  /**
   * Returns a cache keyed by the identity of terms, since equal terms may print with different
   * names.
   */
  static RecentCode ofTerms() {
    return new RecentCode((old, job) -> old.term() == job.term() && old.globals() == job.globals());
  }

  /**
   * Returns a cache keyed by the source position of a command, since each run checks it into a new
   * term.
   */
  public static RecentCode ofCommands() {
    return new RecentCode(
        (old, job) ->
            old.term().span().equals(job.term().span())
                && old.term().equals(job.term())
                && old.globals().definesTheSameAs(job.globals()));
  }

  Outcome run(
      @Nullable Engine choice, Job job, Meter meter, Supplier<EnvironmentEngine> newEngine) {
    for (Kept kept : newestFirst) {
      if (kept.choice() == choice && sharesCode.test(kept, job)) {
        return kept.engine().run(job.withTerm(kept.term()), meter);
      }
    }
    EnvironmentEngine engine = newEngine.get();
    Outcome outcome = engine.run(job, meter);
    if (engine.hasRunLong()) {
      Stream<Kept> older = newestFirst.stream().limit(MOST_KEPT - 1);
      newestFirst =
          Stream.concat(Stream.of(new Kept(choice, job.term(), job.globals(), engine)), older)
              .toList();
    }
    return outcome;
  }
}
