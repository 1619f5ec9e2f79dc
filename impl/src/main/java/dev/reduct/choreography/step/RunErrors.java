package dev.reduct.choreography.step;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.typing.TypeErrors;
import dev.reduct.meter.LimitReached;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a run can fail. */
public final class RunErrors {
  private RunErrors() {}

  /**
   * Returns the result of {@code work}, or why it failed. A limit is placed at the start of the
   * file.
   */
  public static <T> Either<Diagnostics, T> caught(@Nullable Span program, Supplier<T> work) {
    return Rejection.caught(() -> LimitReached.rejecting("the run", startOf(program), work));
  }

  /** Returns the steps that {@code next} gives until it gives none or fails. */
  public static <T> Stream<Either<Diagnostics, T>> stream(
      @Nullable Span program, Supplier<Option<T>> next) {
    AtomicBoolean hasFailed = new AtomicBoolean();
    return Stream.iterate(0, unused -> 0)
        .takeWhile(unused -> !hasFailed.get())
        .map(unused -> caught(program, next).peekLeft(failure -> hasFailed.set(true)))
        .takeWhile(it -> it.isLeft() || it.get().isDefined())
        .map(it -> it.map(Option::get));
  }

  public static @Nullable Span startOf(@Nullable Span program) {
    return program == null ? null : program.source().span(0, 0);
  }

  static Rejection divisionByZero(Local.Binary redex, Role location) {
    return TypeErrors.about(
        redex,
        Report.of("division-by-zero", PlacedNode.spanOf(redex), location + " divides by zero"));
  }

  static Rejection exit(Local.HostCall call, Role location) {
    String message = "%s exits with status %s".formatted(location, call.arguments().getFirst());
    return TypeErrors.about(call, Report.of("exit", PlacedNode.spanOf(call), message));
  }

  static Rejection badArgument(Local.HostCall call, Role location) {
    String message =
        "`%s` is not defined for what %s gives it".formatted(call.signature().name(), location);
    return TypeErrors.about(call, Report.of("bad-argument", PlacedNode.spanOf(call), message));
  }

  static Rejection unknownHost(Results.HostUse use) {
    String message =
        "the host gives %s no function `%s`".formatted(use.location(), use.signature());
    Report report =
        Report.of("unknown-host", use.span(), message)
            .withNote("a Java program supplies one, with `ChoreographyCalculus.define`");
    List<String> builtIn = Stream.of(Builtin.values()).map(it -> it.signature().name()).toList();
    return new Rejection(Suggestions.suggesting(report, use.signature().name(), builtIn));
  }
}
