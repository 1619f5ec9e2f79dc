package dev.reduct.core.engine.strategy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Match;
import dev.reduct.core.engine.reduce.Matching;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.strategy.Move.Hole;
import dev.reduct.core.engine.strategy.Move.Premise;
import dev.reduct.core.engine.strategy.Move.Result;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The judgment {@code t ⇓ r} under any {@link Plan}. In the rules, ⇓f is the plan's own for
 * functions, and a premise in brackets is there if the plan says so.
 */
public final class Rules {
  private final Axioms axioms;
  private final Memory memory;

  public Rules(Axioms axioms, Memory memory) {
    this.axioms = axioms;
    this.memory = memory;
  }

  /** Returns the first move in the evaluation of {@code term}. */
  public Move evaluate(Plan plan, Term term) {
    if (term instanceof SharedNode reference) {
      return force(plan, reference);
    }
    if (!isEliminator(term)) {
      return finish(plan, term);
    }
    if (plan == Plan.APPLICATIVE) {
      return innermost(term);
    }
    return switch (TermNode.formOf(term)) {
      case APP -> application(plan, term);
      case LET, ASCRIBE -> withArgument(plan, term, 0);
      case CASE ->
          plan.isStrict
              ? operand(plan.forOperandsOf(term), term, 0, form -> match(plan, form, null))
              : match(plan, term, null);
      default -> operands(plan, term, 0);
    };
  }

  //  t1 ⇓f λx. t    [t2 ⇓ u]    [x ↦ u] t ⇓ r        t1 ⇓f n    [n ⇓ r1]    [t2 ⇓ r2]
  //  ────────────────────────────────────────        ────────────────────────────────
  //                 t1 t2 ⇓ r                                 t1 t2 ⇓ r1 r2
  private Move application(Plan plan, Term app) {
    return operand(
        plan.forOperandsOf(app),
        app,
        0,
        form ->
            Operands.get(form, 0) instanceof LamNode
                ? withArgument(plan, form, 1)
                : finish(plan, form));
  }

  private Move withArgument(Plan plan, Term redex, int position) {
    return plan.isStrict
        ? operand(plan, redex, position, form -> contract(plan, form))
        : contract(plan, redex);
  }

  //  t1 ⇓f v1  ...  tn ⇓f vn    F[v1 ... vn] ⟶ t    t ⇓ r
  //  ────────────────────────────────────────────────────
  //                   F[t1 ... tn] ⇓ r
  private Move operands(Plan plan, Term form, int position) {
    if (position == Operands.count(form)) {
      return contract(plan, form);
    }
    return operand(
        plan.forOperandsOf(form),
        form,
        position,
        next -> isReady(next, position) ? operands(plan, next, position + 1) : finish(plan, next));
  }

  //  t1 ⇓ r1  ...  tn ⇓ rn    F[r1 ... rn] ⟶ t    t ⇓ r       every part, under binders too
  //  ──────────────────────────────────────────────────
  //                   F[t1 ... tn] ⇓ r
  private Move innermost(Term term) {
    return parts(
        Plan.APPLICATIVE,
        term,
        false,
        form -> {
          boolean waits = form instanceof PrimNode && !isReady(form, Operands.count(form) - 1);
          Contraction found = waits ? null : axioms.contractInPlace(form);
          return found == null
              ? new Result(form)
              : new Move.Contract(form, found, Plan.APPLICATIVE);
        });
  }

  /** Evaluates what the arms must see, until one matches or the part just {@code tried} blocks. */
  private Move match(Plan plan, Term form, @Nullable Match tried) {
    Match match = Matching.of((CaseNode) form, Operands.get(form, 0));
    if (!(match instanceof Match.Blocked blocked) || match.equals(tried)) {
      return contract(plan, form);
    }
    Iterator<Integer> path = blocked.path().iterator();
    return inspect(plan.forOperandsOf(form), form, 0, path, next -> match(plan, next, match));
  }

  private Move inspect(
      Plan plan, Term form, int position, Iterator<Integer> path, Function<Term, Move> then) {
    Term part = Operands.get(form, position);
    Supplier<Move> first =
        () ->
            path.hasNext()
                ? inspect(plan, part, path.next(), path, Result::new)
                : evaluate(plan, part);
    return new Premise(
        plan,
        part,
        new Hole(form, position, null, null),
        first,
        result -> then.apply(Operands.replace(form, position, result)));
  }

  /** Evaluates one operand in place, and goes on with the new form. */
  private Move operand(Plan plan, Term form, int position, Function<Term, Move> then) {
    return inspect(plan, form, position, Collections.emptyIterator(), then);
  }

  /** A shared term is taken to its head once. What lies deeper is reduced in each copy. */
  private Move force(Plan plan, SharedNode reference) {
    if (!plan.shares()) {
      // It is left from an earlier run by need.
      return evaluate(plan, memory.expand(reference));
    }
    Term content = memory.shared(reference);
    return new Premise(
        Plan.NEED,
        content,
        new Hole(reference, 0, null, null),
        () -> evaluate(Plan.NEED, content),
        result -> finish(plan, update(reference, result)));
  }

  /** The parts of data and the arguments of a stuck head are shared, since each use copies them. */
  private Term update(SharedNode reference, Term result) {
    Deque<Term> arguments = new ArrayDeque<>();
    Term head = memory.shareParts(result);
    for (; head instanceof AppNode app; head = app.function()) {
      arguments.push(app.argument());
    }
    for (Term argument : arguments) {
      head = head.apply(memory.share(argument));
    }
    memory.update(reference, head);
    return head;
  }

  private Move contract(Plan plan, Term form) {
    Contraction found = axioms.contractInPlace(form);
    return found == null ? finish(plan, form) : new Move.Contract(form, found, plan);
  }

  /** Goes on into a form that no axiom contracts, as far as the plan does. */
  private Move finish(Plan plan, Term form) {
    if (!plan.enters(form)) {
      return new Result(form);
    }
    if (form instanceof BoxNode) {
      // Its thunks may mention a variable whose binder is about to be closed.
      return new Result(memory.expand(form));
    }
    return plan == Plan.VALUE && form instanceof AppNode
        ? operand(plan, form, 1, Result::new)
        : parts(plan, form, isEliminator(form), Result::new);
  }

  /**
   * Evaluates every part. If the first is {@code blocking}, its head has been evaluated already.
   */
  private Move parts(Plan plan, Term form, boolean blocking, Function<Term, Move> then) {
    Dissection parts = memory.copies().dissect(form);
    return parts.size() == 0
        ? then.apply(form)
        : part(plan, new Hole(form, 0, parts, null), blocking, then);
  }

  private Move part(Plan plan, Hole hole, boolean blocking, Function<Term, Move> then) {
    Dissection parts = Objects.requireNonNull(hole.parts());
    Term part = parts.part(hole.position());
    int next = hole.position() + 1;
    return new Premise(
        plan,
        part,
        hole,
        () -> blocking ? finish(plan, part) : evaluate(plan, part),
        result ->
            next < parts.size()
                ? part(
                    plan,
                    new Hole(hole.form(), next, parts, new Finished(result, hole.before())),
                    false,
                    then)
                : then.apply(parts.assemble(Finished.followedBy(hole.before(), result))));
  }

  private static boolean isEliminator(Term form) {
    return form instanceof GlobalNode
        || (Operands.count(form) > 0 && !Operands.isData(form) && !Order.isEffect(form));
  }

  private static boolean isReady(Term form, int position) {
    Demand demand = form instanceof PrimNode ? Demand.DEEP : Demand.HEAD;
    return Order.meets(Operands.get(form, position), demand);
  }
}
