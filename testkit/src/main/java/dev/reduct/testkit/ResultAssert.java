package dev.reduct.testkit;

import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import io.vavr.control.Either;
import org.assertj.core.api.AbstractObjectAssert;

/**
 * Assertions on what a parser or a checker gives, yours or Reduct's. A failure shows the errors.
 */
public final class ResultAssert<T>
    extends AbstractObjectAssert<ResultAssert<T>, Either<Diagnostics, T>> {
  ResultAssert(Either<Diagnostics, T> actual) {
    super(actual, ResultAssert.class);
  }

  /** Verifies that there is a result. */
  public ResultAssert<T> isAccepted() {
    isNotNull();
    if (actual.isLeft()) {
      throw failure("expected a result, but got:%n%s", actual.getLeft());
    }
    return this;
  }

  /**
   * Verifies the kind of the first error.
   *
   * {@snippet :
   * assertThatResult(core.check(term("pred true"))).isRejectedWith("type-mismatch");   // passes
   * assertThatResult(core.check(term("pred 1"))).isRejectedWith("type-mismatch");      // fails
   * }
   */
  public ResultAssert<T> isRejectedWith(String kind) {
    return verify(firstError().kind().equals(kind), "an error of the kind " + kind);
  }

  /** Verifies where the first error starts. Lines and columns count from 1. */
  public ResultAssert<T> isRejectedAt(int line, int column) {
    return verify(
        firstError().span().exists(it -> it.line() == line && it.column() == column),
        "an error at " + line + ":" + column);
  }

  /** Verifies the text that the first error underlines. */
  public ResultAssert<T> underlines(String text) {
    return verify(
        firstError().span().map(Span::text).contains(text), "an error that underlines " + text);
  }

  private Diagnostic firstError() {
    isNotNull();
    if (actual.isRight()) {
      throw failure("expected an error, but got: %s", actual.get());
    }
    return actual.getLeft().first();
  }

  private ResultAssert<T> verify(boolean holds, String expectation) {
    if (!holds) {
      throw failure("expected %s, but got:%n%s", expectation, actual.getLeft());
    }
    return this;
  }
}
