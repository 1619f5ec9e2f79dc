package dev.reduct.core.engine.lazy;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.lazy.Entry.Cell;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Raised;
import dev.reduct.core.engine.lazy.Entry.Recursion;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.reduce.Primitives;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Frames;
import dev.reduct.meter.Meter;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The axioms of {@link dev.reduct.core.engine.reduce.Axioms}, with an environment ρ for the
 * substitution. A method returns the contractum, or null where no axiom applies.
 *
 * <p>Fuel counts the rules through which a program can loop: E-FixBeta, E-RecSucc, and each that
 * runs the code in a value, since a cell can hold code that reads that cell.
 */
final class Contractions {
  private static final Entry UNIT = Closure.of(Term.UnitLit.of());
  private static final Entry TRUE = Closure.of(Primitives.TRUE);
  private static final Entry FALSE = Closure.of(Primitives.FALSE);

  /** A binding to a delayed term, and a share of the environment that it keeps. */
  private static final int EARLIER_ARGUMENT = 112;

  private final Globals globals;
  private final Order order;
  private final Entries entries;
  private final LazyStore cells;
  private final JavaCalls java;
  private final Meter meter;
  private final Frames frames;
  private final IdentityHashMap<GlobalNode, Entry> definitions = new IdentityHashMap<>(4);

  Contractions(
      Globals globals, Order order, Entries entries, LazyStore cells, JavaCalls java, Meter meter) {
    this.globals = globals;
    this.order = order;
    this.entries = entries;
    this.cells = cells;
    this.java = java;
    this.meter = meter;
    this.frames = meter.frames();
  }

  /** Contracts a form that has no operands under the strategy. */
  @Nullable Entry contract(TermNode form, Environment<Entry> rho) {
    return switch (form.form()) {
      case GLOBAL -> definitions.computeIfAbsent((GlobalNode) form, this::definition);
      case LET -> let((LetNode) form, rho);
      case ASCRIBE -> new Closure(((AscribeNode) form).subject(), rho);
      case FAIL -> new Raised((Term) form);
      default -> null;
    };
  }

  /** Contracts a form whose one operand has become {@code v}. */
  @Nullable Entry contract(TermNode form, Environment<Entry> rho, Entry v) {
    return switch (form.form()) {
      case APP -> beta(v, (AppNode) form, rho);
      case TYPE_APP -> typeBeta(v, ((TypeAppNode) form).argument(), rho);
      case SEQ -> sequence((SeqNode) form, rho, v);
      case ASCRIBE, TRY, CATCH -> v;
      case IF -> conditional((IfNode) form, rho, v);
      case PRED -> isZero(v) ? v : Entries.predecessor(v);
      case IS_ZERO -> zeroTest(v);
      case PRIM -> shortCircuit((PrimNode) form, rho, v);
      case NAT_REC -> recursor((NatRecNode) form, rho, v);
      case PROJ -> projection(v, ((ProjNode) form).label());
      case UNFOLD -> v.head() instanceof FoldNode ? Entries.part(v, 0) : null;
      case UNPACK -> unpack((UnpackNode) form, rho, v);
      case LET_BOX -> letBox((LetBoxNode) form, rho, v);
      case FIX -> fix((FixNode) form, v);
      case REF -> reference((RefNode) form, rho, v);
      case DEREF -> dereference(v);
      case RAISE -> v.head() instanceof NatLitNode n ? new Raised(Term.Raise.of(n)) : null;
      default -> null;
    };
  }

  /**
   * Contracts an operator or an assignment whose operands have become {@code v1} and {@code v2}.
   */
  @Nullable Entry contract(TermNode form, Entry v1, Entry v2) {
    return form instanceof PrimNode prim ? primitive(prim.operator(), v1, v2) : assign(v1, v2);
  }

  //  try raise n with h ⟶ h n                        E-TryRaise
  //  try e catch t ⟶ t                               E-TryCatch
  /** Returns what a form becomes when its operand raises: its handler, or else the exception. */
  Entry handle(TermNode form, Environment<Entry> rho, Raised raised) {
    if (form instanceof TryNode attempt && raised.exception instanceof RaiseNode raise) {
      return new Closure(attempt.handler().apply(raise.operand()), rho);
    }
    return form instanceof CatchNode attempt ? new Closure(attempt.handler(), rho) : raised;
  }

  //  x ⟶ t, if x is defined as t                     E-Global
  private @Nullable Entry definition(GlobalNode name) {
    Term value = globals.valueOf(name);
    if (value == null) {
      return null;
    }
    // Sharing a definition cannot be observed while normal order shares other terms too.
    return order.isNormal() ? entries.shared(Closure.of(value)) : Closure.of(value);
  }

  //  let x = t in u ⟶ [x ↦ t] u                      E-LetV
  private Entry let(LetNode form, Environment<Entry> rho) {
    entries.countLinks(1);
    return bind(form.body(), rho, entries.delayed(form.subject(), rho));
  }

  //  (λx. t) u ⟶ [x ↦ u] t                           E-AppAbs
  private @Nullable Entry beta(Entry function, AppNode form, Environment<Entry> rho) {
    if (!(function instanceof Closure closure && closure.code instanceof LamNode lam)) {
      return null;
    }
    countCall();
    if (frames.isCounting()) {
      countArguments(form, lam);
    }
    return bind(lam.body(), closure.environment, entries.delayed(form.argument(), rho));
  }

  //  (λX. t) [T] ⟶ [X ↦ T] t                         E-TappTabs
  private @Nullable Entry typeBeta(Entry function, Type argument, Environment<Entry> rho) {
    if (!(function instanceof Closure closure && closure.code instanceof TypeLamNode lam)) {
      return null;
    }
    countCall();
    return bind(lam.body(), closure.environment, Entries.type(argument, rho));
  }

  //  (unit; t) ⟶ t                                   E-SeqNext
  private static @Nullable Entry sequence(SeqNode form, Environment<Entry> rho, Entry first) {
    return first.head() instanceof UnitLitNode ? new Closure(form.second(), rho) : null;
  }

  //  if true then t else u ⟶ t                       E-IfTrue
  //  if false then t else u ⟶ u                      E-IfFalse
  private static @Nullable Entry conditional(IfNode form, Environment<Entry> rho, Entry condition) {
    return condition.head() instanceof BoolLitNode bool
        ? new Closure(bool.value() ? form.thenBranch() : form.elseBranch(), rho)
        : null;
  }

  //  iszero 0 ⟶ true                                 E-IsZeroZero
  //  iszero (succ n) ⟶ false                         E-IsZeroSucc
  private static @Nullable Entry zeroTest(Entry number) {
    if (isZero(number)) {
      return TRUE;
    }
    return Entries.predecessor(number) == null ? null : FALSE;
  }

  //  true && t ⟶ t    false && t ⟶ false             E-PrimV, and the same for ||
  private static @Nullable Entry shortCircuit(PrimNode form, Environment<Entry> rho, Entry left) {
    if (!(left.head() instanceof BoolLitNode bool)) {
      return null;
    }
    return bool.value() == (form.operator() == Operator.AND)
        ? new Closure(form.right(), rho)
        : left;
  }

  //  v1 op v2 ⟶ the result of op                     E-PrimV
  private @Nullable Entry primitive(Operator operator, Entry v1, Entry v2) {
    if (operator == Operator.HOST_CALL && v1.head() instanceof HostNode function) {
      if (order.isNormal() && entries.shares()) {
        throw new JavaCalls.SharingShows();
      }
      return java.call(function, v2);
    }
    if (!(v1 instanceof Closure left && v2 instanceof Closure right)) {
      return null;
    }
    Term result = Primitives.apply(operator, (Term) left.code, (Term) right.code, meter);
    return result == null ? null : Closure.of(result);
  }

  //  rec 0 of 0 ⇒ t | succ x with y ⇒ u ⟶ t          E-RecZero
  //  rec succ n of ... ⟶ [x ↦ n, y ↦ rec n of ...] u  E-RecSucc
  private @Nullable Entry recursor(NatRecNode form, Environment<Entry> rho, Entry number) {
    Entry n = Entries.predecessor(number);
    if (n == null) {
      return isZero(number) ? new Closure(form.zero(), rho) : null;
    }
    countCall();
    Entry rest = entries.shared(new Recursion(form, rho, n));
    return new Closure(MultiBinderNode.of(form.successor()).indexedBody(), rho.with(n).with(rest));
  }

  //  {..., l=t, ...}.l ⟶ t                           E-ProjRcd
  //  {|t, u|}.l ⟶ t    {|t, u|}.r ⟶ u                E-ProjLazy
  private @Nullable Entry projection(Entry subject, String label) {
    if (subject instanceof Closure closure && closure.code instanceof LazyPairNode pair) {
      return switch (label) {
        case "l" -> forced(pair.left(), closure);
        case "r" -> forced(pair.right(), closure);
        default -> null;
      };
    }
    int position =
        subject.head() instanceof RcdNode record ? record.fields().labels().indexOf(label) : -1;
    return position < 0 ? null : Entries.part(subject, position);
  }

  //  let {X, x} = {*T, t} in u ⟶ [X ↦ T, x ↦ t] u    E-UnpackPack
  private @Nullable Entry unpack(UnpackNode form, Environment<Entry> rho, Entry subject) {
    if (!(subject.head() instanceof PackNode pack)) {
      return null;
    }
    entries.countLinks(2);
    Entry witness = Entries.type(pack.witness(), Entries.environmentOf(subject));
    Binder<Term, Term> body = BinderNode.of(form.body()).indexedBody();
    return bind(body, rho.with(witness), Entries.part(subject, 0));
  }

  //  let box u = box t in w ⟶ [u ↦ t] w              E-LetBoxV
  private @Nullable Entry letBox(LetBoxNode form, Environment<Entry> rho, Entry subject) {
    return subject instanceof Closure closure && closure.code instanceof BoxNode box
        ? bind(form.body(), rho, forced(box.body(), closure))
        : null;
  }

  //  fix (λx. t) ⟶ [x ↦ fix (λx. t)] t               E-FixBeta
  private @Nullable Entry fix(FixNode form, Entry function) {
    if (!(function instanceof Closure closure && closure.code instanceof LamNode lam)) {
      return null;
    }
    countCall();
    return bind(lam.body(), closure.environment, new Recursion(form, Entries.EMPTY, function));
  }

  //  ref v | μ ⟶ l | μ[l ↦ v]                        E-RefV
  private Entry reference(RefNode form, Environment<Entry> rho, Entry content) {
    Type type = form.annotationOrNull();
    return cells.allocate(content, type == null ? null : Entries.type(type, rho));
  }

  //  !l | μ ⟶ μ(l) | μ                               E-DerefLoc
  private @Nullable Entry dereference(Entry location) {
    Cell cell = cells.at(location);
    return cell == null ? null : cell.content;
  }

  //  l := v | μ ⟶ unit | μ[l ↦ v]                    E-Assign
  private @Nullable Entry assign(Entry location, Entry value) {
    Cell cell = cells.at(location);
    if (cell == null) {
      return null;
    }
    cell.content = value;
    return UNIT;
  }

  private static boolean isZero(Entry number) {
    return number.head() instanceof NatLitNode n && n.isZero();
  }

  private static Entry bind(Binder<?, Term> binder, Environment<Entry> rho, Entry argument) {
    return new Closure(BinderNode.of(binder).indexedNode(), rho.with(argument));
  }

  /** Returns the code that a lazy pair or a box has held back. */
  private Entry forced(Term code, Closure holder) {
    countCall();
    return new Closure(code, holder.environment);
  }

  /**
   * Charges for the bindings of a call. For a curried function that includes the earlier arguments,
   * whose frames have been popped.
   */
  private void countArguments(AppNode form, LamNode function) {
    frames.hold(Frames.BINDING);
    if (!(BinderNode.of(function.body()).indexedNode() instanceof LamNode)) {
      for (Term rest = form.function(); rest instanceof AppNode app; rest = app.function()) {
        frames.hold(EARLIER_ARGUMENT);
      }
    }
  }

  private void countCall() {
    frames.call(0);
    meter.step();
    meter.allocate(1);
  }
}
