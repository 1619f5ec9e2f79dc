package dev.reduct.rules;

import static dev.reduct.rules.Definitions.answer;
import static dev.reduct.rules.Definitions.load;
import static dev.reduct.rules.Definitions.run;
import static dev.reduct.rules.Definitions.typeError;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import org.junit.jupiter.api.Test;

/** A definition that is mostly lists: of classes, fields, methods and arguments. */
class FeatherweightTest {
  private static final Language JAVA = load("featherweight-java");
  private static final String CLASSES =
      """
      class A extends Object { Object m(Object y) { return y; } }
      class B extends A { Object fst; Object self() { return this; } }
      class Z extends B { }
      """;

  @Test
  void aCallFindsAnInheritedMethod() {
    assertThat(run(JAVA, CLASSES + "main new Z(new A()).m(new Object())"))
        .endsWith("main new Object ()");
    assertThat(run(JAVA, CLASSES + "main new Z(new A()).self().fst")).endsWith("main new A ()");
  }

  @Test
  void eachClassIsCheckedAgainstTheWholeTable() {
    String wrong = "class W extends A { B n() { return new A(); } }";

    assertThat(answer(JAVA, "|- " + CLASSES + "main new B(new A()) : ?C")).isEqualTo("C = B");
    assertThat(answer(JAVA, "|- " + CLASSES + wrong + "main new A() : ?C")).isEqualTo("no");
  }

  @Test
  void anErrorIsNotBlamedOnAListThatHolds() {
    assertThat(typeError(JAVA, "class A extends Object { } main new A().q()").message())
        .contains("method (q, A)");
  }
}
