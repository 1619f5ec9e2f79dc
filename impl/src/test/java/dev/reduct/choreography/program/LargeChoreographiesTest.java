package dev.reduct.choreography.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.transition.Limits;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LargeChoreographiesTest {
  private static final int N = 8_000;
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Role B = Role.of("B");

  static Stream<String> deepTexts() {
    return Stream.of(
        "A.1 ~> B._; ".repeat(N) + "B.7",
        "(".repeat(N) + "()" + "; A.1 ~> B)".repeat(N) + "; B.7",
        "let B.x := B.7 in ".repeat(N) + "B.x",
        "B.7" + " ~> A ~> B".repeat(N),
        "if A.false then B.7 else ".repeat(N) + "B.7",
        "B.(7" + " + 0".repeat(N) + ")",
        "fst ".repeat(N) + "(".repeat(N) + "B.7" + ", A.1)".repeat(N),
        "A.[" + "1, ".repeat(N) + "1] ~> B._; B.7");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("deepTexts")
  void noPhaseOverflowsTheStack(String text) {
    Choreography c = PIROUETTE.parse(text).get();
    Network network = PIROUETTE.project(PIROUETTE.amend(c).get().choreography()).get();

    assertThat(PIROUETTE.parse(c.toString()).get().equals(c)).isTrue();
    assertThat(PIROUETTE.check(network.at(B)).get()).hasToString("[int]");
    assertThat(PIROUETTE.run(c, Limits.DEFAULT).get().valueAt(B)).hasToString("7");
    assertThat(PIROUETTE.run(network, Limits.DEFAULT).get().valueAt(B)).hasToString("7");
  }

  @Test
  void aTypeThatIsHugeAsATreeIsNotWalkedAsOne() {
    StringBuilder text = new StringBuilder("let type t0 := int; ");
    for (int i = 1; i <= 60; i++) {
      text.append("type t%d := t%d * t%2$d; ".formatted(i, i - 1));
    }
    Choreography c = PIROUETTE.parse(text + "in A.([] : list t60) ~> B").get();

    assertThat(PIROUETTE.run(PIROUETTE.project(c).get(), Limits.DEFAULT).get().valueAt(B))
        .hasToString("[]");
  }
}
