package dev.reduct.core.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Calculus;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JitWarmUpTest {
  private final Calculus core = CoreCalculus.byDefault();

  @ParameterizedTest
  @MethodSource("dev.reduct.core.program.JitWarmUp#programs")
  void eachProgramReachesEveryPhase(String program) {
    Term checked = core.parse(program).flatMap(core::check).get().term();

    assertThat(core.evaluator().evaluate(checked)).isInstanceOf(Outcome.Returned.class);
  }
}
