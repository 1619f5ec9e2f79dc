package dev.reduct.core.typing;

import static dev.reduct.core.internal.CommonTypes.BOOL;
import static dev.reduct.core.internal.CommonTypes.FLOAT;
import static dev.reduct.core.internal.CommonTypes.NAT;
import static dev.reduct.core.internal.CommonTypes.STRING;
import static dev.reduct.core.internal.CommonTypes.UNIT;
import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.InertNode;
import dev.reduct.core.internal.IsZeroNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.SuccNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Booleans, numbers, operators, sequences and ascription. */
final class BaseRules extends Rules {
  private static final List<Type> COMPARABLE = List.of(NAT, BOOL, STRING);

  BaseRules(Typer typer) {
    super(typer);
  }

  Typing truthValue(Gamma gamma, BoolLitNode literal) {
    return conclude(literal.value() ? Rule.T_TRUE : Rule.T_FALSE, gamma, literal, BOOL);
  }

  Typing inert(Gamma gamma, InertNode inert) {
    return conclude(Rule.T_INERT, gamma, inert, inert.type());
  }

  //     Γ ⊢ t : T
  //  ────────────── T-Ascribe
  //  Γ ⊢ t as T : T
  Typing ascription(Gamma gamma, AscribeNode ascribe) {
    Typing subject = check(gamma, ascribe.subject(), ascribe.type(), Premise.ASCRIBED, ascribe);
    return conclude(Rule.T_ASCRIBE, gamma, ascribe, ascribe.type(), subject);
  }

  //  Γ ⊢ t1 : Unit    Γ ⊢ t2 : T
  //  ─────────────────────────── T-Seq
  //       Γ ⊢ (t1; t2) : T
  Typing sequence(Gamma gamma, SeqNode seq, @Nullable Goal goal) {
    Typing first = check(gamma, seq.first(), UNIT, Premise.STATEMENT, seq);
    Typing second = branch(gamma, seq.second(), goal);
    return conclude(Rule.T_SEQ, gamma, seq, second.type(), first, second);
  }

  //  Γ ⊢ t1 : Bool    Γ ⊢ t2 : S    Γ ⊢ t3 : T
  //  ───────────────────────────────────────── T-If
  //      Γ ⊢ if t1 then t2 else t3 : S ∨ T
  Typing conditional(Gamma gamma, IfNode term, @Nullable Goal goal) {
    Typing condition = check(gamma, term.condition(), BOOL, Premise.CONDITION, term);
    Typing yes = branch(gamma, term.thenBranch(), goal);
    Typing no = branch(gamma, term.elseBranch(), goal);
    Type type = joined(term, yes.type(), no.type(), goal);
    return conclude(
        Rule.T_IF, gamma, term, type, condition, weakened(yes, type), weakened(no, type));
  }

  Typing successor(Gamma gamma, SuccNode succ) {
    Typing operand = check(gamma, succ.operand(), NAT, Premise.SUCC_OPERAND, succ);
    return conclude(Rule.T_SUCC, gamma, succ, NAT, operand);
  }

  Typing predecessor(Gamma gamma, PredNode pred) {
    Typing operand = check(gamma, pred.operand(), NAT, Premise.PRED_OPERAND, pred);
    return conclude(Rule.T_PRED, gamma, pred, NAT, operand);
  }

  Typing zeroTest(Gamma gamma, IsZeroNode test) {
    Typing operand = check(gamma, test.operand(), NAT, Premise.IS_ZERO_OPERAND, test);
    return conclude(Rule.T_IS_ZERO, gamma, test, BOOL, operand);
  }

  //  Γ ⊢ t : Nat    Γ ⊢ t0 : T    Γ, x:Nat, y:T ⊢ t1 : T
  //  ─────────────────────────────────────────────────── T-Rec
  //   Γ ⊢ rec t of 0 ==> t0 | succ x with y ==> t1 : T
  Typing recursor(Gamma gamma, NatRecNode rec, @Nullable Goal goal) {
    Typing subject = check(gamma, rec.subject(), NAT, Premise.REC_SUBJECT, rec);
    Typing zero = branch(gamma, rec.zero(), goal);
    Goal result = goal != null ? goal : new Goal(zero.type(), Premise.REC_SUCCESSOR, rec);
    MultiOpened<Term, Term> opened =
        variables.assumeAll(rec.successor(), List.of(NAT, result.type()), gamma.stage());
    List<Name<Term>> names = opened.names();
    Gamma inner = gamma.with(names.get(0), NAT).with(names.get(1), result.type());
    Typing successor = check(inner, opened.body(), result);
    return conclude(Rule.T_REC, gamma, rec, result.type(), subject, zero, successor.under(names));
  }

  Typing operation(Gamma gamma, PrimNode prim) {
    return switch (prim.operator()) {
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER -> operation(gamma, prim, NAT, NAT);
      case LESS, AT_MOST -> operation(gamma, prim, NAT, BOOL);
      case AND, OR -> operation(gamma, prim, BOOL, BOOL);
      case CONCAT -> operation(gamma, prim, STRING, STRING);
      case TIMES_FLOAT -> operation(gamma, prim, FLOAT, FLOAT);
      case EQUAL -> equality(gamma, prim);
      case HOST_CALL -> hostCall(gamma, prim);
    };
  }

  //  f : S → T in Java    Γ ⊢ t : S
  //  ────────────────────────────── T-Prim
  //      Γ ⊢ hostcall f t : T
  private Typing hostCall(Gamma gamma, PrimNode prim) {
    if (!(prim.left() instanceof HostNode function)) {
      return operation(gamma, prim, CommonTypes.BOT, CommonTypes.BOT);
    }
    Type.Arrow type = function.host().type();
    Typing right = check(gamma, prim.right(), type.parameter(), Premise.RIGHT_OPERAND, prim);
    return conclude(Rule.T_PRIM, gamma, prim, type.result(), infer(gamma, function), right);
  }

  //  Γ ⊢ t1 : S    Γ ⊢ t2 : S
  //  ──────────────────────── T-Prim, for op : S → S → T
  //      Γ ⊢ t1 op t2 : T
  private Typing operation(Gamma gamma, PrimNode prim, Type operands, Type result) {
    Typing left = check(gamma, prim.left(), operands, Premise.LEFT_OPERAND, prim);
    Typing right = check(gamma, prim.right(), operands, Premise.RIGHT_OPERAND, prim);
    return conclude(Rule.T_PRIM, gamma, prim, result, left, right);
  }

  //  Γ ⊢ t1 : S1    Γ ⊢ t2 : S2    S1, S2 <: B    B is Nat, Bool or String
  //  ───────────────────────────────────────────────────────────────────── T-Prim
  //                          Γ ⊢ t1 == t2 : Bool
  private Typing equality(Gamma gamma, PrimNode prim) {
    Typing left = infer(gamma, prim.left());
    Typing right = infer(gamma, prim.right());
    boolean isLeftComparable = false;
    for (Type base : COMPARABLE) {
      int before = relations.unknowns().state();
      if (subtype(left.type(), base).holds()) {
        isLeftComparable = true;
        if (subtype(right.type(), base).holds()) {
          return conclude(Rule.T_PRIM, gamma, prim, BOOL, left, right);
        }
      }
      relations.unknowns().restore(before);
    }
    throw TypeErrors.incomparable(prim, left.type(), right.type(), isLeftComparable);
  }
}
