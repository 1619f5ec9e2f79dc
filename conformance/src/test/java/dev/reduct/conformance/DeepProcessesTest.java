package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The process languages, very deep. The timeout only turns hours into a failure. */
@EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeepProcessesTest {
  private static final int N = Integer.getInteger("reduct.depth", 100_000);

  @Test
  void aChoreographyIsProjectedAndRun() {
    String program = "main := A.1" + " ~> B ~> A".repeat(N / 2);

    assertThat(Invocation.onInput("run --projected --syntax pir", program).out())
        .isEqualTo("A = 1\n");
  }

  @Test
  void aProcessIsCheckedAndRun() {
    String program =
        "decl f : . |- (x : Nat ^ 1) proc x <- f = let n = 0; "
            + "let n = n + 1; ".repeat(N)
            + "send x {n}; close x exec f";

    assertThat(Invocation.onInput("run --syntax sess", program).out())
        .isEqualTo("exec f\nx = {" + N + "} ; close\n");
  }

  @Test
  void aLongCycleIsTheSameTypeAsAShortOne() {
    String program =
        "type a = " + "+{l : ".repeat(N) + "a" + "}".repeat(N) + " type b = +{l : b} eqtype a = b";

    assertThat(Invocation.onInput("check --syntax sess", program))
        .isEqualTo(new Invocation(0, "", ""));
  }

  @Test
  void aProcessOfCellsIsCheckedAndRun() {
    String program =
        "output out; let x0 = 0 in " + each(N, "let x%2$d = x%1$d + 1 in ") + "out x" + N;

    assertThat(Invocation.onInput("run --syntax mcalc", program).out())
        .isEqualTo("out " + N + "\n");
  }
}
