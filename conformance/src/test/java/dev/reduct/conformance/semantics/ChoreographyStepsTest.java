package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.shown;
import static dev.reduct.transition.Limits.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoreographyStepsTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Role A = Role.of("A");
  private static final Role B = Role.of("B");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          A.[1 < 2, 2 < 2, 3 < 2]                           ==> [true, false, false]
          A.[1 <= 2, 2 <= 2, 3 <= 2]                        ==> [true, true, false]
          A.[1 > 2, 2 > 2, 3 > 2]                           ==> [false, false, true]
          A.[1 >= 2, 2 >= 2, 3 >= 2]                        ==> [false, true, true]
          A.[1 = 1, 1 = 2, 1 != 1, 1 != 2, not true]        ==> [true, false, false, true, false]
          A.[true || 1 / 0 = 0, false || true, false && 1 / 0 = 0, true && false] ==> [true, true, false, false]
          A.[2 + 3, 2 - 3, 2 * 3, -7 / 2, -7 % 2, length "a😀"] ==> [5, -1, 6, -3, -1, 2]
          A.["a" ^ "b", string_cat "c" "d", string_of_int 1, string_of_bool true, read_line ()] ==> ["ab", "cd", "1", "true", ""]
          A.(uncons [1, 2], uncons ([] : list int))         ==> (right (1, [2]), left ())
          A.(match right 1 with left x => x; right y => y + 1) ==> 2
          A.(match left 1 with right y => y + 1; left x => x + 2) ==> 3
          A.(let (x, y) = (1, 2) in if x < y then y else x) ==> 2
          (B.1, (A.2, B.3), A.4)                            ==> (2, 4)
          (left A.1, right (B.1, A.2), fun (X : A.int) => X) ==> (left 1, (right 2, <fun>))
          if A.true then left () else right A.1             ==> left ()
          match right A.1 with left X => X; right Y => A.(Y + 1) ==> 2
          match left A.1 with left X => X; right Y => A.(Y + 1)  ==> 1
          """)
  void theChoreographyAndItsNetworkEndInTheSameValue(String text, String value) {
    assertThat(accepted(PIROUETTE.run(parse(text), DEFAULT)).valueAt(A)).hasToString(value);
    assertThat(accepted(PIROUETTE.run(network(text), Interleaving.DEFAULT, DEFAULT)).valueAt(A))
        .hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          let F X := X in F A.(1 + 1)                              ==> C-Rec, L-Op at A, C-App, C-Rec ==> N-Rec, L-Op, N-App, N-Rec
          if A.true then fst (A.1, A.2) else A.3                   ==> C-IfTrue, C-Fst  ==> N-IfTrue, N-Fst
          if A.false then A.3 else snd (A.1, A.2)                  ==> C-IfFalse, C-Snd ==> N-IfFalse, N-Snd
          match A.(left 1) with A.left x => A.x; A.right y => A.y  ==> C-CaseLeft       ==> N-CaseLeft
          match A.(right 1) with A.left x => A.x; A.right y => A.y ==> C-CaseRight      ==> N-CaseRight
          let X := A.1 in let A.y := X in A.(fst (y, 2))           ==> C-Let, C-Def, L-Fst at A ==> N-Let, N-Def, L-Fst
          B[L] ~> A; (B.1 ~> A)                                    ==> C-Sync, C-Send   ==> N-Allow, N-Receive
          A[L] ~> B; (A.1 ~> B)                                    ==> C-Sync, C-Send   ==> N-Choose, N-Send
          """)
  void aStepIsNamedForItsRedex(String text, String ofChoreography, String atA) {
    assertThat(PIROUETTE.steps(parse(text), DEFAULT).map(Answers::shown))
        .containsExactly(ofChoreography.split(", "));
    assertThat(PIROUETTE.steps(network(text), Interleaving.DEFAULT, DEFAULT).map(Answers::accepted))
        .filteredOn(step -> step.location().contains(A))
        .map(ChoreographyStep::rule)
        .containsExactly(atA.split(", "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "true", "\"\"", "()", "left 1", "right 1", "[1]", "[]", "(1, true)"})
  void everyStepKeepsTheType(String element) {
    Choreography start = parse("(B.1, A.(uncons [" + element + "]) ~> B)");

    assertThat(
            PIROUETTE
                .steps(start, DEFAULT)
                .map(step -> shown(PIROUETTE.check(accepted(step).after()))))
        .containsExactly(shown(PIROUETTE.check(start)), shown(PIROUETTE.check(start)));
  }

  @Test
  void unconsKeepsTheTypeOfAnElementThatSharesItsParts() {
    String doubled = "let x = 1 in " + "let x = (x, x) in ".repeat(10);
    Choreography start = parse("A.(" + doubled + "uncons [x])");
    Choreography end = accepted(PIROUETTE.steps(start, DEFAULT).toList().getLast()).after();

    assertThat(accepted(PIROUETTE.check(end))).isEqualTo(accepted(PIROUETTE.check(start)));
  }

  @Test
  void aFailureIsTheLastStep() {
    assertThat(PIROUETTE.steps(parse("A.(1 / (1 - 1))"), DEFAULT).map(Answers::shown))
        .containsExactly("L-Op at A", "division-by-zero");
  }

  @Test
  void eachLocationHasItsOwnInputAndOutput() {
    String text =
        "A.(print_string (read_line ())); A.(print_int 1); A.(print_newline ()); B.(print_endline (read_line ()))";
    ChoreographyOutcome result =
        accepted(PIROUETTE.withInput(A, List.of("x")).run(parse(text), DEFAULT));

    assertThat(result.outputAt(A)).isEqualTo("x1\n");
    assertThat(result.outputAt(B)).isEqualTo("\n");
  }

  @Test
  void bothEndsObserveEachMessage() {
    String text = "A[L] ~> B; (A.1 ~> B)";
    List<String> seen = new ArrayList<>();
    ChoreographyCalculus observed =
        PIROUETTE.withObserver((at, message) -> seen.add(at + " " + message));
    List<String> expected =
        List.of("A A ~> B: select L", "B A ~> B: select L", "A A ~> B: 1", "B A ~> B: 1");

    accepted(observed.run(parse(text), DEFAULT));
    assertThat(seen).isEqualTo(expected);
    seen.clear();
    accepted(observed.run(network(text), Interleaving.DEFAULT, DEFAULT));
    assertThat(seen).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aHostFunctionAtOneLocationHidesTheOneAtAll() {
    Choreography calls = parse("let foreign f : int -> int := \"f\" in (B.(f 0), A.(f 0))");
    ChoreographyCalculus atB = PIROUETTE.define(B, constantly(1));
    ChoreographyOutcome result = accepted(atB.define(constantly(2)).run(calls, DEFAULT));

    assertThat(List.of(result.valueAt(A), result.valueAt(B))).hasToString("[2, 1]");
    assertRejected(
        PIROUETTE.run(calls, DEFAULT),
        "unknown-host]: the host gives B no function `f : int -> int` …");
    assertRejected(atB.run(calls, DEFAULT), "the host gives A no function …");
  }

  @Test
  void fuelCountsApplications() {
    String twice = "let F X := X in F (F A.1)";

    assertThat(run(twice, DEFAULT.withFuel(2)).get()).hasToString("{A=1}");
    assertRejected(run(twice, DEFAULT.withFuel(1)), ":1:1: error[out-of-fuel] …");
    assertRejected(
        PIROUETTE.run(network(twice), Interleaving.DEFAULT, DEFAULT.withFuel(1)), "out-of-fuel…");
  }

  @Test
  void theStackLimitBoundsTheDepthOfTheRedex() {
    Limits shallow = DEFAULT.withMaxStack(3);

    assertThat(run("A.((1 + 1) + (1 + 1) + (1 + 1))", shallow).get()).hasToString("{A=6}");
    assertRejected(run("A.(1 + (1 + (1 + (1 + 1))))", shallow), "stack-limit…");
  }

  static Stream<Arguments> longResults() {
    BigInteger n = new BigInteger("9".repeat(50));
    return Stream.of(
        Arguments.of("A.(%s * %<s)", "{A=" + n.multiply(n) + "}"),
        Arguments.of("A.(%s + 1)", "{A=" + n.add(BigInteger.ONE) + "}"),
        Arguments.of("A.(\"%s\" ^ \"%<s\")", "{A=\"" + n + n + "\"}"),
        Arguments.of("A.(print_string \"%s\")", "{A=()} after printing {A=" + n + "}"));
  }

  @ParameterizedTest
  @MethodSource("longResults")
  void aLongResultCountsAsAllocation(String operation, String outcome) {
    Limits frugal = DEFAULT.withMaxAllocation(30);

    assertThat(run(operation.formatted("9".repeat(50)), frugal).get()).hasToString(outcome);
    assertRejected(run(operation.formatted("9".repeat(1_000)), frugal), "memory-limit…");
  }

  @Test
  void eachStepCountsAsAllocation() {
    assertRejected(run("A.(not (not (not true)))", DEFAULT.withMaxAllocation(2)), "memory-limit…");
  }

  private static Either<Diagnostics, ChoreographyOutcome> run(String text, Limits limits) {
    return PIROUETTE.run(parse(text), limits);
  }

  private static HostFunction constantly(long result) {
    return HostFunction.of("f", LocalCodec.LONG, LocalCodec.LONG, argument -> result);
  }

  private static Network network(String text) {
    return accepted(PIROUETTE.project(parse(text)));
  }

  private static Choreography parse(String text) {
    return accepted(PIROUETTE.parse(text));
  }
}
