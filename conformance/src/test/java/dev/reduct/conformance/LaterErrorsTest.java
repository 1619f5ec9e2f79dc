package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One run reports each independent error, and none that only follows from another. */
class LaterErrorsTest {
  private static final Pattern HEADLINE =
      Pattern.compile("(?m)^<stdin>:(\\d+):\\d+: error\\[(.*?)]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          f    @ 1 +; ~ 2; ~ {a=1, a=2}; ~ nothing;             @ 1 syntax, 3 duplicate-label, 4 unbound
          f    @ x = 1 +; ~ y = x; ~ y; ~ z;                    @ 1 syntax, 4 unbound
          f    @ O A = <a:A; ~ lambda o:O Nat. o; ~ z;          @ 1 syntax, 3 unbound
          f    @ pattern P x = {x; ~ P 1; ~ z;                  @ 1 syntax, 3 unbound
          f    @ x = 1 ~ y = 2; ~ y; ~ z;                       @ 2 unbound, 4 unbound
          f    @ lambda c:Ref Nat. (c := ; ~ c := 2; ~ !c); ~ z; @ 1 syntax, 4 unbound
          f    @ succ (1 + ; ~ succ z;                          @ 1 syntax, 2 unbound
          f    @ "a\\q; b"; ~ z;                                @ 1 syntax, 2 unbound
          f    @ succ true; ~ 1; ~ {a=1}.b;                     @ 1 type-mismatch, 3 unknown-label
          f    @ x = succ true; ~ y = x; ~ y 1; ~ 1 1;          @ 1 type-mismatch, 4 type-mismatch
          f    @ x : Nat = true; ~ succ x; ~ x 1;               @ 1 type-mismatch, 3 type-mismatch
          f    @ 1 1; ~ X <: Nat; ~ x : X; ~ succ x; ~ x 1;     @ 1 type-mismatch, 5 type-mismatch
          f    @ 1 1; ~ {X, x} = {*Nat, 1} as {Some Y, Y}; ~ succ x; @ 1 type-mismatch, 3 type-mismatch
          f    @ {X, x} = 1; ~ lambda y:X. succ y;              @ 1 type-mismatch
          labt @ load s (; ~ load z; ~ eval y;                  @ 1 syntax, 3 unbound
          labt @ load z z; ~ step; ~ eval s <>;                 @ 1 type-mismatch, 3 type-mismatch
          sess @ type a = +{l 1} ~ type b = 1 ~ decl : ~ exec f @ 1 syntax, 3 syntax
          sess @ decl f : . |- (x : 1) ~ proc x <- f = close y ~ exec g @ 2 unbound, 3 unbound
          lam  @ a ) ~ b ~ \\. c                                @ 1 syntax, 3 syntax
          lam  @ let a = ; ~ b = a ~ in b ~ )                   @ 1 syntax, 4 syntax
          """)
  void independentErrorsComeInOrder(String syntax, String lines, String errors) {
    Invocation answer = Invocation.onInput("run --syntax " + syntax, lines.replace(" ~ ", "\n"));

    assertThat(String.join(", ", headlines(answer))).isEqualTo(errors);
    assertThat(answer.exit()).isEqualTo(1);
  }

  @Test
  void nothingRunsAfterTheFirstError() {
    Invocation answer = Invocation.onInput("run --syntax f", "1; 1 1; fix x:Nat. x; 2;");

    assertThat(answer.out()).isEqualTo("1 : Nat\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 +;\n", "1 1;\n"})
  void atMostTwentyErrorsAreReported(String line) {
    assertThat(headlines(Invocation.onInput("run --syntax f", line.repeat(100)))).hasSize(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          f    @ double = 2; doubel                 @ double
          f    @ lambda count:Nat. cuont            @ count
          f    @ loop : Nat -> Nat | loop n = lop n @ loop
          f    @ isZero 0                           @ iszero
          f    @ lamda x. x                         @ lambda
          f    @ {width=1}.widht                    @ width
          f    @ pattern None = <none=unit>; Noen 1 @ None
          f    @ lambda n:Natt. succ n              @ Nat
          sess @ type bits = 1 type word = bist      @ bits
          pir  @ price := A.1; main := pirce         @ price
          mcalc @ output result; reslt 1             @ result
          labt @ fn (count : nat) cont              @ count
          """)
  void aMisspeltNameGetsTheNearestOne(String syntax, String program, String meant) {
    assertThat(Invocation.onInput("run --syntax " + syntax, program).err())
        .contains("did you mean `" + meant + "`?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lambda x:Nat. y", "cat1 = 1; cat2 = 2; cat3", "(lambda count:Nat. 0) cuont"})
  void noNameIsSuggestedOnAGuess(String program) {
    assertThat(Invocation.onInput("run --syntax f", program).err())
        .contains("error[unbound]")
        .doesNotContain("did you mean");
  }

  private static List<String> headlines(Invocation answer) {
    return HEADLINE
        .matcher(answer.err())
        .results()
        .map(it -> it.group(1) + " " + it.group(2))
        .toList();
  }
}
