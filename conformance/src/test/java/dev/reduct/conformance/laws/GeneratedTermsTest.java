package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Printer;
import dev.reduct.core.TypingJudgment;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.syntax.Erasure;
import dev.reduct.source.Diagnostics;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratedTermsTest {
  @ParameterizedTest
  @MethodSource(Laws.ALL)
  void printedTermsParseBackToThemselves(Calculus calculus) {
    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS,
            term -> {
              for (Printer printer :
                  List.of(calculus.printer(), calculus.printer().withUnicode())) {
                assertThat(
                        calculus
                            .parse(printer.print(term))
                            .getOrElseThrow(Diagnostics::toException))
                    .isEqualTo(term);
              }
            });
  }

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void checkedTermChecksAgainToTheSameType(Calculus calculus) {
    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS,
            term -> {
              Checked checked = calculus.check(term).getOrElseThrow(Diagnostics::toException);

              assertThat(checked.term()).under(calculus).hasType(checked.type());
              assertThat(Erasure.of(checked.term())).isEqualTo(term);
            });
  }

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void derivationConcludesWhatTheCheckerFinds(Calculus calculus) {
    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS,
            term -> {
              Checked checked = calculus.check(term).get();
              TypingJudgment conclusion = (TypingJudgment) calculus.derive(term).get().conclusion();

              assertThat(conclusion.type()).isEquivalentTo(checked.type());
              assertThat(conclusion.term()).hasToString(checked.term().toString());
            });
  }
}
