package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.rulesOf;
import static dev.reduct.conformance.semantics.Answers.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Codec;
import dev.reduct.core.Context;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreTypingTest {
  private static final Calculus FULL = Reduct.core();
  private static final String ID = "id = lambda A. lambda x:A. x; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Nat -> Bool          # Nat -> Nat
          Nat -> Bool          # Bool -> Bool
          {a:Nat}              # {a:Nat, b:Nat}
          {a:Nat}              # {b:Nat}
          {a:Nat}              # {a:Bool}
          <a:Nat>              # <a:Bool>
          <a:Nat>              # {a:Nat}
          Top                  # Bot
          Nat & Bool           # Nat & Nat
          Nat & Bool           # Bool & Bool
          Ref Nat              # Ref Bool
          Source Nat           # Source Bool
          Sink Nat             # Sink Bool
          Box Nat              # Box Bool
          All X<:Nat. X        # All X. X
          All X. X             # All X. Nat
          All X. All Y. X      # All X. All Y. Y
          {Some X<:Nat, X}     # {Some X, X}
          {Some X, X}          # {Some X, Nat}
          Rec X. {X}           # Rec X. {Nat}
          A                    # B
          Pair Nat Bool        # Pair Nat Nat
          Pair Nat Bool        # Pair Bool Nat
          """)
  void aCellTakesOnlyAnEquivalentType(String s, String t) {
    String cast = "Pair X Y = {X, Y}; inert[Ref (%s)] as Ref (%s)";

    assertThat(check("full", cast.formatted(s, s)).get())
        .isEqualTo(check("full", "Pair X Y = {X, Y}; inert[Ref (%s)]".formatted(s)).get());
    assertThat(shown(check("full", cast.formatted(s, t)))).isEqualTo("type-mismatch");
    assertThat(shown(check("full", cast.formatted(t, s)))).isEqualTo("type-mismatch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          full # K X = Nat; inert[Ref (K Bool)] as Ref (K Unit) # Ref (K Unit)
          full # K X = {X}; inert[Ref (K {a:Nat, b:Nat})] as Ref (K {b:Nat, a:Nat}) # Ref (K {b:Nat, a:Nat})
          full # let e = (lambda A. lambda u:Unit. inert[A]) unit in (fix lambda p:{{}, Nat -> Nat}. {if true then {a=e} else {a=true}, lambda n. n}).2 (succ e) # Nat
          full # (try error with lambda n:Nat. lambda x. x) as Nat -> Nat # Nat -> Nat
          stlc # case inert[<a:Nat>] of <a=x> ==> x # Nat
          full # let e = (lambda A. lambda u:Unit. inert[A -> A]) unit in {fix lambda f:Nat -> Nat. lambda n. (lambda m. n) (e true), e false} # {Nat -> Nat, Bool}
          full # let e = (lambda A. lambda u:Unit. inert[A -> A]) unit in fix lambda f:{Nat -> Nat, Nat -> Nat}. {e (lambda n:Nat. n), lambda n. n} # {Nat -> Nat, Nat -> Nat}
          full # let r = (lambda A. lambda u:Unit. inert[Ref A]) unit in lambda X. let s = (lambda B. lambda u:Unit. inert[Ref B]) unit in {(lambda C. lambda p:Ref {C}. lambda q:Ref C. 0) r s, s as Ref X} # type-mismatch
          full # K X = {X}; L X = Ref X; inert[Ref (K Nat)] as Ref (L Nat) # type-mismatch
          full # K X = Nat; (lambda A. lambda k:Ref (K A). lambda x:A. x) inert[Ref (K Bool)] 1 # Nat
          full # K X = Nat; let f = (lambda A. lambda u:Unit. {inert[Ref (K A)], inert[A -> A]}) unit in {(f.1) as Ref (K Bool), f.2 1} # {Ref (K Bool), Nat}
          full # ((lambda u. lambda x. x) unit) as Nat -> Nat # Nat -> Nat
          full # (id true) as Nat # type-mismatch
          full # (lambda A. lambda f:Ref (A -> A). f) ((lambda B. lambda u:Unit. inert[Ref (B -> Nat)]) unit) # Ref (Nat -> Nat)
          full # let r = (lambda A. lambda u:Unit. inert[Ref A]) unit in lambda X. (lambda B. lambda s:Ref B. lambda x:Ref B. 0) r inert[Ref X] # type-mismatch
          full # let r = (lambda A. lambda u:Unit. inert[Ref A]) unit in lambda X. r as Ref X # type-mismatch
          full # let p = (lambda A. lambda u:Unit. inert[{A, Nat}]) unit in {if true then p else inert[{Bool, Bool}], p.1 + 1}.2 # type-mismatch
          full # case {true, 0} of {true, 0} ==> 1 | {false, _} ==> 2 | {_, succ n} ==> 3 # Nat
          full # case {true, 0} of {true, 0} ==> 1 | {false, _} ==> 2 # non-exhaustive
          full # case {true, 0} of {true, _} ==> 1 | {false, 0} ==> 2 # non-exhaustive
          full # lambda X<:{a:Nat, b:Nat}. lambda x:X. if true then x else {a=1, c=2} # All X<:{a:Nat, b:Nat}. X -> {a:Nat}
          full # lambda X<:{a:Nat, b:Nat}. lambda x:X. if true then {a=1, c=2} else x # All X<:{a:Nat, b:Nat}. X -> {a:Nat}
          full # if true then {a=1, b=2} else {b=1, a=2} # {b:Nat, a:Nat}
          full # if true then ref 1 else inert[Source Bool] # Source Top
          full # if true then inert[Source Bool] else ref 1 # Source Top
          full # if true then ref 1 else inert[Sink Bool] # Sink Bot
          full # if true then inert[All X<:Nat. X] else inert[All X. X] # Top
          full # if true then inert[{Some X<:Nat, X}] else inert[{Some X, X}] # Top
          full # case 0 of 0 ==> {a=1, b=2, c=3} | 1 ==> {a=1, b=2} | _ ==> {a=1, c=3} # {a:Nat}
          full # case inert[<>] of # Bot
          full # case error of <a=x> ==> 1 | {b=fold (succ n)} ==> n # Bot
          full # (case error of succ n ==> n) as Bool # Bool
          full # {error [Nat], fix error, !error, unfold error, error := 1} # {Bot, Bot, Bot, Bot, Bot}
          full # let {X, x} = error in x # Bot
          full # let box u = error in u # Bot
          full # {error == 1, "a" == error} # {Bool, Bool}
          full # {|lambda x. x, 1|} as (Nat -> Nat) & Top # (Nat -> Nat) & Top
          full # (box (lambda x. x)) as Box (Nat -> Nat) # Box (Nat -> Nat)
          full # (lambda X. lambda x. x) as All Y. Y -> Y # All Y. Y -> Y
          full # (lambda X<:Nat. 0) as All X. Nat # type-mismatch
          full # (<a=1> as <a:Nat>) as Top # Top
          full # {<a=1>, fold <b=2>} as {All X. <a:Nat>, All X. Rec Y. <b:Nat>} # {All X. <a:Nat>, All X. Rec Y. <b:Nat>}
          full # (unit; let y = 1 in let box u = box 1 in lambda x. x) as Nat -> Nat # Nat -> Nat
          full # (let {X, p} = inert[{Some X, X}] in lambda x. x) as Nat -> Nat # Nat -> Nat
          full # (rec 1 of 0 ==> lambda x. x | succ n with f ==> lambda x. f n) as Nat -> Nat # Nat -> Nat
          full # (try lambda x. x catch lambda y. 0) as Nat -> Nat # Nat -> Nat
          full # try {a=1, b=2} with inert[Nat -> {a:Nat}] # {a:Nat}
          full # (try 1 with inert[Top -> Nat]) as Nat # Nat
          full # (try 1 with inert[Nat -> Bool]) as Nat # type-mismatch
          full # (try 1 with true) as Nat # type-mismatch
          full # try error with lambda b:Bool. b # Bool -> Bool
          full # fix lambda f:Nat -> Nat. lambda n. fix lambda m:Nat. f m # Nat -> Nat
          full # id (if true then id else id) 1 # Nat
          full # id as (All B. B -> B) -> All B. B -> B # (All B. B -> B) -> All B. B -> B
          full # (lambda A. lambda x:A. lambda y:A. y) error 1 # Nat
          full # (lambda A. lambda f:A -> Top. lambda x:A. x) (lambda y:Top. y) 1 # Nat
          full # (lambda A. lambda p:{A, A}. p) inert[{Nat, Bool}] # type-mismatch
          full # let f = (lambda A. lambda u:Unit. inert[A -> A]) unit in lambda X. lambda x:X. f x # All X. X -> Top
          full # let f = (lambda A. lambda u:Unit. inert[A -> A]) unit in lambda X. lambda x:X. f {id x} # type-mismatch
          full # let e = (lambda A. lambda u:Unit. inert[A]) unit in (e == "a") && (e == "b") # Bool
          full # let e = (lambda A. lambda u:Unit. inert[A]) unit in case e of <a=x> ==> x # annotation-needed
          exceptions # if true then {ref0=error, b=1} else {ref0=1, b=error} # {ref0:Nat, b:Nat}
          exceptions # if true then {error, 1} else {1, true} # type-mismatch
          exceptions # (try 1 with lambda n. n) as Nat # Nat
          exceptions # (try 1 with inert[Nat -> Nat]) as Nat # Nat
          exceptions # (try 1 with 2) as Nat # type-mismatch
          exceptions # if true then lambda x:Nat. 1 else lambda x:Bool. 1 # type-mismatch
          exceptions # let f = lambda x:Nat. error in f as Nat -> Nat # Nat -> Nat
          stlc # inert[{a:Nat, b:Nat}] as {a:Nat} # type-mismatch
          stlc # case inert[<a:Nat>] of <a=x> ==> x | <b=x> ==> x # unknown-label
          subtyping # case inert[<a:Nat>] of <b=x> ==> x | <a=x> ==> x # Nat
          system-f # lambda X. lambda x:X. if true then x else 1 # type-mismatch
          """)
  void aTermHasItsTypeOrItsError(String language, String text, String expected) {
    assertThat(shown(check(language, (language.equals("full") ? ID : "") + text)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          1 + true # the right operand of `+` has type Bool, but Nat is expected … this has type Bool … rule: T-Prim, second premise
          id [Nat] true # the argument of `id` has type Bool, but Nat is expected … `id` takes Nat … rule: T-App, second premise
          lambda f:Nat -> Nat. f true # the argument of `f` has type Bool …
          (lambda n:Nat. n) true # the argument has type Bool …
          id [{Nat}] {true} # a part of the argument of `id` has type Bool, but Nat is expected … Bool⏎  = rule: T-App, second premise
          x : Bool = 1 + 1 # the definition has type Nat, but Bool is expected …
          N = Nat; true as N # but N is expected … note: the expected type is N, which is Nat …
          (lambda n:Nta. n) 1 # help: nothing defines the type `Nta`; did you mean `Nat`?
          succ inert[Nta] # did you mean `Nat`?
          inert[Abc] as Abd # rule: T-Ascribe, first premise
          {width=1} as {width:Nat, widht:Nat} # has no field `widht` … rule: T-Ascribe, first premise
          inert[{a:Nat}] as {b:Nat} # the term before `as` has no field `b` … note: the expected type is {b:Nat} …
          inert[{{a:Nat}}] as {{b:Nat}} # note: {b:Nat} has the label `b`, but {a:Nat} does not …
          inert[<a:Nat>] as <b:Nat> # note: <a:Nat> has the label `a`, but <b:Nat> does not …
          {a=lambda x. x} as {b:Nat} # has no field `b` … ^⏎  = note …
          (lambda x:Nat. x) as Bool -> Nat # the term before `as` takes Nat, but must take Bool … the expected type is Bool -> Nat …
          succ <a=1> # the operand of `succ` is a tag, but Nat is expected … rule: T-Succ, first premise
          pred (fold 1) # the operand of `pred` is a `fold`, but Nat is expected …
          1 2 # the term that is applied must be a function, but it has type Nat … rule: T-App, first premise
          (id error).a # must be a record, but its type is not known yet …
          unfold 1 # must be a value of a recursive type …
          let {X, x} = 1 in x # the term that is opened must be a package …
          let box u = 1 in u # must be quoted code …
          1 [Nat] # must be a polymorphic value …
          fix 1 # the operand of `fix` must be a function …
          N = Nat; <a=1> as N # the type of a tag must be a variant type, but it is N, which is Nat … rule: T-Variant, first premise
          fold [Nat] 1 # the type of `fold` must be a recursive type, but it is Nat …
          {*Nat, 1} as Nat # must be an existential type …
          {*Bool, true} as {Some X<:Nat, X} # the hidden type Bool is not a subtype of its bound Nat … rule: T-Pack, second premise
          fix inert[Nat -> Bool] # the operand of `fix` takes Nat, but returns Bool … rule: T-Fix, second premise
          1 == true # `==` cannot compare Nat with Bool … ^^^^ this has type Bool … rule: T-Prim, second premise
          unit == 1 # ^^^^ this has type Unit … rule: T-Prim, first premise
          case 1 of <a=x> ==> x # this pattern matches a variant, but the type to match is Nat … rule: T-Case
          case 1 of {a=x} ==> x # this pattern matches a record …
          case 1 of fold x ==> x # this pattern matches a value of a recursive type …
          case true of succ n ==> n # this pattern matches a value of type Nat, but the type to match is Bool …
          case true of "a" ==> 1 # this pattern matches a value of type String …
          case {a=1} of {b=x} ==> x # there is no label `b` in {a:Nat} …
          {width=1}.widht # there is no label `widht` in {width:Nat} … rule: T-Proj … did you mean `width`?
          case true of true ==> 1 # no pattern matches `false` … the patterns must cover Bool … rule: T-Case
          case {true, 0} of {true, _} ==> 1 | {false, 0} ==> 2 # no pattern matches `{false, 1}` …
          let {X, x} = inert[{Some X, X}] in x # the hidden type X escapes its `let` in the result type X … rule: T-Unpack
          lambda n:Nat. box n # `n` is bound outside this `box` … rule: T-Box
          lambda n. n # the type of the parameter `n` cannot be inferred … help: write `lambda n:T.` with its type for T
          fold 1 # the recursive type of this `fold` cannot be inferred … help: write `fold [T]` with its type for T
          """)
  void aFaultIsExplainedInTheUsersWords(String text, String excerpts) {
    assertRejected(check("full", ID + text), excerpts.replace('⏎', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          if true then 1 else unit # the branches have different types, Nat and Unit … rule: T-If
          case 0 of 0 ==> 1 | _ ==> unit # rule: T-Case
          try 1 with lambda n. unit # rule: T-Try
          try 1 catch unit # rule: T-Catch
          {a=1, b=2} as {a:Nat} # the term before `as` has a field `b`, which {a:Nat} lacks … b:Nat}⏎  = rule: T-Ascribe, first premise
          <a=1> # the variant type of the tag `a` cannot be inferred … help: write `as T` after it, with its type for T
          """)
  void withoutSubtypingTypesMustAgree(String text, String excerpts) {
    assertRejected(check("exceptions", text), excerpts.replace('⏎', '\n'));
  }

  @Test
  void aBuiltTermIsExplainedWithoutAPosition() {
    Term escaped = ((Term.Lam) term("lambda x:Nat. x")).body().open().body();

    assertRejected(
        FULL.typeOf(escaped), "the variable `x` is not bound … outside the opened binder …");
    assertRejected(FULL.typeOf(term("x")), "the variable `x` is not bound … ^\n  = rule: T-Var");
    assertRejected(
        FULL.typeOf(Term.Loc.of(3)), "the store typing has no location #3 … rule: T-Loc");
    assertRejected(
        Reduct.systemT().typeOf(term("ref 1")),
        "this term needs the feature … which the language `system-t` lacks …");
    assertRejected(
        Reduct.calculus("untyped").get().typeOf(term("1")), "the language `untyped` has no types");
  }

  @Test
  void aFailedSubtypingNamesThePartThatDoesNotFit() {
    assertRejected(FULL.deriveSubtype(type("Nat"), type("Bool")), "Nat is not a subtype of Bool");
    assertRejected(
        FULL.deriveSubtype(type("{Nat}"), type("{Bool}")), "note: Nat does not fit Bool");
    assertRejected(
        FULL.deriveSubtype(type("{}"), type("{a:Nat}")),
        "note: {a:Nat} has the label `a`, but {} does not");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          {true, false, inert[Nat]} # T-Rcd(T-True, T-False, T-Inert)
          if true then error else 1 # T-If(T-True, T-Sub(T-Error, S-Bot), T-Nat)
          case 0 of 0 ==> error | n ==> n # T-Case(T-Nat, T-Sub(T-Error, S-Bot), T-Var)
          try error catch 1 # T-Catch(T-Sub(T-Error, S-Bot), T-Nat)
          try 1 with lambda n. error # T-Try(T-Nat, T-Sub(T-Abs(T-Error), S-Arrow(S-Refl, S-Bot)))
          {a=1, b=2} as {b:Nat, a:Nat} # T-Ascribe(T-Rcd(T-Nat, T-Nat))
          (lambda X. 0) [Nat] # T-TApp(T-TAbs(T-Nat))
          (lambda x. x) as All X. X -> X # T-Ascribe(T-Gen(T-Abs(T-Var)))
          lambda X<:Nat. lambda x:X. succ x # T-TAbs(T-Abs(T-Succ(T-Sub(T-Var, S-TVar(S-Refl)))))
          inert[{Nat, Bot}] as {Nat, Nat} # T-Ascribe(T-Sub(T-Inert, S-Rcd(S-Refl, S-Bot)))
          (lambda A. lambda x:A. x) {a=1, b=2} as {b:Nat, a:Nat} # T-App(T-Inst(T-TAbs(T-Abs(T-Var))), T-Ascribe(T-Rcd(T-Nat, T-Nat)))
          """)
  void aDerivationUsesSubsumptionOnlyWhereTypesDiffer(String text, String rules) {
    assertThat(Answers.rulesOf(accepted(FULL.derive(term(text))))).isEqualTo(rules);
  }

  @Test
  void aContextListsEachKindOfBinderOutermostFirst() {
    Term term =
        term(
            "lambda X<:Nat. lambda x:X. let box u = box 1 in rec 0 of 0 ==> true | succ n with r ==> case n of m ==> r");

    assertThat(accepted(FULL.derive(term)).toText())
        .endsWith("X<:Nat, x:X, u::Nat, n:Nat, r:Bool, m:Nat |- r : Bool  [T-Var]");
  }

  @Test
  void onlyACodeVariableOfTheContextEntersABox() {
    Name<Term> u = Name.of(Term.class, "u");

    assertThat(shown(FULL.typeOf(Context.empty().withCodeVariable(u, type("Nat")), term("box u"))))
        .isEqualTo("Box Nat");
    assertThat(shown(FULL.typeOf(Context.empty().withVariable(u, type("Nat")), term("box u"))))
        .isEqualTo("stage");
  }

  @Test
  void aTypeVariableThatNothingDeclaresIsTheBaseTypeOfItsName() {
    Name<Type> name = Name.of(Type.class, "A");
    Type variable = Type.Var.of(name);
    Type base = Type.Base.of("A");
    Context declared = Context.empty().withTypeVariable(name, Type.Top.of());

    assertThat(FULL.deriveSubtype(variable, base).get().rule()).isEqualTo("S-Refl");
    assertThat(FULL.deriveSubtype(base, variable).get().rule()).isEqualTo("S-Refl");
    assertThat(FULL.deriveSubtype(variable, Type.Base.of("B")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
    assertThat(FULL.deriveSubtype(declared, variable, base).getLeft().first().kind())
        .isEqualTo("type-mismatch");
    assertThat(
            FULL.deriveSubtype(Type.Var.of(Name.fresh(Type.class, "A")), base)
                .getLeft()
                .first()
                .kind())
        .isEqualTo("type-mismatch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rec 1 of 0 ==> ref 0 | succ n with r ==> ref n",
        "case 1 of n ==> ref n",
        "let {X, x} = inert[{Some X, X}] in (!(ref x)) as Top",
        "fix lambda f:Nat -> Nat. lambda n. f n",
        "(fix lambda f. lambda n. f n) as Nat -> Nat",
        "unfold ((fold <a=1>) as Rec X. <a:Nat>)",
        "try 1 with 2"
      })
  void whatTheCheckerInsertsChecksAgainAsItIs(String text) {
    Checked checked = accepted(FULL.check(term(text)));

    assertThat(checked.term()).isNotEqualTo(term(text));
    assertThat(checked.term().freeNames()).isEmpty();
    assertThat(accepted(FULL.check(checked.term()))).isEqualTo(checked);
  }

  @Test
  void aVariableThatOutlivesItsJavaLambdaIsRefused() {
    List<Term> leaked = new ArrayList<>();
    Term.SYNTAX.bind(
        "x",
        x -> {
          leaked.add(x);
          return x;
        });

    assertThatIllegalArgumentException()
        .isThrownBy(() -> FULL.check(leaked.getFirst()))
        .withMessageStartingWith("`x` is used outside the Java lambda");
  }

  @Test
  void aQueryAsksWhetherOneTypeIsBelowAnother() {
    List<String> lines = new ArrayList<>();
    Source queries = Source.of("t.f", "? Nat <: Top; ? Top <: Nat;");

    accepted(accepted(FULL.parseProgram(queries)).run(RunOptions.DEFAULT, lines::add));

    assertThat(lines).containsExactly("true", "false");
  }

  @Test
  void aFreeNameMeansTheLatestDefinitionUnlessItIsFresh() {
    Calculus calculus = FULL.define("x", Codec.LONG, 1L).define("x", Codec.STRING, "one");

    assertThat(shown(calculus.typeOf(term("x")))).isEqualTo("String");
    assertThat(shown(calculus.typeOf(Term.Var.of(Name.fresh(Term.class, "x")))))
        .isEqualTo("unbound");
  }

  @Test
  void anInterruptStopsALongCheck() {
    Term wide = term("{" + "unit, ".repeat(1_100) + "unit}");
    Thread.currentThread().interrupt();
    try {
      assertThat(shown(FULL.typeOf(wide))).isEqualTo("interrupted");
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void nestedFixedPointsThatNeedTheSecondRuleTakeNoExponentialTime() {
    String nested =
        "(fix lambda p:{Nat, Nat -> Nat}. {id (".repeat(25) + "0" + "), lambda n. n}).1".repeat(25);

    assertThat(shown(check("full", ID + nested))).isEqualTo("Nat");
  }

  @Test
  void abbreviationsThatDoubleAreComparedAsGraphs() {
    StringBuilder text = new StringBuilder("A0 = Nat; B0 = Nat;");
    for (int i = 1; i <= 40; i++) {
      text.append("A%1$d = {A%2$d, A%2$d}; B%1$d = {B%2$d, B%2$d};".formatted(i, i - 1));
    }

    assertThat(shown(check("full", text + "inert[A40] as B40"))).isEqualTo("B40");
  }

  @Test
  void aSharedTermIsCheckedAndDerivedOnce() {
    Term doubled = term("1");
    for (int i = 0; i < 40; i++) {
      doubled = term("x + x").substitute(Name.of(Term.class, "x"), doubled);
    }

    assertThat(shown(FULL.typeOf(doubled))).isEqualTo("Nat");
    assertThat(accepted(FULL.derive(doubled)).rule()).isEqualTo("T-Prim");
  }

  @Test
  void eachOccurrenceOfASharedTermHasItsOwnUnknowns() {
    Term shared =
        term(
            "let big = {"
                + "unit, ".repeat(2_100)
                + "unit} in (lambda A. lambda u:Unit. inert[A]) unit");
    Term twice =
        term("let a = x in let b = x in {succ a, b && true}")
            .substitute(Name.of(Term.class, "x"), shared);

    assertThat(shown(FULL.typeOf(twice))).isEqualTo("{Nat, Bool}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (lambda A. lambda f:A -> A. f) id 0                          # Nat
          (lambda A. lambda B. lambda f:A -> B. f) id true             # Bool
          (lambda A. lambda f:A -> A. lambda x:A. f x) id {0}          # {Nat}
          (lambda A. lambda x:A. lambda y:A. y) (id id) (id id) unit   # Unit
          """)
  void twoUnknownsThatMeetGetOneSolution(String text, String expected) {
    Term program = term("let id = lambda A. lambda x:A. x in " + text);
    Checked checked = accepted(FULL.check(program));

    assertThat(checked.type()).isEqualTo(type(expected));
    assertThat(accepted(FULL.typeOf(checked.term()))).isEqualTo(type(expected));
  }

  @Test
  void anEquivalentTypeNeedsNoSubsumption() {
    assertThat(rulesOf(accepted(FULL.derive(term("inert[{a:Nat, b:Nat}] as {b:Nat, a:Nat}")))))
        .isEqualTo("T-Ascribe(T-Inert)");
    assertThat(rulesOf(accepted(FULL.derive(term("if true then {a=0, b=0} else {b=0, a=0}")))))
        .doesNotContain("T-Sub");
  }

  @Test
  void aFailedComparisonSolvesNothing() {
    // The records are not equivalent, and Bot <: ? leaves the unknown to become Unit.
    String first = "(lambda A. lambda p:{A, Top}. p.1) ";

    assertThat(shown(check("full", first + "inert[{Bot, Nat}]"))).isEqualTo("Unit");
    assertThat(shown(check("full", first + "inert[{Bot, Top}]"))).isEqualTo("Bot");
  }

  /** Returns the type of the last command. */
  private static Either<Diagnostics, Type> check(String language, String text) {
    return accepted(Reduct.calculus(language).get().parseProgram(Source.of("t.f", text)))
        .results(RunOptions.DEFAULT.withVerb(Verb.CHECK), line -> {})
        .toList()
        .getLast()
        .map(result -> result.type().get());
  }

  private static Term term(String text) {
    return accepted(FULL.parse(text));
  }

  private static Type type(String text) {
    return accepted(FULL.parseType(text));
  }
}
