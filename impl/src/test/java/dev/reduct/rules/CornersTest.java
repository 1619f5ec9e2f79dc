package dev.reduct.rules;

import static dev.reduct.rules.Definitions.answer;
import static dev.reduct.rules.Definitions.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import org.junit.jupiter.api.Test;

/** Where negation, lists, subrules and names meet. */
class CornersTest {
  private static final Language CORNERS = load("corners");

  private static void assertAnswers(String expected, String... judgments) {
    for (String judgment : judgments) {
      assertThat(answer(CORNERS, judgment)).as(judgment).isEqualTo(expected);
    }
  }

  @Test
  void eachNegationHasItsOwnUnknowns() {
    assertAnswers("no", "R R stuck", "{R} stuck", "{A,B} lacks A");
    assertAnswers("yes", "{A} stuck", "{A,B} lacks C");
  }

  @Test
  void eachQuantifierHasItsOwnIndex() {
    assertAnswers("yes", "{A,B} both");
    assertAnswers("no", "{A,A} both");
  }

  @Test
  void aNumeralPicksAnItem() {
    assertAnswers("t = A", "{A,B} head ?t");
  }

  @Test
  void listsWithOneBoundHaveLinkedLengths() {
    assertAnswers("yes", "{A} shorter {A,B}", "{A,B} longer {A}");
    assertAnswers("no", "{A,B,C} shorter {A}", "{A} longer {A,B,C}");
  }

  @Test
  void aLookupRespectsASubrule() {
    assertAnswers("yes", "empty, x:A hasval x");
    assertAnswers("no", "empty, x:C hasval x");
  }

  @Test
  void aGuessedListRespectsASubrule() {
    assertAnswers("yes", "{A} chk {B}");
    assertAnswers("no", "{A} chk {C}");
  }

  @Test
  void aNameIsMadeOnlyIfNothingGivesIt() {
    assertAnswers("yes", "y nm", "R two");
  }

  @Test
  void aFunctionTakesItsFirstClauseThatHolds() {
    assertAnswers("yes", "A gives A");
    assertThat(answer(CORNERS, "A gives B")).isNotEqualTo("yes");
  }

  @Test
  void substitutionLeavesAKeyAlone() {
    assertAnswers("yes", "sub x A <x = x> is <x = A>");
  }
}
