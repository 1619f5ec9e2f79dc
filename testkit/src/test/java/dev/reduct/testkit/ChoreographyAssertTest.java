package dev.reduct.testkit;

import static dev.reduct.choreography.LocalType.INT;
import static dev.reduct.dsl.Choreographies.arrow;
import static dev.reduct.dsl.Choreographies.choreography;
import static dev.reduct.dsl.Choreographies.fun;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.located;
import static dev.reduct.dsl.Choreographies.recursive;
import static dev.reduct.dsl.Choreographies.role;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Role;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ChoreographyAssertTest {
  private static final Role A = role("A");
  private static final Role B = role("B");
  private static final Choreography SEND = choreography("A.1 ~> B");

  @Test
  void whatIsBuiltEqualsWhatIsParsed() {
    Choreography built =
        recursive(
            "F",
            self ->
                fun(
                    arrow(located(A, INT), located(A, INT), B),
                    "X",
                    x ->
                        B.binds(
                            "n", x.sendTo(B), n -> self.apply(B.computes(n.plus(1)).sendTo(A)))),
            self -> self.apply(A.computes(local(0))));

    assertThat(built)
        .isEqualTo(choreography("let F X := X ~> B.n; (F (B.(n + 1) ~> A) : A.int) in F A.0"));
  }

  @Test
  void whatIsBuiltIsChecked() {
    assertThat(fun(arrow(located(A, INT), located(A, INT)), "X", x -> x.sendTo(B).sendTo(A)))
        .isRejectedWith("type-mismatch");
    assertThat(A.sends(local(1), B, "x", x -> A.computes(x))).isRejectedWith("unbound");
    assertThat(A.selects("L", A, SEND)).isRejectedWith("self-send");
    assertThat(A.decides(local(1), SEND, SEND)).isRejectedWith("type-mismatch");
  }

  @Test
  void trueClaimsPass() {
    assertThat(SEND)
        .hasType(located(B, INT))
        .projectsTo(A, "send 1 to B; ()")
        .runsTo(B, "1")
        .sends("A ~> B: 1");
  }

  @Test
  void falseClaimsSayWhatWasFound() {
    assertThatThrownBy(() -> assertThat(SEND).hasType(located(A, INT)))
        .hasMessageContainingAll("A.int", "B.int");
    assertThatThrownBy(() -> assertThat(SEND).projectsTo(B, "ret(1)"))
        .hasMessageContaining("receive x from A; ret(x)");
    assertThatThrownBy(() -> assertThat(SEND).runsTo(A, "1"))
        .hasMessageContaining("the value at A");
    assertThatThrownBy(() -> assertThat(SEND).sends()).hasMessageContaining("A ~> B: 1");
    assertThatThrownBy(() -> assertThat(SEND).isRejectedWith("none"))
        .hasMessageContaining("but this projects");
    assertThatThrownBy(() -> assertThat(SEND).runsTo(role("C"), "()"))
        .hasMessageContaining("C is none of the locations [A, B]");
    assertThatThrownBy(() -> assertThat(choreography("let F X := F X in F ()")).runsTo(A, "()"))
        .hasMessageContaining("out-of-fuel");
  }

  @Test
  void aNetworkThatGivesAnotherResultIsCaught() {
    AtomicLong clock = new AtomicLong();
    HostFunction unsteady =
        HostFunction.of(
            "length", LocalCodec.STRING, LocalCodec.LONG, text -> clock.incrementAndGet());

    assertThatThrownBy(
            () ->
                assertThat(choreography("A.(length \"\") ~> B"))
                    .under(Reduct.choreographies().define(unsteady))
                    .agreesWithItsNetwork())
        .hasMessageContainingAll("A ~> B: 1", "A ~> B: 2");
  }
}
