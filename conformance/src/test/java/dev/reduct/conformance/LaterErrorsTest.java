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
          f    @ x = (1 + 2; ~ y = 3; ~ y y; ~ z;               @ 1 syntax, 4 unbound
          f    @ x = (unit; 2; ~ y : Nat; ~ z;                  @ 1 syntax, 3 unbound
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
          sess @ type a = 1 ~ type a = 1 ~ type b = 1 ~ type b = 1 @ 2 duplicate-name, 4 duplicate-name
          sess @ type a = c ~ type b = c ~ type c = b ~ type d[x] = x @ 2 not-contractive, 4 not-contractive
          pir  @ X := A.(1 +); ~ Y := X; ~ Z := if; ~ main := Y  @ 1 syntax, 3 syntax
          pir  @ X := (A.1; ~ Y := A.$; ~ main := X              @ 1 syntax, 2 syntax
          pir  @ X := match ) with left Y => Y; ~ right Y => Y; ~ Z := ; @ 1 syntax, 3 syntax
          pir  @ X := let Y := ; ~ Z := Y in Z; ~ W := ;         @ 1 syntax, 3 syntax
          pir  @ X := A.(1 + true); ~ Y := X ~> B; ~ Z := A.(not 1) @ 1 type-mismatch, 3 type-mismatch
          pir  @ F X := X; ~ Y := (F A.true : A.int); ~ Z := F A.1 @ 2 type-mismatch
          pir  @ X : A.int; ~ X := A.true; ~ Y := A.(not X)      @ 2 type-mismatch, 3 type-mismatch
          pir  @ main := A.(not 1) ~> B.x; ~ B.(x + 1); ~ B.y; ~ B.y @ 1 type-mismatch, 3 unbound
          pir  @ type t := u; ~ (X : t) := A.1; ~ Y := X; ~ Z := W @ 1 unbound, 4 unbound
          pir  @ foreign f : int := "f"; ~ X := A.(f 1); ~ Y := A.f; ~ Z := W @ 1 ill-formed-type, 4 unbound
          pir  @ F : A.t -> A.t; ~ F X := X; ~ F X := X; ~ G X := H @ 1 unbound, 3 duplicate-name, 4 unbound
          pir  @ (X, X) := (A.1, A.2); ~ Y := X; ~ Z := W        @ 1 duplicate-name, 3 unbound
          pir  @ X := A.1 ~> A; ~ F Y := Y ~> B; ~ Y ~> C        @ 1 self-send, 2 ambiguous-location
          pir  @ X := if A.true then B.1 else B.2; ~ Y := if A.true then B.1 else B.2 @ 1 knowledge-of-choice, 2 knowledge-of-choice
          pir  @ X := if A.true then B.1 else ~ if A.true then B.2 else B.3 @ 2 knowledge-of-choice
          mcalc @ out $ $ ~ | out ? 1                            @ 1 syntax, 2 syntax
          mcalc @ name a : ; ~ def F(x) = a | ; ~ output out; ~ F(a) | z @ 1 syntax, 2 syntax, 4 unbound
          mcalc @ def F(x) = x +; ~ def G = y; ~ F(G)            @ 1 syntax, 2 unbound
          mcalc @ output out; out (1 +) ~ | out x ~ | out x ~ | out (2 *) @ 1 syntax, 2 unbound, 4 syntax
          mcalc @ name r; { r x = \\y. +; ~ r z = y; ~ r = } @ 1 syntax, 2 unbound, 3 syntax
          mcalc @ name a; a(+) ~ [ - ]                           @ 1 syntax, 2 syntax
          mcalc @ output out; out (1 + ~ | out (2 *)             @ 2 syntax
          mcalc @ name f; { f x = f x ~ f y = nil }              @ 2 unbound
          mcalc @ output out; out nam | out ture ~ | out y       @ 1 unbound, 1 unbound, 2 unbound
          mcalc @ output ; ~ out 1 | (+)                         @ 1 syntax, 2 syntax
          pir  @ X := A[L] ~> B; = A.1; ~ Y := ;                 @ 1 syntax, 2 syntax
          mcalc @ nmae a : cell; ~ a()[]                         @ 1 unbound
          mcalc @ def F(x) = x; F(1, 2) ~ | G                    @ 1 arity, 2 unbound
          mcalc @ name a; ~ name r : int -> {a}; ~ name s : int; ~ r 1 | a()[] ~ | 1 @ 1 annotation-needed, 3 bad-type, 5 type-mismatch
          mcalc @ name r : int -> {}; { r x = r true; ~ r y = r "a" } ~ | r () @ 1 type-mismatch, 2 type-mismatch, 3 type-mismatch
          mcalc @ output out; let (x, y) = not 1 in ~ out (x + y) | ~ out (not 2) @ 1 type-mismatch, 3 type-mismatch
          mcalc @ output out; def F = out (not 1); ~ F | F ~ | 2 @ 1 type-mismatch, 3 type-mismatch
          lam  @ a ) ~ b ~ \\. c                                @ 1 syntax, 3 syntax
          lam  @ let a = ; ~ b = a ~ in b ~ )                   @ 1 syntax, 4 syntax
          """)
  void independentErrorsComeInOrder(String syntax, String lines, String errors) {
    Invocation answer = Invocation.onInput("run --syntax " + syntax, lines.replace(" ~ ", "\n"));

    assertThat(String.join(", ", headlines(answer))).isEqualTo(errors);
    assertThat(answer.exit()).isEqualTo(1);
  }

  @Test
  void aSyntaxErrorThatExplainsAnUnboundNameIsPartOfItsReport() {
    Invocation answer = Invocation.onInput("run --syntax mcalc", "name f; { f x = f x f y = nil }");

    assertThat(answer.err()).contains("error[unbound]", "expected `;` or `}`, but found `=`");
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
          sess @ decl f : (left : 1) |- (x : 1) proc x <- f left = wait lfet; close x @ left
          sess @ decl main : . |- (x : 1) proc x <- main = x <- mian @ main
          sess @ decl f {size} : . |- (x : 1) proc x <- f {size} = x <- f {szie} @ size
          sess @ decl f : . |- (x : 1) proc x <- f = clsoe x @ close
          sess @ decl f : . |- (x : +{done : 1}) proc x <- f = x.doen; close x @ done
          sess @ type box[item] = itme * 1          @ item
          sess @ type t = nat ^ 1                   @ Nat
          sess @ tpye t = 1                         @ type
          pir  @ A.price := A.1; main := A.pirce    @ price
          pir  @ A.price := A.1; main := price      @ A.price
          pir  @ main := A.(print_itn 1)            @ print_int
          pir  @ Buyer.x := Buyer.1; main := Byuer.x @ Buyer
          pir  @ F Buyer.x := Buyer.x; main := F Byuer.1 @ Buyer
          pir  @ main := if A.true then A[L] ~> Bbo; Bob.1 else A[R] ~> Bob; Bob.2 @ Bob
          pir  @ main := (A.1 : A.itn)              @ int
          pir  @ main := if A.true thne A.1 else A.2 @ then
          pir  @ main := A.(if true then 1 esle 2)  @ else
          pir  @ mian : A.int; main := A.1          @ main
          pir  @ foreign f : int -> unit := "prnt_int"; main := A.(f 1) @ print_int
          mcalc @ def Relay = nil; Realy            @ Relay
          mcalc @ name r : itn -> {}; nil           @ int
          mcalc @ ouptut out; out 1                 @ output
          f    @ // language: sytem-f               @ system-f
          f    @ lambda n:nat. n                    @ Nat
          f    @ Size = {w:Nat}; lambda s:Szie. s.w @ Size
          f    @ Option A = <some:A>; lambda o:Optoin Nat. o @ Option
          labt @ evl z                              @ eval
          labt @ load z; setp                       @ step
          labt @ fn (n : Nat) n                     @ nat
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          f    @ x = 1 ~ y = 2                                @ is a `;` missing before line 2?
          f    @ 1 + 1 ~ 2 + 2                                @ is a `;` missing before line 2?
          f    @ case <some=1> of <soem=n> ==> n              @ rename `soem` to `some`
          f    @ x = (1 + 2; ~ y = 3                          @ expected `)`, but found `;`
          f    @ 1 != 2                                       @ `!=` is no comparison
          f    @ if 1 = 2 then 3 else 4                       @ `=` is no comparison
          f    @ if 1 >= 2 then 3 else 4                      @ `>=` is no comparison
          f    @ succ !1                                      @ `!` needs parentheses
          pir  @ main := A.(1 == 2)                           @ a comparison has one `=`
          labt @ eval <left = z> z                            @ {l:T} is <l :: T>
          """)
  void anErrorThatMisleadsGetsAHint(String syntax, String lines, String hint) {
    assertThat(Invocation.onInput("run --syntax " + syntax, lines.replace(" ~ ", "\n")).err())
        .contains(hint);
  }

  private static List<String> headlines(Invocation answer) {
    return HEADLINE
        .matcher(answer.err())
        .results()
        .map(it -> it.group(1) + " " + it.group(2))
        .toList();
  }
}
