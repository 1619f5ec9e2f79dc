package dev.reduct.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongArithmeticTest {
  private final Random random = new Random(1);
  private final Meter meter = new Meter(Limits.DEFAULT);

  @ParameterizedTest
  @CsvSource({
    "0,1",
    "90,70",
    "1200000,1",
    "1200000,65",
    "1200000,9000",
    "1200000,600000",
    "1200000,1000000",
    "1200000,1199900",
    "700000,700000",
    "9000,700000"
  })
  void productsAndQuotientsAreThoseOfBigInteger(int left, int right) {
    BigInteger m = new BigInteger(left, random);
    BigInteger n = new BigInteger(right, random).setBit(right - 1);

    assertThat(LongArithmetic.multiply(m, n, meter).equals(m.multiply(n))).isTrue();
    assertDivides(m, n);
    // Just short of a multiple, the leading bits guess one too many.
    assertDivides(m.subtract(m.mod(n)).add(n).subtract(BigInteger.ONE), n);
  }

  @ParameterizedTest
  @CsvSource({"1,-1", "-1,1", "-1,-1"})
  void soAreTheirSigns(int left, int right) {
    BigInteger m = new BigInteger(700_000, random).multiply(BigInteger.valueOf(left));
    BigInteger n = new BigInteger(400_000, random).multiply(BigInteger.valueOf(right));

    assertThat(LongArithmetic.multiply(m, n, meter).equals(m.multiply(n))).isTrue();
    assertDivides(m, n);
  }

  @Test
  void aLongOperationStopsAtTheTimeLimit() {
    BigInteger m = new BigInteger(200_000_000, random);
    BigInteger n = m.shiftRight(100_000_000);
    Limits brief = Limits.DEFAULT.withTimeout(Duration.ofMillis(50));

    assertThatThrownBy(() -> LongArithmetic.multiply(m, m, new Meter(brief)))
        .isInstanceOf(LimitReached.class);
    assertThatThrownBy(() -> LongArithmetic.divide(m, n, new Meter(brief)))
        .isInstanceOf(LimitReached.class);
  }

  private void assertDivides(BigInteger m, BigInteger n) {
    LongArithmetic.Division division = LongArithmetic.divide(m, n, meter);
    BigInteger[] expected = m.divideAndRemainder(n);
    assertThat(division.equals(new LongArithmetic.Division(expected[0], expected[1]))).isTrue();
  }
}
