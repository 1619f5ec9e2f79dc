package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellStepsTest {
  private static final CellCalculus CELLS = Reduct.cells();
  private static final String NAMES = "untyped; output out; name a, b, c, r, s;\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          (1 < 2, 2 < 2, 3 < 2)            ==> (true, false, false)
          (1 <= 2, 2 <= 2, 3 <= 2)         ==> (true, true, false)
          (1 > 2, 2 > 2, 3 > 2)            ==> (false, false, true)
          (1 >= 2, 2 >= 2, 3 >= 2)         ==> (false, true, true)
          (2 + 3, 2 - 3, 2 * 3)            ==> (5, -1, 6)
          (-7 / 2, -7 % 2, 7 % -2)         ==> (-3, -1, 1)
          (not true, not false, show 12 ^ "!") ==> (false, true, "12!")
          (a == a, a == b, a != a, 1 != 2) ==> (true, false, false, true)
          ((1, (2, a)) == (1, (2, a)), (1, 2) == (1, 3)) ==> (true, false)
          let f = \\x. x in (f == f, (1, (2, f)) == (1, (2, f))) ==> (false, false)
          (\\(x, (y, z)). (z, y, x)) (1, (2, 3)) ==> (3, 2, 1)
          (nil | 1 + 1) + 1                ==> 3
          (1 + 1, 2, 3 + 3)                ==> (2, 2, 6)
          (a.r, (), \\x. x)                ==> (a.r, (), <fun>)
          (\\. a.r 1, \\. (nil | r (nil | 2))) ==> (\\.a.r 1, \\.r 2)
          (\\. r (1 + 1), \\. (r 1 | r 2), \\. 1, \\(x, y). r 1) ==> (<fun>, <fun>, <fun>, <fun>)
          """)
  void anExpressionEvaluatesByTheRules(String expression, String value) {
    assertThat(outcome("out (" + expression + ")", Limits.DEFAULT).map(CellOutcome::lines))
        .containsExactly(List.of("out " + value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          out (1 + true)                ==> stuck]: expected an integer, but found `true` …
          out ("a" ^ 1)                 ==> expected a string, but found `1` …
          if 0 then nil else nil        ==> expected true or false, but found `0` …
          1 2                           ==> expected a function, a name or an address, but found `1` …
          let x = 1 in x.r 2            ==> expected a name, but found `1` …
          out (r 1)                     ==> expected a value, but `r 1` is a process …
          out (1 | 2)                   ==> expected a value, but `1 | 2` is a process …
          (\\(x, (y, z)). nil) (1, 2)   ==> `(1, 2)` does not fit the pattern …
          out (1 % 0)                   ==> division-by-zero]: `1 % 0` divides by zero …
          a()[] | b()[a(nil)[]]         ==> :2:13: error[duplicate-cell]: two active cells are called `a` … | ----- the other one
          b()[a(nil)[]] | a()[]         ==> :2:17: error[duplicate-cell] … -------- the other one
          def A = a()[]; A | A          ==> ^^^^^ both come from here
          """)
  void aFailedRunSaysWhatItFound(String text, String excerpts) {
    assertRejected(outcome(text, Limits.DEFAULT), excerpts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          a(r 1)[{ r x = nil }]           ==> Mess-Plasm-In r 1   ==> a()[r 1 | { r x = nil }]
          a({ r x = nil })[r 1]           ==> Mess-Plasm-Out r 1  ==> a(r 1 | { r x = nil })[]
          a()[r 1]                        ==> Mess-Filter-Out r 1 ==> a(o \\. r 1)[]
          a(b(r 1)[])[]                   ==> Mem-Mess-Out r 1    ==> a(r 1 | b()[])[]
          a()[b(r 1)[]]                   ==> Plasm-Mess-Out r 1  ==> a()[r 1 | b()[]]
          a(r 1)[]                        ==> Mess-Err r 1        ==> a(e \\. r 1)[]
          a(out 1)[]                      ==> Mess-Output out 1   ==> out 1 | a()[]
          a.r 1 | a()[{ r x = nil }]      ==> Addr-Final-Plasm a.r 1 ==> a(i \\. r 1)[{ r x = nil }]
          a.r 1 | a()[]                   ==> Addr-Final-Mem a.r 1 ==> a(r 1)[]
          a(a.r 1)[]                      ==> Addr-Mem a.r 1      ==> a(r 1)[]
          a()[a.r 1]                      ==> Addr-Plasm a.r 1    ==> a()[r 1]
          b.r 1 | a(c()[b()[]])[]         ==> Addr-Mem-In b.r 1   ==> a(b.r 1 | c()[b()[]])[]
          b.r 1 | a()[b()[]]              ==> Addr-Filter-In b.r 1 ==> a(i \\. b.r 1)[b()[]]
          a(b.r 1)[b()[]]                 ==> Addr-Plasm-In b.r 1 ==> a()[b.r 1 | b()[]]
          a(b.r 1)[] | c()[b()[]]         ==> Addr-Mem-Out b.r 1  ==> b.r 1 | a()[] | c()[b()[]]
          a(b()[])[b.r 1]                 ==> Addr-Plasm-Out b.r 1 ==> a(b.r 1 | b()[])[]
          a()[b.r 1] | b()[]              ==> Addr-Filter-Out b.r 1 ==> a(o \\. b.r 1)[] | b()[]
          a(r 1 | r 1)[]                  ==> Mess-Err r 1        ==> a(r 1 | e \\. r 1)[]
          { r x | s y = out (x, y) } | s 2 | r 1 ==> Res r 1 | s 2 ==> { r x | s y = out (x, y) } | out (1, 2)
          { r x | r y = nil } | r 1 | r 1 | r 1 ==> Res r 1 | r 1 ==> { r x | r y = nil } | r 1
          { r (x, y) = nil } | r 1 | a.r (1, 2) | r (3, 4) ==> Res r (3, 4) ==> { r (x, y) = nil } | r 1 | a.r (1, 2)
          b()[a(pass a s | 1)[2 | c()[]]] ==> Passiv a            ==> b()[s (\\. 1) (\\. (2 | c()[]))]
          a(pass a s)[]                   ==> Passiv a            ==> s (\\. nil) (\\. nil)
          b()[] | a(pass a s)[]           ==> Passiv a            ==> b()[] | s (\\. nil) (\\. nil)
          { r = new n in s n } | r ()     ==> Res r ()            ==> { r = new n in s n } | new m in s m
          { r = s (nil | 1) } | r ()      ==> Res r ()            ==> { r = s (nil | 1) } | s 1
          a(r 1)[] | out (1 + 2, 3 + 4)   ==> Prim                ==> a(r 1)[] | out (1 + 2, 7)
          if -(1 + 1) < 0 then 1 else 2   ==> Prim                ==> if -2 < 0 then 1 else 2
          if false then r 1 else r 2      ==> If-Else             ==> r 2
          """)
  void oneRuleFits(String before, String step, String after) {
    CellState state = start(CELLS, before);
    List<CellStep> steps = accepted(state.successors());

    assertThat(steps).map(Object::toString).containsExactly(step);
    assertThat(steps.getFirst().rule()).isEqualTo(step.split(" ", 2)[0]);
    assertThat(accepted(state.take(steps.getFirst()))).isEqualTo(start(CELLS, after));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(i 1 | o 1 | e 1)[i 1]",
        "{ r x | r y = nil } | r 1",
        "a.r 1 | r 1",
        "a(pass b s)[pass a s] | pass a s"
      })
  void whatNoRuleFitsWaits(String text) {
    assertThat(accepted(start(CELLS, text).successors())).isEmpty();
  }

  @Test
  void aJoinTakesItsMessagesInEveryOrder() {
    assertThat(accepted(start(CELLS, "{ r x | r y = nil } | r 1 | r 2").successors()))
        .map(Object::toString)
        .containsExactlyInAnyOrder("Res r 1 | r 2", "Res r 2 | r 1");
  }

  @Test
  void interleavingLetsAMessageOvertakeEvaluation() {
    assertThat(
            accepted(start(CELLS.withInterleavedEvaluation(true), "a(r 1)[] | 1 + 1").successors()))
        .map(CellStep::rule)
        .containsExactlyInAnyOrder("Prim", "Mess-Err");
  }

  @Test
  void aStateListsItsCellsAndItsMessages() {
    CellState state = start(CELLS, "a(i 1)[b()[]] | out 2").add(accepted(CELLS.parse("c()[]")));

    assertThat(state.cells()).map(it -> it.name().toString()).containsExactly("a", "c");
    assertThat(state.messages()).map(Object::toString).containsExactlyInAnyOrder("i 1", "out 2");
    assertThat(state.outcome().lines())
        .containsExactly("out 2", "undeliverable i 1", "cell a[b]", "cell c");
  }

  @Test
  void aPileOfEqualMessagesIsFrozenWhole() {
    String pile = "{ r n | s = if n == 0 then pass a \\p q. p () else (s () | r (n - 1) | i 7) }";
    CellExploration exploration =
        accepted(CELLS.explore(program("a(" + pile + " | r 20 | s ())[]"), Limits.DEFAULT));

    assertThat(accepted(exploration.endings()))
        .map(it -> it.outcome().lines())
        .containsExactly(Collections.nCopies(20, "undeliverable i 7"));
  }

  @Test
  void aStepThatMakesASecondCellFails() {
    CellState state = start(CELLS, "a()[] | { r = a(nil)[] } | r ()");

    assertRejected(state.take(accepted(state.successors()).getFirst()), "duplicate-cell…");
  }

  static Stream<Arguments> longResults() {
    BigInteger n = new BigInteger("9".repeat(50));
    return Stream.of(
        Arguments.of("%s * %<s", n.multiply(n).toString()),
        Arguments.of("%s + %<s", n.add(n).toString()),
        Arguments.of("show %s", "\"" + n + "\""),
        Arguments.of("\"%s\" ^ \"%<s\"", "\"" + n + n + "\""));
  }

  @ParameterizedTest
  @MethodSource("longResults")
  void aLongResultCountsAsAllocation(String operation, String result) {
    Limits limits = Limits.DEFAULT.withMaxAllocation(30);

    assertThat(outcome("out (" + operation.formatted("9".repeat(50)) + ")", limits).get().lines())
        .containsExactly("out " + result);
    assertRejected(
        outcome("out (" + operation.formatted("9".repeat(1_000)) + ")", limits), "memory-limit…");
  }

  @Test
  void theStackLimitBoundsTheDepthOfTheRedex() {
    String nested = "out (1 + (1 + (1 + 1)))";

    assertThat(outcome(nested, Limits.DEFAULT.withMaxStack(3)).get().lines())
        .containsExactly("out 4");
    assertRejected(outcome(nested, Limits.DEFAULT.withMaxStack(2)), "stack-limit…");
    assertRejected(outcome(nested, Limits.DEFAULT.withFuel(2)), "out-of-fuel…");
  }

  @Test
  void aMessageThatWaitsForAJoinIsNotUndeliverable() {
    assertThat(endings("r (1 + 1) | { r x = out x; s x | b y = nil } | s 1"))
        .containsExactly("{out 2}");
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 31, 32, 40})
  void manyMessagesWaitForAJoinAndAreTakenOneByOne(int count) {
    String fill = "r n = if n == 0 then s 0 else (b 1 | out (n / 20) | r (n - 1))";
    String drain = "s n | b x = if n + x == " + count + " then c n else s (n + x)";
    List<String> lines = new ArrayList<>();
    for (int n = 1; n <= count; n++) {
      lines.add("out " + n / 20);
    }
    lines.add("undeliverable c " + (count - 1));

    assertThat(endings("{ " + fill + "; " + drain + " } | r " + count))
        .containsExactly("{" + String.join("; ", lines) + "}");
  }

  @Test
  void manyMessagesAreTheSameStateInAnyOrder() {
    List<String> messages = IntStream.range(0, 40).mapToObj(n -> "out " + n / 2).toList();
    String all = String.join(" | ", messages);

    assertThat(start(CELLS, all))
        .isEqualTo(start(CELLS, String.join(" | ", messages.reversed())))
        .hasSameHashCodeAs(start(CELLS, String.join(" | ", messages.reversed())))
        .isNotEqualTo(start(CELLS, all + " | out 0"))
        .doesNotHaveSameHashCodeAs(start(CELLS, all + " | out 0"));
  }

  @Test
  void outputsWithEqualHashesAreStillDifferentEndings() {
    String many = "out 0 | ".repeat(40);

    assertThat(endings(many + "{ r = out \"Aa\"; r = out \"BB\"; r = out \"BB\" | nil } | r ()"))
        .hasSize(2);
  }

  @Test
  void eachPartThatBecomesActiveCountsAsAllocation() {
    assertRejected(
        outcome("r 1 | r 2 | r 3 | r 4", Limits.DEFAULT.withMaxAllocation(3)), "memory-limit…");
  }

  @Test
  void exploringFollowsEachStepByAllItsEvaluation() {
    CellProgram program = program("a({ r x = out (x + 1 + 1) })[r 1]");
    CellExploration exploration = accepted(CELLS.explore(program, Limits.DEFAULT));

    assertThat(exploration.graph().states()).hasSize(4);
    assertThat(accepted(exploration.endings()).getFirst().trace())
        .map(CellStep::rule)
        .containsExactly("Mess-Plasm-Out", "Res", "Prim", "Prim", "Mess-Output");
  }

  @Test
  void exploringStartsWithAllEvaluationDone() {
    assertThat(accepted(CELLS.explore(program("out (1 + 1 + 1)"), Limits.DEFAULT)).graph().states())
        .hasSize(1);
  }

  @Test
  void strictDeliveryBlamesTheMessageThatNothingReceives() {
    assertRejected(
        CELLS
            .withStrictDelivery(true)
            .run(program("a.r 1"), Limits.DEFAULT)
            .flatMap(CellRun::outcome),
        "undeliverable]: nothing can receive `a.r 1` …");
  }

  @Test
  void aStateWithTwoCellsOfOneNameCannotStart() {
    assertRejected(CELLS.start(program("a()[b()[]] | b()[]")), "two active cells are called `b` …");
  }

  @Test
  void aRunThatStopsWhileActivatingLosesNoPart() {
    CellProgram wide = program("(\\. " + "out 1 | ".repeat(99) + "out 1) ()");
    CellRun run = accepted(CELLS.run(wide, Limits.DEFAULT.withMaxAllocation(10)));

    assertThat(run.limit()).containsExactly(Limit.ALLOCATION);
    assertThat(run.state().toString().split("out 1", -1)).hasSize(101);
  }

  private static Either<Diagnostics, CellOutcome> outcome(String text, Limits limits) {
    return CELLS.run(program(text), limits).flatMap(CellRun::outcome);
  }

  private static List<String> endings(String text) {
    return accepted(CELLS.explore(program(text), Limits.DEFAULT).flatMap(CellExploration::endings))
        .stream()
        .map(it -> it.outcome().toString())
        .toList();
  }

  private static CellState start(CellCalculus calculus, String text) {
    return accepted(calculus.start(program(text)));
  }

  private static CellProgram program(String text) {
    return accepted(CELLS.parseProgram(Source.of("t.mcalc", NAMES + text)));
  }
}
