package dev.reduct.conformance;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.reduct.Reduct;
import dev.reduct.core.Type;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  @Test
  void orThrowGivesTheResultOrThrowsAllThatWasWrong() {
    Either<Diagnostics, Type> rejected = Reduct.core().typeOf(term("succ true"));

    assertThat(orThrow(Reduct.core().typeOf(term("succ 1")))).hasToString("Nat");
    assertThatExceptionOfType(DiagnosticException.class)
        .isThrownBy(() -> orThrow(rejected))
        .withMessageContainingAll("error[type-mismatch]", "succ true")
        .extracting(DiagnosticException::diagnostics)
        .isEqualTo(rejected.getLeft());
  }
}
