package dev.reduct.dsl;

import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.abstraction;
import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.dsl.Cells.cellProgram;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.role;
import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.on;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.valueParameter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.reduct.Reduct;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Part;
import dev.reduct.session.Channel;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Misuse throws where it happens, and not in some later run. */
class MisuseTest {
  @Test
  void aBoundIsNotNegative() {
    List<ThrowingCallable> negative =
        List.of(
            () -> Limits.DEFAULT.withFuel(-1),
            () -> Limits.DEFAULT.withMaxStack(-1),
            () -> Limits.DEFAULT.withMaxAllocation(-1),
            () -> Limits.DEFAULT.withMaxStates(-1),
            () -> Interleaving.DEFAULT.withCapacity(-1));

    for (ThrowingCallable misuse : negative) {
      assertThatIllegalArgumentException().isThrownBy(misuse).withMessageContaining("UNBOUNDED");
    }
    assertThat(Limits.DEFAULT.withFuel(0).fuel()).isZero();
  }

  @Test
  void aPartIsNotNull() {
    List<ThrowingCallable> nulls =
        List.of(
            () -> process("p").provides("z", END).as((self, z) -> null),
            () -> process("p").takes(valueParameter("n"), null),
            () -> process("p").uses("x", null),
            () -> on("l", null),
            () -> abstraction("x", x -> null),
            () -> role("A").sends(local(1), role("B"), "x", x -> null),
            () -> new Communication.Selection(role("A"), role("B"), null),
            () -> HostFunction.of("f", LocalCodec.LONG, LocalCodec.LONG, null));

    nulls.forEach(misuse -> assertThatNullPointerException().isThrownBy(misuse));
  }

  @Test
  void aPartOfAResultIsAValue() {
    assertThatIllegalArgumentException().isThrownBy(() -> Part.Data.of(local(1).plus(1)));
  }

  @Test
  void aVariableOfACellStaysInItsLambda() {
    List<CellProc> escaped = new ArrayList<>();
    abstraction(
        "x",
        x -> {
          escaped.add(x);
          return INERT;
        });

    assertThatIllegalArgumentException()
        .isThrownBy(() -> CellProgram.of(escaped.getFirst()))
        .withMessageContaining("outside the Java lambda");
  }

  @Test
  void aLocalVariableStaysInItsLambda() {
    List<Local> escaped = new ArrayList<>();
    role("A")
        .sends(
            local(1),
            role("B"),
            "x",
            x -> {
              escaped.add(x);
              return role("B").computes(x);
            });
    Choreography stray = role("B").computes(escaped.getFirst());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduct.choreographies().check(stray))
        .withMessageContaining("outside the Java lambda");
  }

  @Test
  void onlyAMessageCanBeLookedFor() {
    CellExploration all =
        Reduct.cells().explore(cellProgram("output out; out (0 - 7)"), Limits.DEFAULT).get();

    assertThat(all.canSend(cellProc("out (-7)"))).isTrue();
    assertThat(all.canSend(cellProc("out 7"))).isFalse();
    for (String noMessage : List.of("out (0 - 7)", "out 1 | out 2")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> all.canSend(cellProc(noMessage)))
          .withMessageContaining("is no message");
    }
  }

  @Test
  void aChannelStaysInItsLambda() {
    List<Channel> escaped = new ArrayList<>();
    process("p")
        .provides("z", END)
        .as(
            (self, z) ->
                z.receiveChannel(
                    "y",
                    y -> {
                      escaped.add(y);
                      return z.close();
                    }));

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> process("q").provides("z", END).as((self, z) -> z.forward(escaped.getFirst())))
        .withMessageContaining("outside the Java lambda");
  }
}
