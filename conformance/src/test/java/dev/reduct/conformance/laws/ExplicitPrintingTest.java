package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.tag;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Terms.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Printer;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the checker inserted, and any float or label, has a text that parses back. */
class ExplicitPrintingTest {
  private static final Calculus CORE = Reduct.core();
  private static final Printer EXPLICIT = CORE.printer().explicit();

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void aCheckedTermParsesBack(Calculus calculus) {
    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS.withCount(TRIALS.count() / 2),
            term -> assertParsesBack(calculus, Laws.runnable(calculus, term)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          (lambda x. x) 0                 ~ (lambda x:?Nat. x) 0
          (lambda X. lambda y:X. y) 0     ~ (lambda X. lambda y:X. y) [?Nat] 0
          (lambda x. x) as All X. X -> X  ~ (lambda ?X. lambda x:?X. x) as All X. X -> X
          (<a=0>) as <a:Nat>              ~ (<a=0> as ?<a:Nat>) as <a:Nat>
          unfold (fold 0) as Rec X. Nat   ~ unfold [?Rec X. Nat] ((fold [?Rec X. Nat] 0) as Rec X. Nat)
          ref 0                           ~ ref [?Nat] 0
          """)
  void aQuestionMarkShowsWhatWasInserted(String written, String explicit) {
    Term checked = Laws.runnable(CORE, term(written));

    assertThat(EXPLICIT.print(checked)).isEqualTo(explicit);
    assertThat(term(explicit)).isEqualTo(checked).hasToString(term(written).toString());
  }

  @Test
  void aSynonymKeepsItsQuestionMarks() {
    Source file = Source.of("a.f", "pattern Z x = fold [?Rec X. <z:Nat>] (<z=x> as ?<z:Nat>);");
    Calculus calculus = CORE.parseProgram(file).get().run(RunOptions.DEFAULT, line -> {}).get();

    assertThat(EXPLICIT.print(calculus.parse("Z 0").get()))
        .isEqualTo("fold [?Rec X. <z:Nat>] (<z=0> as ?<z:Nat>)");
  }

  @Test
  void onlyTheCheckerMayWriteBotWithoutSubtyping() {
    Calculus exceptions = Reduct.calculus("exceptions").get();

    assertParsesBack(exceptions, Laws.runnable(exceptions, term("(lambda x. x) error")));
    assertThat(exceptions.parse("lambda x:?Bot. lambda y:Bot. x").getLeft().first().kind())
        .isEqualTo("not-in-language");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ref [Nat] 0",
        "lambda ?x. x",
        "0 as ?Nat",
        "lambda x:??Nat. x",
        "-1",
        "+inf",
        "f -1.5 -"
      })
  void noOtherTextGainsAMeaning(String text) {
    assertThat(CORE.parse(text).getLeft().first().kind()).isEqualTo("syntax");
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN,
        -0.0,
        -1.5,
        Double.MIN_VALUE,
        -Double.MAX_VALUE
      })
  void everyFloatParsesBackInEveryPlace(double value) {
    Term x = floatOf(value);

    assertParsesBack(CORE, x);
    assertParsesBack(
        CORE,
        x.apply(
            x.minus(x),
            x.assign(x),
            x.get(1),
            tag("a", x),
            recordOf("a", x),
            let("y", x, y -> x),
            x.as(Type.Top.of())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b", "", "1a", "007", "1.5", "é", "λ", "lambda", "Some", "\"", "a\r\nb", "//", "a, b) {"
      })
  void everyLabelParsesBackInEveryPlace(String label) {
    List<Field<Type>> types = List.of(new Field<>(label, Type.Top.of()));
    Pattern pattern =
        Pattern.Tag.of(
            label, Pattern.Rcd.of(List.of(new Field<>(label, Pattern.Literal.of(unit())))));
    Term record = recordOf(label, unit());
    Term.Arm arm =
        Term.Arm.of(pattern, Term.SYNTAX.close(List.of(), record.as(Type.Rcd.of(types))));
    Term tag =
        Term.Tag.of(label, record.get(1).get(label).get(label), Option.of(Type.Variant.of(types)));

    assertParsesBack(CORE, Term.Case.of(tag.apply(tag(label, unit())), List.of(arm)));
  }

  private static void assertParsesBack(Calculus calculus, Term term) {
    for (Printer printer :
        List.of(EXPLICIT, CORE.printer().withUnicode().withWidth(12).explicit())) {
      String text = printer.print(term);
      assertThat(calculus.parse(text).getOrElseThrow(Diagnostics::toException))
          .as(text)
          .isEqualTo(term);
    }
  }
}
