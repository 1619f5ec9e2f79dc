package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arms need not cover a part of an empty type. A lazy strategy must not get stuck on that part. */
class EmptyTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          case <a=raise 1> as <a:Bot, b:Nat> of <b=n> ==> n                      @ (raise 1) : Nat
          case {pred 1, raise 2} of {succ n, _} ==> n                            @ (raise 2) : Nat
          let x = raise 3 in case {true, x} of {false, y} ==> 0                  @ (raise 3) : Nat
          try (case <a=raise 4> as <a:<>, b:Nat> of <b=n> ==> n) with lambda n. n @ 4 : Nat
          """)
  void anUnmatchedSubjectRaises(String program, String result) {
    for (String strategy : List.of("value", "name", "need")) {
      for (String engine : List.of("small-step", "big-step", "environment")) {
        String words = "run --syntax f --strategy " + strategy + " --engine " + engine;

        assertThat(Invocation.onInput(words, program).out()).as(words).isEqualTo(result + "\n");
      }
    }
  }
}
