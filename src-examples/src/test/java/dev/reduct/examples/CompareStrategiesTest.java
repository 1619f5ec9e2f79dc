package dev.reduct.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Strategy;
import dev.reduct.measure.EngineRun;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareStrategiesTest {
  @ParameterizedTest
  @ValueSource(strings = {"reuse.lam", "discard.lam", "recurse.lam"})
  void theMachineIsCallByName(String program) throws IOException {
    List<EngineRun> runs =
        CompareStrategies.comparison(Path.of("../examples/strategies", program))
            .withSizes(List.of(3))
            .withStrategies(List.of(Strategy.CALL_BY_NAME))
            .withPeriod(Duration.ZERO)
            .run()
            .runs();

    assertThat(runs.getLast().status()).isEqualTo("same");
    assertThat(runs.getLast().betas().get()).isEqualTo(runs.getFirst().betas().get());
  }
}
