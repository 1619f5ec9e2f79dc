package dev.reduct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** The first program ends in a type error, and the hunt finds a counterexample. */
  @Test
  void eachProgramGetsAsFarAsItIsMeantTo() throws IOException {
    assertThat(Rehearsal.exitCodes()).containsExactly(1, 0, 0, 0, 0, 0, 1);
  }
}
