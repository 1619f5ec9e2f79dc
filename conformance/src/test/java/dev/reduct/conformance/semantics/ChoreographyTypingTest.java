package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.reduct.Reduct;
import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.derivation.Derivation;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker of built terms. Inference rejects an ill-typed text first, so these are built. */
class ChoreographyTypingTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Role A = Role.of("A");
  private static final Role B = Role.of("B");
  private static final Local ONE = Local.IntLit.of(BigInteger.ONE);
  private static final Local TRUE = Local.BoolLit.of(true);
  private static final Local NOT_ONE = Local.Unary.of(Local.Prefix.NOT, ONE);
  private static final LocalType.Sum INT_OR_BOOL = LocalType.Sum.of(LocalType.INT, LocalType.BOOL);
  private static final HostSignature LENGTH =
      new HostSignature("length", List.of(LocalType.STRING), LocalType.INT);

  static List<Arguments> illTypedExpressions() {
    Local left = Local.Left.of(INT_OR_BOOL, ONE);
    Binder<Local, Local> identity = Local.SYNTAX.bind("x", x -> x);
    return List.of(
        arguments(ONE.plus(TRUE), "this has the type `bool`, but `int` is needed … | true …"),
        arguments(TRUE.lessThan(ONE), "`bool`, but `int` …"),
        arguments(ONE.equalTo(TRUE), "`bool`, but `int` …"),
        arguments(NOT_ONE, "`int`, but `bool` …"),
        arguments(ONE.cons(ONE), "`int`, but `list int` …"),
        arguments(ONE.uncons(), "`int`, but a list is needed …"),
        arguments(ONE.fst(), "`int`, but a product is needed …"),
        arguments(Local.If.of(ONE, ONE, ONE), "`int`, but `bool` …"),
        arguments(Local.If.of(TRUE, ONE, TRUE), "`bool`, but `int` …"),
        arguments(Local.Right.of(INT_OR_BOOL, ONE), "`int`, but `bool` …"),
        arguments(Local.Match.of(left, identity, identity), "`bool`, but `int` …"),
        arguments(LENGTH.call(ONE), "`int`, but `string` …"),
        arguments(LENGTH.call(ONE, ONE), "`length : string -> int` needs all its arguments …"),
        arguments(Local.SYNTAX.variable(Name.of(Local.class, "x")), "no variable `x` here …"));
  }

  static List<Arguments> illTypedChoreographies() {
    Choreography one = A.computes(ONE);
    ChoreographyType.Arrow arrow =
        ChoreographyType.Arrow.of(ChoreographyType.UNIT, ChoreographyType.UNIT, List.of(A));
    Choreography unit = Choreography.Unit.of();
    return List.of(
        arguments(one.sendTo(A), "self-send]: A cannot send to itself …"),
        arguments(A.selects("L", A, one), "self-send]: A cannot send to itself …"),
        arguments(unit.sendTo(A), "`unit`, but a value at one location is needed …"),
        arguments(A.decides(ONE, one, one), "`A.int`, but `A.bool` …"),
        arguments(A.decides(TRUE, one, unit), "`unit`, but `A.int` …"),
        arguments(B.binds("x", one, B::computes), "`A.int`, but `B.int` …"),
        arguments(A.binds("x", one, B::computes), "unbound]: there is no variable `x` at B …"),
        arguments(one.apply(one), "`A.int`, but a function is needed …"),
        arguments(
            Choreography.Fun.of(arrow, Choreography.SYNTAX.bind("X", x -> A.selects("L", B, x))),
            "B takes part in this function, but not in its type `unit -[A]-> unit` …"),
        arguments(
            Choreography.SYNTAX.variable(Name.of(Choreography.class, "X")),
            "no variable `X` here …"));
  }

  static List<Arguments> illTypedPrograms() {
    Behaviour one = Behaviour.Ret.of(ONE);
    Behaviour unit = Behaviour.Unit.of();
    BehaviourType.Sum units = BehaviourType.Sum.of(BehaviourType.UNIT, BehaviourType.UNIT);
    BehaviourType.Arrow arrow = BehaviourType.Arrow.of(BehaviourType.UNIT, BehaviourType.UNIT);
    Behaviour wrongBody = Behaviour.Fun.of(arrow, Behaviour.SYNTAX.bind("X", x -> one));
    Recursion<Behaviour> group =
        new Recursion<>(List.of(Name.of(Behaviour.class, "F")), List.of(wrongBody), unit);
    return List.of(
        arguments(Behaviour.Send.of(NOT_ONE, B, unit), "`int`, but `bool` …"),
        arguments(
            Behaviour.Allow.of(B, BehaviourType.UNIT, Map.of("L", one)), "`[int]`, but `unit` …"),
        arguments(Behaviour.If.of(one, unit, unit), "`[int]`, but `[bool]` …"),
        arguments(Behaviour.Left.of(units, one), "`[int]`, but `unit` …"),
        arguments(Behaviour.LetRec.of(group), "`[int]`, but `unit` …"),
        arguments(Behaviour.Fst.of(one), "`[int]`, but a product is needed …"),
        arguments(
            Behaviour.SYNTAX.variable(Name.of(Behaviour.class, "X")), "no variable `X` here …"));
  }

  @ParameterizedTest
  @MethodSource("illTypedExpressions")
  void eachPremiseOfALocalRuleIsChecked(Local expression, String excerpts) {
    assertRejected(PIROUETTE.check(expression), excerpts);
  }

  @ParameterizedTest
  @MethodSource("illTypedChoreographies")
  void eachPremiseOfAChoreographysRuleIsChecked(Choreography choreography, String excerpts) {
    assertRejected(PIROUETTE.check(choreography), excerpts);
  }

  @ParameterizedTest
  @MethodSource("illTypedPrograms")
  void eachPremiseOfANetworkProgramsRuleIsChecked(Behaviour program, String excerpts) {
    assertRejected(PIROUETTE.check(program), excerpts);
  }

  @Test
  void aClosedExpressionHasATypeWithoutALocation() {
    assertThat(shown(PIROUETTE.check(Local.Pair.of(ONE.plus(1), TRUE)))).isEqualTo("int * bool");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          if A.true then A[L] ~> B; (A.1 ~> B) else A[R] ~> B; B.2                ==> unit           ==> [int]
          let F X := (X : A.int) ~> B in F A.1                                    ==> unit           ==> [int]
          (fst (A.1, A.true), snd (B.1, B.true))                                  ==> [int]          ==> [bool]
          let X := (A.1, A.true) in X                                             ==> [int] * [bool] ==> unit
          match left A.1 with left X => right X; right Y => left (Y : A.bool)     ==> [bool] + [int] ==> unit
          match A.(left 1) with A.left x => A.x; A.right y => A.y                 ==> [int]          ==> unit
          """)
  void aProjectionHasTheProjectedType(String text, String atA, String atB) {
    Choreography choreography = accepted(PIROUETTE.parse(text));

    assertThat(shown(PIROUETTE.project(choreography, A).flatMap(PIROUETTE::check))).isEqualTo(atA);
    assertThat(shown(PIROUETTE.project(choreography, B).flatMap(PIROUETTE::check))).isEqualTo(atB);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          A.(-1 + 2) ~> B                    ==> T-Send(T-Done(TL-Op(TL-Op(TL-Int), TL-Int))) ==> |- 2 : int
          A.(let x = true in (x, []))        ==> T-Done(TL-Let(TL-Bool, TL-Pair(TL-Var, TL-Nil))) ==> x:bool |- ([] : list unit) : list unit
          A.(match left 1 with left x => x; right y => 2) ==> T-Done(TL-Match(TL-Left(TL-Int), TL-Var, TL-Int)) ==> y:unit |- 2 : int
          let A.x := A.1 in A.x              ==> T-Def(T-Done(TL-Int), T-Done(TL-Var)) ==> x:int |- x : int
          let X := () in fun (Y : A.int) => X ==> T-Let(T-Unit, T-Fun(T-Var))          ==> X:unit, Y:A.int |- X : unit
          let F X := X in F                  ==> T-LetRec(T-Fun(T-Var), T-Var)         ==> F:unit -> unit |- F : unit -> unit
          match right A.1 with left X => (); right Y => () ==> T-Match(T-Right(T-Done(TL-Int)), T-Unit, T-Unit) ==> Y:A.int |- () : unit
          match A.(right 1) with A.left x => (); A.right y => () ==> T-Case(T-Done(TL-Right(TL-Int)), T-Unit, T-Unit) ==> A.y:int |- () : unit
          """)
  void aDerivationHasOneRuleForEachSubtermUnderItsBinders(
      String text, String rules, String lastLeaf) {
    Derivation derivation = accepted(PIROUETTE.parse(text).flatMap(PIROUETTE::derive));

    assertThat(Answers.rulesOf(derivation)).isEqualTo(rules);
    assertThat(derivation.toText().lines().toList().getLast().strip()).startsWith(lastLeaf + "  [");
  }

  @Test
  void onlyTheBodyOfALetRecCountsTowardsItsLocations() {
    Choreography choreography = accepted(PIROUETTE.parse("let F X := C.1 in A[L] ~> B; ()"));

    assertThat(shown(PIROUETTE.locations(choreography))).isEqualTo("[A, B]");
  }
}
