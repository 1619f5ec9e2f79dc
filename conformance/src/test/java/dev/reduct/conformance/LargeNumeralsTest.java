package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeNumeralsTest {
  /** Around 2⁶³ a numeral leaves a long, and from 2¹²⁸ on it shares digits with its neighbours. */
  @ParameterizedTest
  @ValueSource(ints = {63, 64, 127, 128, 129, 1000})
  void aNumeralIsTheSameHoweverItWasReached(int bits) {
    BigInteger power = BigInteger.TWO.pow(bits);
    Map<String, Integer> offsets =
        Map.of("succ (succ #)", 2, "pred (pred #)", -2, "pred (succ #)", 0, "succ # + 1", 2);
    offsets.forEach(
        (text, offset) -> {
          Term term = Reduct.core().parse(text.replace("#", power.toString())).get();
          Term expected = Term.NatLit.of(power.add(BigInteger.valueOf(offset)));
          for (Engine engine : Engine.all()) {
            Outcome outcome = Reduct.core().evaluator().withEngine(engine).evaluate(term);

            assertThat(((Outcome.Returned) outcome).value())
                .isEqualTo(expected)
                .hasSameHashCodeAs(expected)
                .hasToString(expected.toString());
          }
        });
  }
}
