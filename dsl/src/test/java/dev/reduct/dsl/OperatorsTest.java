package dev.reduct.dsl;

import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.dsl.Cells.datum;
import static dev.reduct.dsl.Choreographies.choreography;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.role;
import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cell.CellProc;
import dev.reduct.choreography.Local;
import dev.reduct.core.Term;
import dev.reduct.session.DataExpr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An operator has one name in Java, however each language spells it. */
class OperatorsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          plus,          +,  +,   +,  +
          minus,         -,  -,   -,  -
          times,         *,  *,   *,  *
          dividedBy,     /,  /,   /,  /
          remainder,     %,  mod, %,  %
          lessThan,      <,  <,   <,  <
          atMost,        <=, <=,  <=, <=
          equalTo,       ==, ==,  =,  ==
          greaterThan,   ,   >,   >,  >
          atLeast,       ,   >=,  >=, >=
          differentFrom, ,   !=,  !=, !=
          """)
  void anOperatorOnNumbersBuildsWhatItsSignSpells(
      String method, String core, String session, String choreography, String cell)
      throws ReflectiveOperationException {
    if (core != null) {
      assertThat(onSevenAndTwo(Term.class, method, nat(7))).isEqualTo(term("7 " + core + " 2"));
    }
    assertThat(onSevenAndTwo(DataExpr.class, method, DataExpr.of(7)))
        .hasToString("7 " + session + " 2");
    assertThat(role("A").computes(onSevenAndTwo(Local.class, method, local(7))))
        .isEqualTo(choreography("A.(7 " + choreography + " 2)"));
    assertThat(onSevenAndTwo(CellProc.class, method, datum(7)))
        .isEqualTo(cellProc("7 " + cell + " 2"));
  }

  @Test
  void theOtherOperatorsBuildWhatTheirSignsSpell() {
    DataExpr yes = DataExpr.of(true);
    DataExpr text = DataExpr.of("a");

    assertThat(TRUE.and(FALSE).or(TRUE)).isEqualTo(term("true && false || true"));
    assertThat(yes.and(yes).or(yes.negate())).hasToString("true && true || not true");
    assertThat(text.concat(yes.show())).hasToString("\"a\" ++ show(true)");
    assertThat(datum("a").concat(datum(true).negate().show()))
        .isEqualTo(cellProc("\"a\" ^ show (not true)"));
  }

  private static <T> T onSevenAndTwo(Class<T> sort, String method, T seven)
      throws ReflectiveOperationException {
    return sort.cast(sort.getMethod(method, long.class).invoke(seven, 2L));
  }
}
