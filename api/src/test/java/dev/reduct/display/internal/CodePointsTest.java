package dev.reduct.display.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CodePointsTest {
  /** Java's own order puts the last two before U+FFFD. */
  private static final int[] ALPHABET = {'a', 'b', 0xFFFD, 0x1F600, 0x1F601};

  @Test
  void stringsCompareAsTheirCodePointsDo() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      int[] a = word(random);
      int[] b = word(random);
      int order = CodePoints.compare(new String(a, 0, a.length), new String(b, 0, b.length));

      assertThat(Integer.signum(order)).isEqualTo(Integer.signum(Arrays.compare(a, b)));
    }
  }

  private static int[] word(Random random) {
    return random.ints(random.nextInt(4), 0, ALPHABET.length).map(i -> ALPHABET[i]).toArray();
  }
}
