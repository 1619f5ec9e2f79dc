package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellType;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTypingTest {
  private static final String NAMES =
      """
      output out;
      name a, b, c : cell, r : int -> {}, mk : unit -> {a}, same : ('t, 't) -> {};
      name run : (unit -> {'p}) -> {'p}, either : (unit -> {'p}, unit -> {'p}) -> {'p};
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          if true then a()[] else b()[]                                  ==> {a, b}
          if true then a()[] else (a()[] | b()[] | c()[])                ==> {a, b, c}
          (if true then \\. a()[] else \\. b()[]) ()                     ==> {a, b}
          let (f, n) = (if true then (\\. a()[], 1) else (\\. b()[], 2)) in f () | r n ==> {a, b}
          either (\\. a()[], \\. (a()[] | b()[]))                        ==> {a, b}
          run \\. mk ()                                                  ==> {a}
          b.mk ()                                                        ==> {a}
          same (\\. a()[], \\. nil)                                      ==> {}
          let f : unit -> {a, b} = \\. a()[] in f ()                     ==> {a, b}
          let f = \\(x : int, y : (bool, string)). r x in f (1, (true, "")) ==> {}
          let f = \\(g : cell -> int -> {a}). g b 1 in nil               ==> {}
          out ((\\(g : (int, bool) -> {a}). 1) == (\\(h : (int, bool) -> {a}). 2)) ==> {}
          if not (1 < -2) then out (show 1 ^ "s") else nil               ==> {}
          new n : cell in n()[a()[]]                                     ==> {a}
          a(pass a \\p q. a(p ())[q () | b()[]])[c()[]]                  ==> {a, b, c}
          { mk | r n = a()[] }                                           ==> {}
          { same (x, y) = out (x == y) }                                 ==> {}
          { run f = f () }                                               ==> {}
          name s : ('t -> 'u, 't) -> {}; s (\\(n : int). "", 1)          ==> {}
          name s : (int, 't) -> {}; s (1, 2)                             ==> {}
          name s : (unit -> {a, 'p}) -> {'p}; s \\. (a()[] | b()[])      ==> {b}
          name s : (unit -> {a, 'p}) -> {'p}; s \\. (a()[] | a()[])      ==> {a}
          if true then a()[] else (a()[] | a()[])                        ==> may-duplicate-cell
          if true then (a()[] | a()[]) else a()[]                        ==> may-duplicate-cell
          new n in nil                                                   ==> annotation-needed
          name s : 't -> {'p}; s 1                                       ==> {}
          name s : (int, 't) -> {}; s (true, 2)                          ==> type-mismatch
          name s : ('t -> int) -> {}; s \\(n : int). true                ==> type-mismatch
          name s : (unit -> 't) -> {}; s \\. nil                         ==> type-mismatch
          same (1, 2, 3)                                                 ==> type-mismatch
          same 1                                                         ==> type-mismatch
          run 1                                                          ==> type-mismatch
          run \\. 1                                                      ==> type-mismatch
          run \\(n : int). nil                                           ==> type-mismatch
          out ((1, 2) == (1, 2, 3))                                      ==> type-mismatch
          out ((1, 2) == (1, true))                                      ==> type-mismatch
          out ((\\. 1) == (\\. true)) ==> type-mismatch
          out ((\\(x : int). 1) == (\\(x : bool). 1)) ==> type-mismatch
          out ((\\(x : (int, int)). 1) == (\\(x : (int, bool)). 1)) ==> type-mismatch
          out ((\\(x : (int, int)). 1) == (\\(x : (int, int, int)). 1)) ==> type-mismatch
          out ((\\(x : int -> int). 1) == (\\(x : bool -> int). 1)) ==> type-mismatch
          out ((\\(x : int -> {a}). 1) == (\\(x : int -> {b}). 1)) ==> type-mismatch
          out ((\\(x : int -> {a}). 1) == (\\(x : int -> {a, a}). 1)) ==> type-mismatch
          let f : unit -> {a} = \\. (a()[] | b()[]) in nil               ==> type-mismatch
          let (x : int, y : int) = (1, true) in nil                      ==> type-mismatch
          (r 1 | r 2) 3                                                  ==> type-mismatch
          1.r 2                                                          ==> syntax
          r.r 1                                                          ==> type-mismatch
          a.b 1                                                          ==> type-mismatch
          out (not 1)                                                    ==> type-mismatch
          a(pass a \\p q. (q () | q ()))[]                               ==> may-duplicate-cell
          """)
  void aProcessHasTheCellsThatItMayMake(String text, String expected) {
    assertThat(shown(check(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          1                        ==> expected a process, but this is a value of type int … rule: TOP
          out nil                  ==> expected a value, but this is a process of type {} … rule: APP
          if "" then nil else nil  ==> expected bool, but this is a value of type string … rule: TEST
          r (a, true)              ==> the argument has the type (cell, bool), but int is expected … rule: APP
          same 1                   ==> the argument has the type int, but ('t, 't) is expected …
          run 1                    ==> but unit -> {'p} is expected …
          r 1 2                    ==> something of type {} takes no argument …
          let () = 1 in nil        ==> the pattern () does not fit the type int …
          let (x, y) = 1 in nil    ==> a pattern of 2 items does not fit the type int …
          if true then 1 else nil  ==> the branches have the types int and {} … rule: TEST
          let f = \\x. x in nil    ==> annotation-needed]: this function is not applied here … rule: FUN
          let f = same in nil      ==> `same` has the type ('t, 't) -> {}, and only an argument can fix …
          name n; nil              ==> annotation-needed]: the name `n` has no type …
          name n : int; nil        ==> bad-type]: a name has the type cell or A -> {...}, not int …
          a(pass a \\p q. 1)[]     ==> expected a process after both thunks … rule: PASS
          { mk = (a()[] | b()[]) } ==> may make {a, b}, but the types of its messages allow only {a} … ----- a cell comes from here … rule: JOIN
          a(nil)[] | mk ()         ==> two active cells called `a` … | -------- one comes from here … |            ----- another comes from here … rule: TOP
          mk () | b()[] | a(nil)[] ==> | ----- one comes from here … -------- another comes from here …
          a()[] | mk () | a(nil)[] ==> | ----- one comes from here … |         ----- another comes from here …
          a(b(nil)[])[b()[]]       ==> two active cells called `b` … |   -------- one comes from here … another comes from here …
          def A = a()[]; A | A     ==> ----- both come from here …
          b()[] | b()[] | a()[] | a()[] | c()[] | c()[] ==> two active cells called `a` …
          new n : cell in n()[n()[]]     ==> two active cells called `n` … rule: NU
          a(pass a \\p q. (p () | p ()))[] ==> the membrane of `a` may run twice, with the cells in it … rule: PASS
          """)
  void aFaultIsExplainedInTheUsersWords(String text, String excerpts) {
    assertRejected(check(text), excerpts);
  }

  @Test
  void aProcessBuiltWithoutDeclarationsHasNoType() {
    CellProc process = accepted(Reduct.cells().parse("r 1"));

    assertRejected(
        Reduct.cells().check(CellProgram.of(process)), "unbound]: `r` is not declared …");
  }

  @Test
  void aDerivationListsTheContextInOrderOfBinding() {
    Derivation derivation = derive("new n : cell in { same (x, y) = nil }");

    assertThat(derivation.toText().lines().map(String::strip))
        .last()
        .isEqualTo("n:cell, x:'t, y:'t |- nil : {}  [NIL]");
  }

  @Test
  void anAbbreviationIsDerivedInEachContext() {
    assertThat(derive("def Two = r 1 | r 2; Two | (let x = 0 in Two)").toText())
        .contains("  |- r 1 | r 2 : {}  [PAR]", "x:int |- r 1 | r 2 : {}  [PAR]");
  }

  @Test
  void judgmentsAreEqualIfTheyReadAlike() {
    assertThat(derive("r 1").conclusion())
        .isEqualTo(derive("r  1").conclusion())
        .hasSameHashCodeAs(derive("r  1").conclusion())
        .isNotEqualTo(derive("r 2").conclusion())
        .doesNotHaveSameHashCodeAs(derive("r 2").conclusion());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          r true | r ""                            ==> 2
          let x = 1 + true in r x | r ""           ==> 2
          r (1 + true)                             ==> 1
          let (x, (y, z)) = 1 + true in r x | r z | r "" ==> 2
          { r x = 1; mk = 2 } | a()[] | a()[]      ==> 3
          name n : int, m; n 1 | m 1 | r ""        ==> 3
          """)
  void independentFaultsAreAllReported(String text, int count) {
    assertThat(check(text).getLeft().all()).hasSize(count);
  }

  @Test
  void aStateIsTypedWithTheAnnotationsOfItsFreshNames() {
    CellState state = accepted(parse("new n : cell in n()[a()[]]").flatMap(Reduct.cells()::start));

    assertThat(shown(Reduct.cells().check(state.program()))).isEqualTo("{a}");
  }

  @Test
  void whatIsHugeAsATreeIsCheckedAsAGraph() {
    StringBuilder text = new StringBuilder("def F0 = r 0;");
    for (int i = 1; i <= 60; i++) {
      text.append("def F%d = F%d | F%<d;".formatted(i, i - 1));
    }
    String doublings = "let x = (x, x) in let y = (y, y) in ".repeat(60);

    assertThat(shown(check(text + "F60"))).isEqualTo("{}");
    assertThat(shown(check("let x = 1 in let y = 2 in " + doublings + "same (x, y)")))
        .isEqualTo("{}");
  }

  @Test
  void aJudgmentShowsTheStackOfArguments() {
    assertThat(derive("r 1").toText()).endsWith("|- r @ int : {}  [NAME]");
  }

  private static Derivation derive(String text) {
    return accepted(parse(text).flatMap(Reduct.cells()::derive));
  }

  private static Either<Diagnostics, CellType.Cells> check(String text) {
    return parse(text).flatMap(Reduct.cells()::check);
  }

  private static Either<Diagnostics, CellProgram> parse(String text) {
    return Reduct.cells().parseProgram(Source.of("t.mcalc", NAMES + text));
  }
}
