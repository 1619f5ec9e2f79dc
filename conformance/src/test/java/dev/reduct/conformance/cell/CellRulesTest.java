package dev.reduct.conformance.cell;

import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.dsl.Cells.cellProgram;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the grammar, the checker and the rules. */
class CellRulesTest {
  private static final String NAMES = "output out; name a, b : cell, r : int -> {}; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          syntax             ~ out (1 < 2 < 3)
          syntax             ~ out (1 + if true then 1 else 2)
          syntax             ~ out nowhere | out "open
          syntax             ~ { r x : int = nil }
          syntax             ~ let _x = 1 in nil
          unbound            ~ name k : unit -> {k}; nil
          unbound            ~ def F = F; F
          duplicate-name     ~ name e : cell; nil
          duplicate-name     ~ def F(x, x) = nil; nil
          duplicate-name     ~ new n, n : cell in nil
          not-a-name         ~ def F(n) = n()[]; def G(m) = F(m); G(1)
          not-a-name         ~ def F(n) = n.r 1; F(1 + 1)
          not-a-name         ~ let x = r in a.x 1
          arity              ~ def F = nil; F(a)
          arity              ~ def F = r 1; F(2)
          annotation-needed  ~ new n in nil
          annotation-needed  ~ let f = out in nil
          bad-type           ~ name s : (unit -> {'p, 'q}) -> {}; nil
          bad-type           ~ name s : unit -> {r}; nil
          bad-type           ~ output s : cell; nil
          bad-type           ~ let x : 'a = 1 in nil
          type-mismatch      ~ out (r 1)
          type-mismatch      ~ out (1 == "1")
          type-mismatch      ~ r()[]
          type-mismatch      ~ r 1 2
          type-mismatch      ~ 1
          type-mismatch      ~ name s : ('a, 'a) -> {}; s (1, true)
          type-mismatch      ~ name s : 'a -> {}; { s x = r x }
          type-mismatch      ~ name s : 'a -> {}; { s x | s y = out (x == y) }
          undeclared-cell    ~ { i m = m () | m () }
          undeclared-cell    ~ { i m | o n = m () | m () }
          may-duplicate-cell ~ let f = \\. a()[] in f () | f ()
          may-duplicate-cell ~ new n : cell in n()[n()[]]
          may-duplicate-cell ~ a(pass a \\p q. a(p ())[] | a(q ())[])[]
          may-duplicate-cell ~ name s : (unit -> {'r}) -> {'r, 'r}; s \\. a()[]
          """)
  void aBadProgramIsRejected(String kind, String text) {
    Diagnostics errors =
        Reduct.cells()
            .parseProgram(Source.of("t", NAMES + text))
            .flatMap(Reduct.cells()::check)
            .getLeft();

    assertThat(errors.first().kind()).isEqualTo(kind);
    assertThat(errors.first().span().isDefined()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + true",
        "if 0 then nil else nil",
        "(\\(x, y). nil) 1",
        "1 2",
        "let x = 1 in x.r 2",
        "out (r 1)",
        "out nil",
        "(r 1) 2",
        "show \"a\""
      })
  void anUntypedProgramCanGetStuck(String text) {
    assertThat(cellProc(text)).withOutputs("out").canFailWith("stuck");
  }

  @Test
  void anAbbreviationCapturesNothing() {
    assertThat(cellProgram(NAMES + "def F(p) = let x = 1 in p; let x = 2 in F(F(out x))"))
        .runsTo("out 2");
    assertThat(cellProgram(NAMES + "def F = out a; new a : cell in F")).runsTo("out a");
  }

  @Test
  void anAbbreviationWithoutParametersCanBeApplied() {
    assertThat(cellProgram(NAMES + "def Next = \\n. n + 1; out (Next (1))")).runsTo("out 2");
  }

  @Test
  void aMultisetVariableGetsWhatTheNamesBesideItLeave() {
    assertThat(cellProgram(NAMES + "name s : (unit -> {a, 'r}) -> {'r}; s \\. a()[b()[]]"))
        .hasCells("b");
  }

  @Test
  void theArgumentIsEvaluatedBeforeTheFunction() {
    assertThat(cellProc("(1 + true) (1 / 0)")).withOutputs().canFailWith("division-by-zero");
  }

  @Test
  void anEarlierJoinLeavesTheOnlyMessageThatALaterOneFits() {
    assertThat(cellProc("{ r x | r (y, z) = out (x, y) } | r (1, 2) | r 3"))
        .withOutputs("out")
        .runsTo("out (3, 1)")
        .hasEndings("{out (3, 1)}");
  }

  @Test
  void aMessageWaitsAtTheTopUntilItsCellAppears() {
    assertThat(cellProc("a.r 1 | { go = a({ r n = out n })[] } | go ()"))
        .withOutputs("out")
        .runsTo("out 1", "cell a");
  }

  @Test
  void aPassOutsideItsMembraneWaits() {
    assertThat(cellProc("a(b(pass a \\p q. nil)[])[pass a \\p q. nil]"))
        .withOutputs()
        .runsTo("cell a(b)");
  }

  @Test
  void anEndlessReactionStarvesNoOther() {
    CellProc process = cellProc("{ spin = spin () | spin (); once = out 1 } | spin () | once ()");

    assertThat(
            Reduct.cells()
                .run(process, Limits.DEFAULT.withFuel(500))
                .get()
                .state()
                .holds(cellProc("out 1")))
        .isTrue();
  }

  @Test
  void aProcessThatDoublesWithEachAbbreviationMeetsALimit() {
    StringBuilder text = new StringBuilder(NAMES + "def F0 = r 0;");
    for (int i = 1; i < 60; i++) {
      text.append("def F%d = F%d | F%d;".formatted(i, i - 1, i - 1));
    }
    CellProgram program = cellProgram(text + "F59");
    Limits limits = Limits.DEFAULT.withMaxAllocation(10_000);

    assertThat(Reduct.cells().run(program, limits).get().limit().get()).isEqualTo(Limit.ALLOCATION);
    assertThat(program).hasCells().withLimits(limits).canFailWith("memory-limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a()[] | 1 / 0", "(\\x. a()[] | 1 / 0) 1", "a()[(\\x. x x) \\x. x x]"})
  void aSecondCellIsAnErrorBeforeTheEvaluationAroundIt(String body) {
    assertThat(cellProc("a()[] | { r = " + body + " } | r ()"))
        .withOutputs()
        .withLimits(Limits.DEFAULT.withFuel(1_000))
        .canFailWith("duplicate-cell");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out 1", "r ()", "{ s = nil }", "b.r 1 | 7"})
  void aPileOfEqualItemsTakesNoMoreRoomAsItGrows(String item) {
    CellProc pile = cellProc("{ r = r () | " + item + " } | r ()");

    assertThat(
            Reduct.cells()
                .explore(pile, Limits.DEFAULT.withMaxStates(100_000))
                .get()
                .graph()
                .states())
        .hasSize(100_000);
  }

  @Test
  void equalMessagesInAPileAreStillSeparate() {
    String fill = "fill n = if n == 0 then sum 0 else t 1 | fill (n - 1)";
    String drain = "sum n | t x | t y | t z = sum (n + x + y + z)";

    assertThat(cellProc("{ " + fill + "; " + drain + " } | fill 62"))
        .withOutputs("sum", "t")
        .hasEndings("{sum 60; t 1; t 1}");
  }

  @Test
  void copiesOfOneFreshNameDifferFromSeveralFreshNames() {
    CellProc one = cellProc("new m in r m | r m");

    assertThat(Reduct.cells().equivalent(one, cellProc("new m, n in r m | r n"))).isFalse();
    assertThat(one).isEquivalentTo(cellProc("new m, n in r n | r n"));
  }

  @Test
  void linesAreSortedByCodePoint() {
    assertThat(cellProc("out \"😀\" | out \"\uFFFD\""))
        .withOutputs("out")
        .runsTo("out \"\uFFFD\"", "out \"😀\"");
  }

  @Test
  void aValueThatIsHugeAsATreeIsNotWalkedAsOne() {
    String doublings = "let x = (x, x) in ".repeat(60);

    assertThat(cellProgram(NAMES + "let x = 1 in " + doublings + "out (x == x)"))
        .runsTo("out true");
    assertThat(cellProc("{ r x = r (x, x) } | new n in r n"))
        .withOutputs()
        .withLimits(Limits.DEFAULT.withMaxStates(200))
        .canFailWith("too-many-states");
  }
}
