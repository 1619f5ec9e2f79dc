package dev.reduct.meter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 9_100, 10_000, 20_000, 20_001, 40_000})
  void theDigitsAreJavasOwn(int zeros) {
    BigInteger round = BigInteger.TEN.pow(zeros);
    BigInteger any = new BigInteger(round.bitLength(), new Random(zeros));

    for (BigInteger n : List.of(round, round.subtract(BigInteger.ONE), round.negate(), any)) {
      assertThat(Digits.of(n, new Meter(Limits.DEFAULT)).equals(n.toString())).isTrue();
    }
  }
}
