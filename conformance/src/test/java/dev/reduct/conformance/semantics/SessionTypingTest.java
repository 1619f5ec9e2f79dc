package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.derivation.Derivation;
import dev.reduct.dsl.Sessions;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTypingTest {
  private static final String PRELUDE =
      """
      type bin = +{b0 : bin, b1 : bin, e : 1}
      type out[a] = a * 1
      type in[a] = a -o 1
      type twice[a] = in[in[a]]
      type thrice[a] = in[a] -o (in[a -o 1] * 1) -o 1
      type both[a] = a -o a
      type ghost[a] = 1
      type few = +{l : 1}
      type many = +{l : 1, r : 1}
      decl unit : . |- (u : 1)
      decl poly[a] : . |- (u : 1)
      decl count{m : Nat}{s : String} : . |- (u : 1)
      decl f : (x : 1) (y : 1) |- (z : 1)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          &{l : 1, r : 1}       ==> &{l : 1}                ==> true
          &{l : 1}              ==> &{l : 1, r : 1}         ==> false
          &{l : many}           ==> &{l : few}              ==> false
          few * few             ==> many * many             ==> true
          many * few            ==> few * few               ==> false
          few * many            ==> few * few               ==> false
          many -o few           ==> few -o many             ==> true
          few -o few            ==> many -o few             ==> false
          few -o many           ==> few -o few              ==> false
          Nat ^ few             ==> Nat ^ many              ==> true
          Nat ^ many            ==> Nat ^ few               ==> false
          Nat -> 1              ==> Bool -> 1               ==> false
          Nat -> 1              ==> Nat ^ 1                 ==> false
          ?[a]. a * few         ==> ?[b]. b * many          ==> true
          ?[a]. ghost[a] * a    ==> ?[a]. 1 * a             ==> true
          ![a]. ![b]. out[a]    ==> ![a]. ![b]. b * 1       ==> false
          ![a]. ![b]. +{l : a}  ==> ![a]. ![b]. +{l : b}    ==> false
          ![a]. ![b]. a * 1     ==> ![a]. ![b]. b * 1       ==> false
          ![a]. ![b]. Nat ^ a   ==> ![a]. ![b]. Nat ^ b     ==> false
          out[few]              ==> out[many]               ==> true
          out[many]             ==> out[few]                ==> false
          in[many]              ==> in[few]                 ==> true
          in[few]               ==> in[many]                ==> false
          twice[few]            ==> twice[many]             ==> true
          twice[many]           ==> twice[few]              ==> false
          both[few]             ==> both[many]              ==> false
          both[many]            ==> both[few]               ==> false
          ghost[many]           ==> ghost[few]              ==> true
          out[few] * out[many]  ==> (few * 1) * many * 1    ==> true
          out[few] * out[many]  ==> (few * 1) * few * 1     ==> false
          """)
  void subtypingFollowsTheTableAndTheVariances(String sub, String sup, boolean holds) {
    assertThat(shown(check("eqtype " + sub + " <= " + sup).map(it -> "holds")))
        .isEqualTo(holds ? "holds" : "type-mismatch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nat ^ a",
        "+{l : a}",
        "?[b]. a",
        "1 -o a",
        "1 * a",
        "(a -o 1) -o 1",
        "in[a -o 1]",
        "out[a] -o 1 -o 1",
      })
  void aParameterThatOccursAnywhereMustBeCompared(String body) {
    assertRejected(check("type t[a] = " + body + " eqtype t[few] = t[many]"), "type-mismatch…");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          proc z <- f x y = z <-> x                          ==> unused-channel]: the process ends, but has not used up `y` … `y` still has type 1
          proc z <- f x y = z <- unit                        ==> has not used up `x` and `y` … `x` still has type 1 … `y` still has type 1
          decl g : (x : many) |- (z : few) proc z <- g x = z <-> x ==> type-mismatch]: `x` has type many, which is no subtype of few …
          decl g : (x : many) |- (z : 1) proc z <- g x = y <- unit ; z <- f x y ==> `x` has type many, which is no subtype of 1 …
          proc u <- unit = u <- uint                         ==> error[unbound] … did you mean `unit`?
          decl g : (left : 1) |- (z : 1) proc z <- g left = z <-> lefd ==> error[unbound] … did you mean `left`?
          type t = +{l : typo}                               ==> unbound]: there is no type `typo` …
          proc u <- poly[a] = u <- count{1}                  ==> arity]: `count` takes 2 values …
          proc u <- count{n}{n} = close u                    ==> two parameters are called `n` …
          decl g : . |- (z : bin) proc z <- g = z <- unit    ==> type-mismatch]: the channel of `unit` has type 1, which is no subtype of bin … that needs 1 <= +{b0 : bin, b1 : bin, e : 1}
          proc u <- unit = u <- poly[typo]                   ==> unbound]: there is no type `typo` here …
          decl g : . |- (z : ?[a]. 1) proc z <- g = send z [typo] ; close z ==> unbound]: there is no type `typo` …
          decl g : (x : typo) |- (z : 1)                     ==> unbound]: there is no type `typo` …
          decl g : . |- (z : 1 * typo)                       ==> unbound]: there is no type `typo` …
          type t = typo -o 1                                 ==> unbound]: there is no type `typo` …
          type t = Nat ^ ![a]. out[bim]                      ==> there is no type `bim` … did you mean `bin`?
          type t = +{l : 1, l : 1}                           ==> duplicate-label]: the label `l` occurs twice … first here
          type bin = 1                                       ==> duplicate-name]: there is already a `type` of `bin` … first here
          eqtype out = 1                                     ==> arity]: `out` takes 1 type, but has 0 here …
          eqtype 1 = bin[1]                                  ==> arity]: `bin` takes 0 types, but has 1 here …
          proc u <- unit = u <- poly                         ==> arity]: `poly` takes 1 type, but has 0 …
          proc u <- unit = u <- count{1}                     ==> arity]: `count` takes 2 values, but has 1 …
          decl g[a][a] : . |- (z : 1)                        ==> duplicate-name]: two parameters are called `a` …
          decl g{n}{n} : . |- (z : 1)                        ==> duplicate-name]: two parameters are called `n` …
          type t[a] = a                                      ==> not-contractive]: the definition of `t` is only its parameter …
          type s = t type t = u type u = v type v = t        ==> not-contractive]: the definition of `t` leads back to itself …
          proc u <- unit = u <- count{1}{2 + 3}              ==> type-mismatch]: `2 + 3` is a Nat, but a String is expected …
          proc u <- unit = if 1 then close u else close u    ==> `1` is a Nat, but a Bool is expected …
          proc u <- unit = let n = not 1 ; close u           ==> `1` is a Nat, but a Bool is expected …
          proc u <- unit = let n = true + 1 ; close u        ==> `true` is a Bool, but a Nat is expected …
          proc u <- unit = let n = true && 1 ; close u       ==> `1` is a Nat, but a Bool is expected …
          decl g : . |- (z : Nat ^ 1) proc z <- g = send z {true} ; close z ==> `true` is a Bool, but a Nat is expected …
          proc z <- f x y = close x                          ==> wrong-direction]: the client of `x` must wait here, not close … note: `x` has type 1
          decl g : . |- (z : few) proc z <- g = close z      ==> protocol-mismatch]: the provider of `z` must send a label here, not close … `z` has type few, which is +{l : 1}
          decl g[a] : . |- (z : a) proc z <- g[a] = close z  ==> the provider of `z` cannot close, since its type is the variable a …
          decl g : . |- (z : bin) proc z <- g = z.q ; close z ==> unknown-label]: `z` has no label `q` here; it allows `b0`, `b1` or `e` …
          decl g : . |- (z : +{}) proc z <- g = z.q ; close z ==> it allows none …
          decl g : (x : many) |- (z : 1) proc z <- g x = case x ( l => z <-> x ) ==> missing-branch]: the `case` on `x` has no branch for `r` … `x` has type many
          proc z <- f x y = wait x ; z <-> x                 ==> reused-channel]: `x` was already waited for … used up here
          proc z <- f x y = w <- f x y ; z <-> x             ==> `x` was already passed to `f` … used up here
          proc z <- f x y = z <- f x x                       ==> `x` is used twice in one action …
          proc z <- f x y = x <- unit ; close z              ==> shadowed-channel]: the new channel would hide `x` …
          proc z <- f x y = x <-> y                          ==> wrong-channel]: this process provides `z`, not `x` …
          eqtype many <= few                                 ==> that needs +{l : 1, r : 1} <= +{l : 1} … note: `r` may be sent, but is not expected
          eqtype &{l : 1} <= &{l : 1, r : 1}                 ==> no subtype of &{l : 1, r : 1} … note: `r` may be asked for, but is not offered
          eqtype 1 <= 1 * 1                                  ==> the left side has type 1, which is no subtype of 1 * 1 … ^
          """)
  void aFaultIsExplainedInTheUsersWords(String text, String excerpts) {
    assertRejected(check(text), excerpts);
  }

  @ParameterizedTest
  @CsvSource({"20, '`l19` or `l20`'", "23, '`l20` or 3 more'"})
  void aLongListOfLabelsStopsAtTwenty(int count, String ending) {
    String labels =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> "l" + i + " : 1")
            .collect(Collectors.joining(", "));

    assertRejected(
        check("decl g : . |- (z : +{" + labels + "}) proc z <- g = z.q ; close z"), ending + "…");
  }

  @Test
  void anExecNamesTheProcessThatHasNoBody() {
    assertRejected(
        accepted(check("exec unit")).execs(),
        "`unit` has a `decl` but no `proc` … only declared, here");
    assertRejected(
        accepted(check("proc u <- unit = u <- poly[1] exec unit")).execs(),
        "missing-definition]: `unit` needs `poly`, which has no `proc` …");
  }

  @Test
  void aHostCanAskForSubtyping() {
    SessionSystem system = accepted(check(""));
    SessionType few = accepted(Reduct.sessions().parseType("+{l : 1}"));
    SessionType many = accepted(Reduct.sessions().parseType("+{l : 1, r : 1}"));

    assertThat(accepted(system.isSubtype(few, many))).isTrue();
    assertThat(accepted(system.isSubtype(many, few))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          [a] : . |- (z : 1)         ==> [b] = z <- poly[b]                                   ==> tail
          : . |- (z : ![a]. 1)       ==> = [b] <- recv z ; z <- poly[b]                       ==> !R(tail)
          {n} : . |- (z : 1)         ==> {m} = let k = m ; if k < m then close z else z <- unit ==> let(if(1R, tail))
          : (x : many) |- (z : 1)    ==> x = case x ( r => z <-> x | l => wait x ; close z )  ==> +L(id, 1L(1R))
          """)
  void aDerivationHasOneRuleForEachAction(String declared, String defined, String rules) {
    SessionSystem system = accepted(check("decl g" + declared + " proc z <- g " + defined));

    assertThat(Answers.rulesOf(accepted(system.derive("g")))).isEqualTo(rules);
    assertThat(system.defined()).containsExactly("g");
  }

  @Test
  void aJudgmentListsTheChannelsInOrderOfArrival() {
    SessionSystem system = accepted(check("proc z <- f x y = w <- unit ; wait x ; z <- f w y"));
    Derivation last = accepted(system.derive("f")).premises().getFirst().premises().getFirst();

    assertThat(((SessionJudgment) last.conclusion()).uses()).hasToString("[(y : 1), (w : 1)]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type s[a] = +{l : t[a]} type t[a] = +{l : u[a]} type u[a] = a -o 1 eqtype s[few] <= s[many]",
        "type s[a] = ghost[a -o 1] * a eqtype s[many] <= s[few]"
      })
  void aParameterTakesItsSignFromTheNamesThatItIsPassedTo(String text) {
    assertRejected(check(text), "type-mismatch…");
    SessionSystem reversed =
        accepted(check(text.replaceAll("(s\\[\\w+]) <= (s\\[\\w+])", "$2 <= $1")));
    SessionType few = accepted(Reduct.sessions().parseType("s[few]"));
    SessionType many = accepted(Reduct.sessions().parseType("s[many]"));
    boolean claimsCovariance = text.endsWith("s[few] <= s[many]");
    assertThat(accepted(reversed.isSubtype(few, many))).isEqualTo(!claimsCovariance);
    assertThat(accepted(reversed.isSubtype(many, few))).isEqualTo(claimsCovariance);
  }

  @Test
  void aCycleOfNamesIsOneError() {
    assertThat(check("type s = t type t = u type u = t type v = v").getLeft().all())
        .map(Diagnostic::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("`t`"),
            second -> assertThat(second).contains("`v`"));
  }

  @Test
  void aQuestionThatFailedOnceFailsAgain() {
    assertThat(check("eqtype many <= few eqtype few <= many eqtype many <= few").getLeft().all())
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s[t] <= t", "t <= s[t]"})
  void nestedRecursionOnOneSideIsEnoughToLeaveAQuestionUndecided(String claim) {
    assertRejected(
        check(
            "type s[a] = +{l : s[+{l : a, r : a}], r : a} type t = +{l : t, r : t} eqtype "
                + claim),
        "undecided]: cannot tell whether " + claim + "…");
  }

  @Test
  void aBuiltProcessIsShownInPlaceOfAPosition() {
    ProcDef wasteful =
        Sessions.process("p")
            .uses("x", Sessions.END)
            .provides("z", Sessions.END)
            .as((self, x, z) -> z.close());

    assertRejected(Reduct.sessions().check(wasteful), "has not used up `x` … | close z …");
  }

  @Test
  void aBuiltProcessSendsOnlyTypesThatAreInScope() {
    SessionType stray = Sessions.typeParameter("a");
    ProcDef sender =
        Sessions.process("p")
            .provides("z", Sessions.sessionType("?[b]. 1"))
            .as((self, z) -> z.send(stray, z.close()));

    assertRejected(Reduct.sessions().check(sender), "unbound]: … `a` …");
  }

  @Test
  void aRefutedSubtypingOfNamesStaysRefuted() {
    SessionSystem system =
        accepted(check("type narrow = +{l : narrow} type broad = +{l : broad, r : 1}"));
    SessionType narrow = system.program().type("narrow").get();
    SessionType broad = system.program().type("broad").get();

    for (int round = 0; round < 2; round++) {
      assertThat(accepted(system.isSubtype(narrow, broad))).isTrue();
      assertThat(accepted(system.isSubtype(broad, narrow))).isFalse();
    }
  }

  private static Either<Diagnostics, SessionSystem> check(String text) {
    return Reduct.sessions()
        .parseProgram(Source.of("t.sess", PRELUDE + text))
        .flatMap(Reduct.sessions()::check);
  }
}
