package dev.reduct.source.internal;

import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a report out of a parser or checker; the API turns it into a {@code Left}. The report is
 * worded only then, so a checker that backtracks pays nothing for it.
 */
public final class Rejection extends RuntimeException {
  private final transient Supplier<Report> report;
  private final transient List<Report> later;

  private Rejection(Supplier<Report> report, List<Report> later) {
    super(null, null, false, false);
    this.report = report;
    this.later = later;
  }

  public Rejection(Supplier<Report> report) {
    this(report, List.of());
  }

  public Rejection(Report report) {
    this(() -> report);
  }

  /** Returns the rejection for all these reasons, of which there is at least one. */
  public static Rejection ofAll(List<Report> reports) {
    Report first = reports.getFirst();
    return new Rejection(() -> first, List.copyOf(reports.subList(1, reports.size())));
  }

  /** Ends {@code work}, such as "parsing", if the thread is interrupted. The flag stays set. */
  public static void ifInterrupted(String work, @Nullable Span place) {
    if (Thread.currentThread().isInterrupted()) {
      throw stopped(work, Limit.INTERRUPT, place);
    }
  }

  /** Returns the rejection of {@code work} that has reached a limit. */
  public static Rejection stopped(String work, Limit limit, @Nullable Span place) {
    return new Rejection(Report.of(limit.kind(), place, work + " was stopped by " + limit));
  }

  /** Checks items that do not depend on each other, and rejects with the errors of all. */
  public static <T> void checkEach(Iterable<T> items, Consumer<T> check) {
    List<Report> errors = new ArrayList<>();
    for (T item : items) {
      try {
        check.accept(item);
      } catch (Rejection rejection) {
        errors.add(rejection.report());
        if (errors.getLast().isLimit() || errors.size() == Sizes.ERRORS) {
          break;
        }
      }
    }
    if (!errors.isEmpty()) {
      throw ofAll(errors);
    }
  }

  /** Returns the result of {@code work}, or the diagnostics with which it was rejected. */
  public static <T> Either<Diagnostics, T> caught(Supplier<T> work) {
    try {
      return Either.right(work.get());
    } catch (Rejection rejection) {
      return Either.left(Diagnostics.of(rejection.report()).followedBy(rejection.later));
    }
  }

  /** Returns the result of {@code work}, or throws its diagnostics as the API's exception. */
  public static <T> T orThrow(Supplier<T> work) {
    return Diagnostics.orThrow(caught(work));
  }

  public Report report() {
    return report.get();
  }

  @Override
  public String getMessage() {
    return report().render();
  }
}
