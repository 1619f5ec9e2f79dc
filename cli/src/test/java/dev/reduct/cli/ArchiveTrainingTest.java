package dev.reduct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ArchiveTrainingTest {
  /** The first program ends in a type error, and the hunt finds a counterexample. */
  @Test
  void eachProgramGetsAsFarAsItIsMeantTo() throws IOException {
    assertThat(ArchiveTraining.exitCodes()).containsExactly(1, 0, 0, 0, 0, 0, 0, 1);
  }
}
