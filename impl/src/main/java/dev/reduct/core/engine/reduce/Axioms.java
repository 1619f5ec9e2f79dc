package dev.reduct.core.engine.reduce;

import static dev.reduct.core.engine.reduce.Rule.E_APP_ABS;
import static dev.reduct.core.engine.reduce.Rule.E_ASCRIBE_V;
import static dev.reduct.core.engine.reduce.Rule.E_ASSIGN;
import static dev.reduct.core.engine.reduce.Rule.E_CASE_MATCH;
import static dev.reduct.core.engine.reduce.Rule.E_CASE_VARIANT;
import static dev.reduct.core.engine.reduce.Rule.E_DEREF_LOC;
import static dev.reduct.core.engine.reduce.Rule.E_FIX_BETA;
import static dev.reduct.core.engine.reduce.Rule.E_GLOBAL;
import static dev.reduct.core.engine.reduce.Rule.E_IF_FALSE;
import static dev.reduct.core.engine.reduce.Rule.E_IF_TRUE;
import static dev.reduct.core.engine.reduce.Rule.E_IS_ZERO_SUCC;
import static dev.reduct.core.engine.reduce.Rule.E_IS_ZERO_ZERO;
import static dev.reduct.core.engine.reduce.Rule.E_LET_BOX_V;
import static dev.reduct.core.engine.reduce.Rule.E_LET_V;
import static dev.reduct.core.engine.reduce.Rule.E_PRED_SUCC;
import static dev.reduct.core.engine.reduce.Rule.E_PRED_ZERO;
import static dev.reduct.core.engine.reduce.Rule.E_PRIM_V;
import static dev.reduct.core.engine.reduce.Rule.E_PROJ_LAZY;
import static dev.reduct.core.engine.reduce.Rule.E_PROJ_RCD;
import static dev.reduct.core.engine.reduce.Rule.E_REC_SUCC;
import static dev.reduct.core.engine.reduce.Rule.E_REC_ZERO;
import static dev.reduct.core.engine.reduce.Rule.E_REF_V;
import static dev.reduct.core.engine.reduce.Rule.E_SEQ_NEXT;
import static dev.reduct.core.engine.reduce.Rule.E_TAPP_TABS;
import static dev.reduct.core.engine.reduce.Rule.E_TRY_CATCH;
import static dev.reduct.core.engine.reduce.Rule.E_TRY_RAISE;
import static dev.reduct.core.engine.reduce.Rule.E_TRY_V;
import static dev.reduct.core.engine.reduce.Rule.E_UNFLD_FLD;
import static dev.reduct.core.engine.reduce.Rule.E_UNPACK_PACK;

import dev.reduct.binding.Binder;
import dev.reduct.core.Operator;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.run.Answer;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.Strategies;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.meter.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that contract a redex. Finding the redex is the engine's job.
 *
 * <p>A method takes a form and the values of its operands apart, so that no engine has to build the
 * redex. It returns null where no axiom applies.
 */
public final class Axioms {
  private static final Term UNIT = Term.UnitLit.of();

  private final Job job;
  private final CopyCounter copies;
  private final Memory memory;
  private final Meter meter;
  private final HostCall.Callback callbacks;
  private final boolean byNeed;

  /** Makes the axioms of one run. {@code callbacks} runs the functions that Java is given. */
  public Axioms(Job job, Memory memory, Meter meter, HostCall.Callback callbacks) {
    this.job = job;
    this.callbacks = callbacks;
    this.memory = memory;
    this.meter = meter;
    this.copies = memory.copies();
    this.byNeed = Strategies.shares(job.strategy());
  }

  /** Contracts a form that has no operands under the strategy. */
  public @Nullable Contraction contract(Term form) {
    return switch (TermNode.formOf(form)) {
      case GLOBAL -> global((GlobalNode) form);
      case LET, ASCRIBE -> contract(form, Operands.get(form, 0));
      default -> null;
    };
  }

  /** Contracts a form whose operands stand in it as they are to be used. */
  public @Nullable Contraction contractInPlace(Term form) {
    if (form instanceof CaseNode match) {
      return Matching.of(match, match.subject()) instanceof Match.Found arm
          ? arm(match, arm)
          : null;
    }
    if (Operands.isData(form)) {
      return null;
    }
    return switch (Operands.count(form)) {
      case 0 -> contract(form);
      case 1 -> contract(form, Operands.get(form, 0));
      default -> contract(form, Operands.get(form, 0), Operands.get(form, 1));
    };
  }

  /** Contracts a form whose one operand has become {@code v}. */
  public @Nullable Contraction contract(Term form, Term v) {
    return switch (TermNode.formOf(form)) {
      case APP -> beta(form, v, ((AppNode) form).argument());
      case TYPE_APP -> typeBeta(v, ((TypeAppNode) form).argument());
      case LET -> let((LetNode) form, v);
      case SEQ -> v instanceof UnitLitNode ? by(E_SEQ_NEXT, ((SeqNode) form).second()) : null;
      case ASCRIBE -> by(E_ASCRIBE_V, v);
      case IF -> conditional((IfNode) form, v);
      case PRED -> predecessor(v);
      case IS_ZERO -> isZero(v);
      case PRIM -> primitive((PrimNode) form, v, ((PrimNode) form).right());
      case NAT_REC -> recursor((NatRecNode) form, v);
      case PROJ -> projection(v, ((ProjNode) form).label());
      case CASE ->
          Matching.of((CaseNode) form, v) instanceof Match.Found found
              ? arm((CaseNode) form, found)
              : null;
      case UNFOLD -> v instanceof FoldNode fold ? by(E_UNFLD_FLD, fold.operand()) : null;
      case UNPACK -> unpack((UnpackNode) form, v);
      case LET_BOX -> letBox((LetBoxNode) form, v);
      case FIX -> fix((FixNode) form, v);
      case REF -> by(E_REF_V, memory.allocate(v, ((RefNode) form).annotation().getOrNull()));
      case DEREF -> dereference(v);
      case TRY, CATCH -> by(E_TRY_V, v);
      default -> null;
    };
  }

  /** Contracts a form whose two operands have become {@code v1} and {@code v2}. */
  public @Nullable Contraction contract(Term form, Term v1, Term v2) {
    if (form instanceof AppNode) {
      return beta(form, v1, v2);
    }
    return form instanceof PrimNode prim ? primitive(prim, v1, v2) : assign(v1, v2);
  }

  //  try raise n with h ⟶ h n                        E-TryRaise
  //  try e catch t ⟶ t                               E-TryCatch
  /** Contracts a form whose operand has become {@code exception}, if the form handles it. */
  public @Nullable Contraction handle(Term form, Term exception) {
    if (form instanceof TryNode attempt && exception instanceof RaiseNode raise) {
      return by(E_TRY_RAISE, attempt.handler().apply(raise.operand()));
    }
    return form instanceof CatchNode attempt ? by(E_TRY_CATCH, attempt.handler()) : null;
  }

  //  case <l=v> of ... | <l=p> ⇒ t ⟶ σ t             E-CaseVariant
  //  case v of ... | p ⇒ t ⟶ σ t                     E-CaseMatch
  /** Contracts a {@code case} to the arm that matches. */
  public Contraction arm(CaseNode form, Match.Found found) {
    copies.passing(form.arms().size());
    List<Term> bindings =
        byNeed ? memory.shareAll(found.bindings(), found.arm().body().hints()) : found.bindings();
    Rule rule = found.arm().pattern() instanceof TagPatternNode ? E_CASE_VARIANT : E_CASE_MATCH;
    copies.binding(found.arm().body());
    return new Contraction(rule, found.arm().body().instantiate(bindings), found.arm().body());
  }

  //  (λx. t) v ⟶ [x ↦ v] t                           E-AppAbs
  private @Nullable Contraction beta(Term form, Term function, Term argument) {
    if (!(function instanceof LamNode lam)) {
      return null;
    }
    copies.applying(form, lam.body(), argument);
    return substitute(E_APP_ABS, lam.body(), argument);
  }

  //  let x = v in t ⟶ [x ↦ v] t                      E-LetV
  private Contraction let(LetNode form, Term subject) {
    copies.passing();
    copies.binding(form.body());
    return substitute(E_LET_V, form.body(), subject);
  }

  //  (λX. t) [T] ⟶ [X ↦ T] t                         E-TappTabs
  private @Nullable Contraction typeBeta(Term function, Type argument) {
    return function instanceof TypeLamNode lam ? enter(E_TAPP_TABS, lam.body(), argument) : null;
  }

  //  if true then t else u ⟶ t                       E-IfTrue
  //  if false then t else u ⟶ u                      E-IfFalse
  private @Nullable Contraction conditional(IfNode form, Term condition) {
    if (!(condition instanceof BoolLitNode bool)) {
      return null;
    }
    copies.passing();
    return bool.value() ? by(E_IF_TRUE, form.thenBranch()) : by(E_IF_FALSE, form.elseBranch());
  }

  //  pred 0 ⟶ 0                                      E-PredZero
  //  pred (succ n) ⟶ n                               E-PredSucc
  private static @Nullable Contraction predecessor(Term number) {
    Term n = underSuccessor(number);
    if (n != null) {
      return by(E_PRED_SUCC, n);
    }
    return number instanceof NatLitNode ? by(E_PRED_ZERO, number) : null;
  }

  //  iszero 0 ⟶ true                                 E-IsZeroZero
  //  iszero (succ n) ⟶ false                         E-IsZeroSucc
  private static @Nullable Contraction isZero(Term number) {
    if (number instanceof NatLitNode n && n.isZero()) {
      return by(E_IS_ZERO_ZERO, Primitives.TRUE);
    }
    boolean isSuccessor = number instanceof NatLitNode || number instanceof SuccNode;
    return isSuccessor ? by(E_IS_ZERO_SUCC, Primitives.FALSE) : null;
  }

  //  v1 op v2 ⟶ the result of op                     E-PrimV
  private @Nullable Contraction primitive(PrimNode form, Term left, Term right) {
    Term result =
        form.operator() == Operator.HOST_CALL && left instanceof HostNode function
            ? callJava(function, right)
            : Primitives.apply(form.operator(), left, right, meter);
    return result == null ? null : by(E_PRIM_V, result);
  }

  private @Nullable Term callJava(HostNode function, Term argument) {
    // Java may keep the supplier, which therefore must not hold these axioms and their memory.
    HostCall.Callback engine = callbacks;
    Answer answer =
        new HostCall(job, () -> engine)
            .answer(function, memory.expand(argument), job, meter, memory::lend);
    if (byNeed && meter.boundsAllocation()) {
      answer.weigh(meter);
    }
    if (answer.changes() != null) {
      memory.takeCells(answer.changes());
    }
    return answer.result();
  }

  //  rec 0 of 0 ⇒ t | succ x with y ⇒ u ⟶ t          E-RecZero
  //  rec succ n of ... ⟶ [x ↦ n, y ↦ rec n of ...] u  E-RecSucc
  private @Nullable Contraction recursor(NatRecNode form, Term number) {
    Term predecessor = underSuccessor(number);
    if (predecessor == null) {
      return number instanceof NatLitNode ? by(E_REC_ZERO, form.zero()) : null;
    }
    Term n = substitutable(predecessor);
    Term rest = substitutable(new NatRecNode(n, form.zero(), form.successor(), form.spanOrNull()));
    copies.jumping();
    copies.binding(form.successor());
    return new Contraction(
        E_REC_SUCC, form.successor().instantiate(List.of(n, rest)), form.successor());
  }

  //  {..., l=v, ...}.l ⟶ v                           E-ProjRcd
  //  {|t, u|}.l ⟶ t    {|t, u|}.r ⟶ u                E-ProjLazy
  private @Nullable Contraction projection(Term subject, String label) {
    if (subject instanceof LazyPairNode pair) {
      copies.jumping();
      return switch (label) {
        case "l" -> by(E_PROJ_LAZY, pair.left());
        case "r" -> by(E_PROJ_LAZY, pair.right());
        default -> null;
      };
    }
    Term field = subject instanceof RcdNode record ? record.fields().find(label) : null;
    return field == null ? null : by(E_PROJ_RCD, field);
  }

  //  let {X, x} = {*T, v} in t ⟶ [X ↦ T, x ↦ v] t    E-UnpackPack
  private @Nullable Contraction unpack(UnpackNode form, Term subject) {
    if (!(subject instanceof PackNode pack)) {
      return null;
    }
    Term payload = substitutable(pack.payload());
    copies.binding(form.body());
    Term body = form.body().instantiate(pack.witness()).instantiate(payload);
    return new Contraction(E_UNPACK_PACK, body, form.body());
  }

  //  let box u = box t in w ⟶ [u ↦ t] w              E-LetBoxV
  private @Nullable Contraction letBox(LetBoxNode form, Term subject) {
    return subject instanceof BoxNode box ? enter(E_LET_BOX_V, form.body(), box.body()) : null;
  }

  //  fix (λx. t) ⟶ [x ↦ fix (λx. t)] t               E-FixBeta
  private @Nullable Contraction fix(FixNode form, Term function) {
    if (!(function instanceof LamNode lam)) {
      return null;
    }
    Term itself = form.operand() == function ? form : new FixNode(function, form.spanOrNull());
    return enter(E_FIX_BETA, lam.body(), itself);
  }

  //  !l | μ ⟶ μ(l) | μ                               E-DerefLoc
  private @Nullable Contraction dereference(Term location) {
    Heap.Cell cell = location instanceof LocNode l ? memory.cell(l.index()) : null;
    return cell == null ? null : by(E_DEREF_LOC, cell.content());
  }

  //  l := v | μ ⟶ unit | μ[l ↦ v]                    E-Assign
  private @Nullable Contraction assign(Term location, Term value) {
    return location instanceof LocNode l && memory.assign(l.index(), value)
        ? by(E_ASSIGN, UNIT)
        : null;
  }

  //  x ⟶ t, if x is defined as t                     E-Global
  private @Nullable Contraction global(GlobalNode name) {
    Term value = job.globals().valueOf(name);
    if (value == null) {
      return null;
    }
    // Under this strategy a definition was not evaluated when it was made.
    boolean isThunk = job.strategy() == Strategy.STRONG_CALL_BY_NEED;
    return by(E_GLOBAL, isThunk ? memory.shareDefinition(name, value) : value);
  }

  /** Contracts to the body of a binder, which takes the place of the call in progress. */
  private <V> Contraction enter(Rule rule, Binder<V, Term> binder, V argument) {
    copies.jumping();
    copies.binding(binder);
    return new Contraction(rule, binder.instantiate(argument), binder);
  }

  private Contraction substitute(Rule rule, Binder<Term, Term> binder, Term argument) {
    Term term = byNeed ? memory.share(argument, binder.hint()) : argument;
    return new Contraction(rule, binder.instantiate(term), binder);
  }

  private Term substitutable(Term term) {
    return byNeed ? memory.share(term) : term;
  }

  /** Returns the n of {@code succ n}, which may be written as a numeral; else null. */
  private static @Nullable Term underSuccessor(Term number) {
    if (number instanceof NatLitNode n) {
      return n.isZero() ? null : n.previous();
    }
    return number instanceof SuccNode succ ? succ.operand() : null;
  }

  private static Contraction by(Rule rule, Term contractum) {
    return new Contraction(rule, contractum, null);
  }
}
