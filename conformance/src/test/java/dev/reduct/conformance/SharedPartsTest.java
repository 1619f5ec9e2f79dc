package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.session.SessionType;
import dev.reduct.transition.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs whose parts are shared: as trees they would take years. The timeout measures nothing,
 * and only turns those years into a failure.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedPartsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      run     @ nil   @ ~ | ~  @ D60 | out 1     @ out 1
      explore @ nil   @ ~ | ~  @ D60 | out 1     @ {out 1}
      run     @ out 1 @ ~ | ~  @ out \\(_ : int). D60 @ out <fun>
      check   @ 1     @ ~ + ~  @ out D60         @ {}
      check   @ 1     @ (~, ~) @ out (D60 == D60) @ {}
      """)
  void anAbbreviationThatDoublesIsWalkedOnce(
      String verb, String base, String step, String process, String answer) {
    String program =
        "output out; def D0 = "
            + base
            + ";"
            + each(60, "def D%2$d = " + step.replace("~", "D%1$d") + ";")
            + process;

    assertThat(Invocation.onInput(verb + " --syntax mcalc", program).out())
        .isEqualTo(answer + "\n");
  }

  @ParameterizedTest
  @CsvSource({"D60, D59 | D59, 1", "D60, D59 | D58, 2", "D7, D6 | D6, 1", "D7 | out 1, D7, 2"})
  void wideThunksAreTheSameJustIfTheyHaveTheSameParts(String one, String other, int endings) {
    String program =
        "untyped; output out; name r; def D0 = out 1;"
            + each(60, "def D%2$d = D%1$d | D%1$d;")
            + "{ r = out \\. %s; r = out \\. %s } | r ()".formatted(one, other);

    assertThat(Invocation.onInput("explore --stats --syntax mcalc", program).out())
        .contains("states " + (1 + endings) + " ");
  }

  @Test
  void exploringLooksOnceIntoASharedValue() {
    String program =
        "x0 = 0 as Top;" + each(60, "x%2$d = {x%1$d, x%1$d} as Top;") + "(lambda _:Top. 7) x60";

    assertThat(Invocation.onInput("explore --stats --syntax f", program).out())
        .endsWith("\n7\nstates 3 transitions 3\n");
  }

  @Test
  void aListOfSharedPairsIsTakenApart() {
    String program =
        "main := A.(let x0 = 0 in "
            + each(60, "let x%2$d = (x%1$d, x%1$d) in ")
            + "match uncons [x60] with left _ => false | right (x, _) => x = x60)";

    assertThat(Invocation.onInput("run --syntax pir", program).out()).isEqualTo("A = true\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "run --projected"})
  void eachOfManyAdjacentFunctionsCallsTheNext(String verb) {
    String program =
        each(2_000, "F%1$d A.n := F%2$d A.(n + 1);") + "F2000 A.n := A.n; main := F0 A.0";

    assertThat(Invocation.onInput(verb + " --syntax pir", program).out()).isEqualTo("A = 2000\n");
  }

  @Test
  void aRecursiveCallStepsThroughTheTermsOfTheRules() {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    String definitions = "F X := G X; G Y := (Y : A.int)";
    Choreography call = pirouette.parse("let " + definitions + " in F A.1").get();
    List<Choreography> terms =
        pirouette.steps(call, Limits.DEFAULT).map(it -> it.get().after()).limit(2).toList();

    assertThat(terms)
        .containsExactly(
            pirouette.parse("(fun X => let " + definitions + " in G X) A.1").get(),
            pirouette.parse("let " + definitions + " in G A.1").get());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F X := X X",
        "F X := F (X, X)",
        "F X := let Y := (X, ()); Z := ((), Y) in F Z",
        "F X Y := let Z := if A.true then X else (Y, ()) in F Y X",
        "main := A.(let x = [] in [[x]] :: x)"
      })
  void noTypeContainsItself(String program) {
    assertThat(Invocation.onInput("check --syntax pir", program).err())
        .contains("error[type-mismatch]");
  }

  @Test
  void twoStreamsOfOutputsMeetInEveryState() {
    String program =
        "output out; name r : (int, int) -> {};"
            + "{ r (n, end) = if n == end then nil else out n | r (n + 1, end) } | r (0, 39) | r (100, 139)";

    // Each stream takes 40 steps.
    assertThat(Invocation.onInput("explore --stats --syntax mcalc", program).out())
        .contains("out 0; ", "out 138; ")
        .endsWith("states " + 41 * 41 + " transitions " + 2 * 40 * 41 + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q x | z _ = out x } | r 0", "z _ = { q x | y _ = out x } | y 0 } | r 0"})
  void anyOfManyWaitingMessagesCanBeTakenLater(String ending) {
    String program =
        "output out; name r, q, y, z : int -> {};"
            + "{ r n = if n == 40 then z 0 else q n | r (n + 1); "
            + ending;

    assertThat(Invocation.onInput("explore --syntax mcalc", program).out().lines())
        .containsExactlyInAnyOrderElementsOf(each(40, "{out %d}\n").lines().toList());
  }

  @Test
  void theSuffixesOfALongTypeHaveDifferentHashes() {
    SessionType type =
        Reduct.sessions().parseType("+{l : ".repeat(20_000) + "1" + "}".repeat(20_000)).get();
    Set<Integer> hashes = new HashSet<>();
    while (type instanceof SessionType.Plus plus) {
      hashes.add(type.hashCode());
      type = plus.alternatives().getFirst().next();
    }

    assertThat(hashes.size()).isEqualTo(20_000);
  }
}
