package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.term;
import static dev.reduct.core.typing.Checking.type;
import static dev.reduct.core.typing.Checking.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingRulesTest {
  private static final String ID = "let id = lambda A. lambda x:A. x in ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      stlc # (lambda x. x) 1 # Nat
      stlc # lambda x. x # annotation-needed at lambda x. x
      stlc # succ true # type-mismatch at true
      stlc # 1 2 # type-mismatch at 1
      stlc # y # unbound at y
      stlc # {"a" ++ "b", 1 < 2, true == false, timesfloat 1.5 2.5} # {String, Bool, Bool, Float}
      stlc # 1 == true # type-mismatch at true
      stlc # unit == unit # type-mismatch at unit
      stlc # (1; 2) # type-mismatch at 1
      stlc # {|1, true|}.r # Bool
      stlc # {a=1}.b # unknown-label at {a=1}.b
      stlc # {a=1, b=2} as {b:Nat, a:Nat} # {b:Nat, a:Nat}
      stlc # {a=1, b=2} as {a:Nat} # type-mismatch at {a=1, b=2}
      stlc # <a=1> # annotation-needed at <a=1>
      stlc # <b=1> as <a:Nat> # unknown-label at <b=1> as <a:Nat>
      stlc # (if true then <a=1> else <b=lambda x. x>) as <a:Nat, b:Nat -> Nat> # <a:Nat, b:Nat -> Nat>
      stlc # if true then {a=1, b=2} else {b=1, a=2} # {a:Nat, b:Nat}
      stlc # if true then {a=1} else {a=1, b=2} # type-mismatch at if true then {a=1} else {a=1, b=2}
      stlc # fold 1 # annotation-needed at fold 1
      stlc # lambda s:Rec S. {Nat, S}. (unfold s).2 # (Rec S. {Nat, S}) -> Rec S. {Nat, S}
      stlc # fix lambda f:Nat -> Nat. lambda n. f n # Nat -> Nat
      stlc # fix lambda f:Nat. true # type-mismatch at true
      stlc # (fix lambda f. lambda n. f n) as Nat -> Bool # Nat -> Bool
      system-t # rec 3 of 0 ==> true | succ x with y ==> y && iszero x # Bool
      system-t # rec 3 of 0 ==> true | succ x with y ==> x # type-mismatch at x
      exceptions # if true then {error, 1} else {true, raise 0} # {Bool, Nat}
      exceptions # (error 1).a # Bot
      exceptions # try error with lambda n. iszero n # Bool
      exceptions # try 1 with 2 # type-mismatch at 2
      exceptions # try 1 with error # Nat
      references # let r = ref 1 in (r := 2; !r) # Nat
      references # ref 1 := true # type-mismatch at true
      references # if true then ref 1 else ref true # type-mismatch at if true then ref 1 else ref true
      subtyping # {a=1, b=2} as {a:Top} # {a:Top}
      subtyping # (lambda x:Top. 1) as Nat -> Top # Nat -> Top
      subtyping # (lambda x:Nat. 1) as Top -> Nat # type-mismatch at lambda x:Nat. 1
      subtyping # (lambda x. x) as Top # annotation-needed at lambda x. x
      subtyping # fix lambda x:Top. 1 # Nat
      subtyping # lambda s:Source Nat. s := 1 # type-mismatch at s
      subtyping # lambda s:Sink Nat. !s # type-mismatch at s
      system-f # (lambda X. lambda x:X. x) [Nat] # Nat -> Nat
      system-f # (lambda X. lambda x:X. x) 1 # type-mismatch at lambda X. lambda x:X. x
      system-f # let {X, p} = {*Nat, {0, lambda n. n}} as {Some X, {X, X -> Nat}} in p.2 p.1 # Nat
      system-f # let {X, p} = inert[{Some X, X}] in p # escape at let {X, p} = inert[{Some X, X}] in p
      staged # lambda c:Box Nat. let box u = c in box (succ u) # Box Nat -> Box Nat
      staged # lambda n:Nat. box n # stage at n
      staged # box (lambda n:Nat. box n) # stage at n
      staged # lambda X. box (lambda x:X. x) # All X. Box (X -> X)
      full # lambda X<:{a:Nat}. lambda Y<:X. lambda y:Y. y.a # All X<:{a:Nat}. All Y<:X. Y -> Nat
      full # (lambda X<:Nat. 0) [Bool] # type-mismatch at (lambda X<:Nat. 0) [Bool]
      full # lambda X<:<a:Nat>. <a=1> as X # type-mismatch at <a=1> as X
      full # try 1 with 2 # Nat
      full # (try error with fold <a=1>) as Rec X. <a:Nat> # Rec X. <a:Nat>
      """)
  void termHasItsTypeOrItsError(String language, String term, String expected) {
    assertThat(verdict(language, term))
        .isEqualTo(expected.contains(" at ") ? expected : type(expected).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      id 1 # Nat
      id id true # Bool
      id as Nat -> Nat # Nat -> Nat
      id as All B. {B} -> {B} # All B. {B} -> {B}
      (lambda x. x) as All B. B -> B # All B. B -> B
      id error # Unit
      lambda X. lambda x:X. id x # All X. X -> X
      (lambda X. lambda x:X. id x) [Nat] # Nat -> Nat
      (id error).a # annotation-needed at id error
      id (lambda x. x) # annotation-needed at lambda x. x
      (lambda A. lambda f:A -> A -> A. 0) (lambda x:Nat. lambda y:Bool. x) # type-mismatch at lambda y:Bool. x
      (lambda A. lambda f:All B. B -> A. 0) (lambda B. lambda b:B. b) # Nat
      (lambda A. lambda f:All B. B -> Ref A. 0) (lambda B. lambda b:B. let r = ref b in r) # type-mismatch at r
      let {X, x} = inert[{Some X, X}] in id x # escape at let {X, x} = inert[{Some X, X}] in id x
      let f = (lambda A. lambda u:Unit. inert[A -> A]) unit in f f # type-mismatch at f
      """)
  void unknownsAreSolvedWithinTheirScope(String term, String expected) {
    assertThat(verdict("full", ID + term)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      Bool # true ==> 0 # false
      Nat # 0 ==> 0 | succ (succ n) ==> n # 1
      Nat # 0 ==> 0 | 1 ==> 0 | 99999999999999999999 ==> 0 # 2
      Nat # 0 ==> 0 | succ 0 ==> 0 | succ (succ n) ==> n #
      String # "a" ==> 0 # _
      Unit # unit ==> 0 #
      <a:Nat, b:Bool> # <a=n> ==> n | <b=true> ==> 0 # <b=false>
      <a:Nat, b:Bot, c:<>> # <a=n> ==> n #
      <a:Nat> # <a=n> ==> n | <z=x> ==> x #
      {Bool, Bool} # {true, _} ==> 0 | {_, true} ==> 0 # {false, false}
      {a:Bool, b:Nat} # {a=true} ==> 0 | {b=n, a=false} ==> n #
      Rec L. <n:Unit, c:L> # fold <n=_> ==> 0 | fold <c=fold <n=_>> ==> 0 # fold <c=fold <c=_>>
      """)
  void armsMustCoverTheType(String type, String arms, String gap) {
    Either<Diagnostics, Type> result =
        Reduct.core().typeOf(term("full", "case inert[" + type + "] of " + arms));

    assertThat(result.fold(errors -> errors.first().message(), Type::toString))
        .isEqualTo(gap == null ? "Nat" : "no pattern matches `" + gap + "`");
  }

  @Test
  void checkedTermPrintsAsWrittenAndChecksAgain() {
    Term written = term("full", ID + "{ref (id 1), (lambda x. <a=x>) as All B. B -> <a:B>}");
    Checked checked = Reduct.core().check(written).get();

    assertThat(checked.term()).isNotEqualTo(written).hasToString(written.toString());
    assertThat(checked.term().freeNames()).isEmpty();
    assertThat(Reduct.core().check(checked.term()).get()).isEqualTo(checked);
  }

  @Test
  void fullyAnnotatedTermIsNotRebuilt() {
    Term term = term("full", "let f = lambda x:Nat. {x, x} in case f 1 of {a, b} ==> a + b");

    assertThat(Reduct.core().check(term).get().term()).isSameAs(term);
  }

  @Test
  void contextGivesVariablesBoundsAndLocations() {
    Name<Type> bounded = Name.of(Type.class, "X");
    Context context =
        Context.empty()
            .withTypeVariable(bounded, type("Nat"))
            .withVariable(Name.of(Term.class, "x"), type("X"))
            .withLocation(Term.Loc.of(0), type("Nat"));

    assertThat(Reduct.core().typeOf(context, Term.Loc.of(0).assign(term("full", "x"))).get())
        .isEqualTo(type("Unit"));
  }

  @Test
  void builtTermKeepsToItsLanguage() {
    Term loop = term("full", "fix lambda x:Nat. x");

    assertThat(Reduct.systemT().typeOf(loop).getLeft().first().kind()).isEqualTo("not-in-language");
  }
}
