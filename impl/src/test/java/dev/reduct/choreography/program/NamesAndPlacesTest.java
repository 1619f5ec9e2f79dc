package dev.reduct.choreography.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Role;
import org.junit.jupiter.api.Test;

class NamesAndPlacesTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();

  @Test
  void aWrongCallIsBlamedThoughTheSignatureComesLater() {
    String text =
        """
        let f X := g A.true;
        g : A.int -> B.int;
        g X := X ~> B in ()
        """;

    assertThat(errorIn(text)).contains(":1:14: error[type-mismatch]");
  }

  @Test
  void aFaultySignatureIsReportedInItsTurn() {
    assertThat(errorIn("let f X := Y; g : int; g X := X in ()")).contains(":1:12: error[unbound]");
    assertThat(errorIn("let f X := X; g : int; g X := X in ()"))
        .contains(":1:19: error[ill-formed-type]");
  }

  @Test
  void aPatternFollowsItsReceiverDirectly() {
    assertThat(errorIn("(A.1 ~> B).x; B.x")).contains(":1:11: error[syntax]");
    assertThat(atB("[A] (A.1) ~> B.x; B.x")).hasToString("receive x from A; ret(x)");
  }

  @Test
  void aMergedVariableIsNamedByTheRightIfTheLeftIsAWildcard() {
    String text = "if A.true then A.1 ~> B._; A[L] ~> B; B.0 else A.2 ~> B.y; A[R] ~> B; B.y";

    assertThat(atB(text))
        .hasToString("receive y from A; allow A choice { L => ret(0) | R => ret(y) }");
  }

  @Test
  void theNameOfAHostFunctionPrimesNoVariableOfAProjection() {
    String text = "let foreign f : int -> int := \"price\"; B.price := B.1 in B.(f price)";

    assertThat(atB(text)).hasToString("let ret(price) = ret(1) in ret(price price)");
  }

  private static String errorIn(String text) {
    return PIROUETTE.parse(text).getLeft().toException().getMessage();
  }

  private static Behaviour atB(String text) {
    return PIROUETTE.project(PIROUETTE.parse(text).get(), Role.of("B")).get();
  }
}
