package dev.reduct.core.engine.step;

import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Match;
import dev.reduct.core.engine.reduce.Matching;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.Context.Parts;
import dev.reduct.core.engine.step.Context.Role;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Finds each redex from where the last one was (Danvy and Nielsen's refocusing), so that a step
 * does not cost the depth of the term.
 *
 * <p>The invariant: the current term is {@code context.plug(focus)}, and nothing to the left of the
 * focus can step. Each method makes one move, and returns what it has learnt about the new focus.
 */
final class Stepper extends Stepping {
  private enum Phase {
    /** Nothing is known about the focus. */
    UNKNOWN,
    /** The focus has just replaced a redex. */
    CONTRACTED,
    /** The focus meets the demand. */
    VALUE,
    EXCEPTION,
    /** The focus is a normal form, which blocks any form whose operand it is. */
    NORMAL,
    RETURNED,
    RAISED,
    STUCK
  }

  private static final int NO_PART = -1;

  private final Order order;

  private Phase phase = Phase.UNKNOWN;
  private Term focus;
  private Demand demand;
  private Context context;
  private int entered;

  Stepper(Job job, Meter meter, boolean watched, @Nullable Tally tally) {
    super(job, meter, watched, tally);
    this.order = new Order(job.strategy());
    this.focus = job.term();
    this.demand = order.demandOnResult(job.deep());
    this.context = new Context(focus, demand);
  }

  @Override
  Outcome outcome() {
    Term result = context.plug(focus, memory::update);
    Heap store = memory.finalStore(job, result);
    return switch (phase) {
      case RETURNED -> new Outcomes.Returned(result, store);
      case RAISED -> new Outcomes.Raised(result, store);
      default -> new Outcomes.Stuck(result, store);
    };
  }

  @Override
  boolean step() {
    Phase now = phase;
    while (true) {
      switch (now) {
        case UNKNOWN -> now = examine();
        case VALUE -> now = resume();
        case EXCEPTION -> now = unwind();
        case NORMAL -> now = resumeFromNormal();
        case CONTRACTED -> {
          phase = Phase.UNKNOWN;
          return true;
        }
        case RETURNED, RAISED, STUCK -> {
          phase = now;
          return false;
        }
      }
    }
  }

  // Going down.

  private Phase examine() {
    Term term = focus;
    if (Order.meets(term, demand)) {
      return Phase.VALUE;
    }
    if (order.leaves(term)) {
      return blocked(term, NO_PART);
    }
    if (order.operands(term) > 0) {
      copies.building(term);
      Term first = Operands.get(term, 0);
      Demand wanted = order.demandOnOperands(term);
      return Order.meets(first, wanted)
          ? afterOperand(term, 0, null, first)
          : enter(Role.OPERAND, term, 0, null, first, wanted);
    }
    return switch (TermNode.formOf(term)) {
      case FAIL -> Phase.EXCEPTION;
      case SHARED -> force((SharedNode) term);
      case CASE -> inspect((CaseNode) term);
      default -> contractOrBlock(axioms.contract(term), term, null, null);
    };
  }

  /** Goes on in {@code form}, whose operand at {@code position} has become {@code value}. */
  private Phase afterOperand(Term form, int position, @Nullable Finished before, Term value) {
    int count = order.operands(form);
    Demand wanted = order.demandOnOperands(form);
    Finished done = before;
    Term last = value;
    for (int next = position + 1; next < count; next++) {
      done = new Finished(last, done);
      last = Operands.get(form, next);
      if (!Order.meets(last, wanted)) {
        return enter(Role.OPERAND, form, next, done, last, wanted);
      }
    }
    if (Operands.isData(form)) {
      return build(Operands.replace(form, 0, Finished.followedBy(done, last)));
    }
    if (form instanceof RaiseNode && last instanceof NatLitNode) {
      focus = Operands.replace(form, 0, last);
      return Phase.EXCEPTION;
    }
    Contraction contraction =
        done == null ? axioms.contract(form, last) : axioms.contract(form, done.nearest(), last);
    return contractOrBlock(contraction, form, done, last);
  }

  // {@code succ} of a non-number is the only data form that is stuck although its parts are values.
  private Phase build(Term data) {
    focus = data;
    return TermNode.valued(data) ? Phase.VALUE : blocked(data, NO_PART);
  }

  /** Contracts a lazy {@code case}, or moves to the part of its subject that an arm must see. */
  private Phase inspect(CaseNode form) {
    return switch (Matching.of(form, form.subject())) {
      case Match.Found found -> contractOrBlock(axioms.arm(form, found), form, null, null);
      case Match.Failed failed ->
          order.finishesUnmatched(TermNode.valued(form.subject()))
              ? enter(Role.INSPECTED, form, 0, null, form.subject(), Demand.DEEP)
              : blocked(form, NO_PART);
      case Match.Blocked blocked -> {
        enter(Role.INSPECTED, form, 0, null, form.subject(), Demand.HEAD);
        for (int position : blocked.path()) {
          enter(Role.INSPECTED, focus, position, null, Operands.get(focus, position), Demand.HEAD);
        }
        yield Phase.UNKNOWN;
      }
    };
  }

  private Phase force(SharedNode reference) {
    Term content = memory.shared(reference);
    if (TermNode.valued(content) || order.isNormal()) {
      focus = content;
      return Phase.UNKNOWN;
    }
    return enter(Role.FORCED, reference, 0, null, content, Demand.HEAD);
  }

  private Phase enter(
      Role role, Term form, int position, @Nullable Finished before, Term subterm, Demand wanted) {
    return enter(new Context(role, form, position, before, demand, context), subterm, wanted);
  }

  private Phase enter(Context frame, Term subterm, Demand wanted) {
    meter.checkStack(frame.depth);
    copies.push(frame.position, frame.depth);
    // A term that is small as a graph can take long to walk, without a step.
    if (++entered % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
    context = frame;
    focus = subterm;
    demand = wanted;
    return Phase.UNKNOWN;
  }

  // Contracting.

  /** Replaces {@code form}, whose operands have become {@code before} and {@code last}. */
  private Phase contractOrBlock(
      @Nullable Contraction contraction,
      Term form,
      @Nullable Finished before,
      @Nullable Term last) {
    if (contraction != null && !watched) {
      return contracted(contraction, contraction.term());
    }
    Term redex = last == null ? form : Operands.replace(form, 0, Finished.followedBy(before, last));
    if (contraction == null) {
      return blocked(redex, NO_PART);
    }
    describe(contraction.rule().title(), context, redex, contraction.term());
    return contracted(contraction, contraction.term());
  }

  private Phase contracted(@Nullable Contraction contraction, Term contractum) {
    count(contraction, context.depth);
    focus = contractum;
    return Phase.CONTRACTED;
  }

  // Going up.

  private Phase resume() {
    Context frame = context;
    Term value = focus;
    return switch (frame.role) {
      case OPERAND -> afterOperand(leave().form, frame.position, frame.before, value);
      case INSPECTED -> {
        copies.replacing(frame.form);
        focus = leave().fill(value);
        yield Phase.UNKNOWN;
      }
      case FORCED -> update((SharedNode) leave().form, memory.shareParts(value));
      case DEEPENED -> update((SharedNode) leave().form, value);
      case PART -> blocked(value, NO_PART);
      case ROOT -> order.isNormal() ? blocked(value, NO_PART) : returned(value);
    };
  }

  private Phase update(SharedNode reference, Term value) {
    memory.update(reference, value);
    focus = value;
    return Order.meets(value, demand)
        ? Phase.VALUE
        : enter(Role.DEEPENED, reference, 0, null, value, Demand.DEEP);
  }

  private Phase returned(Term value) {
    focus = job.strategy() == Strategy.CALL_BY_NEED ? memory.shareParts(value) : value;
    return Phase.RETURNED;
  }

  private Phase unwind() {
    if (context.isRoot()) {
      return Phase.RAISED;
    }
    Context frame = leave();
    Term exception = focus;
    if (frame.isShared()) {
      // If a part raises, the shared term keeps its evaluated head.
      if (frame.role == Role.FORCED) {
        memory.update((SharedNode) frame.form, exception);
      }
      return Phase.EXCEPTION;
    }
    Contraction handled = axioms.handle(frame.form, exception);
    if (handled != null) {
      return contractOrBlock(handled, frame.form, null, exception);
    }
    if (watched) {
      String rule = Congruences.lifting(frame.form, frame.position, exception);
      describe(rule, context, frame.fill(exception), exception);
    }
    return contracted(null, exception);
  }

  private Context leave() {
    copies.pop(focus);
    Context frame = context;
    context = frame.outer;
    demand = frame.demand;
    return frame;
  }

  // Normal order.

  /**
   * Gives up on the head of {@code term}. Normal order goes on into its parts, but not into the one
   * at the position {@code normal}.
   */
  private Phase blocked(Term term, int normal) {
    focus = term;
    if (!order.isNormal()) {
      return Phase.STUCK;
    }
    Dissection dissection = copies.dissect(term);
    return dissection.size() == 0
        ? Phase.NORMAL
        : enterPart(term, new Parts(dissection, normal), 0, null);
  }

  private Phase enterPart(Term form, Parts parts, int position, @Nullable Finished before) {
    Context frame = new Context.InParts(form, position, before, demand, parts, context);
    enter(frame, parts.dissection().part(position), Demand.HEAD);
    return position == parts.normal() ? Phase.NORMAL : Phase.UNKNOWN;
  }

  private Phase resumeFromNormal() {
    if (context.isRoot()) {
      return Phase.RETURNED;
    }
    Context frame = leave();
    Parts parts = frame.parts();
    if (parts == null) {
      copies.replacing(frame.form);
      return blocked(frame.fill(focus), frame.position);
    }
    if (frame.position + 1 < parts.dissection().size()) {
      return enterPart(frame.form, parts, frame.position + 1, new Finished(focus, frame.before));
    }
    focus = frame.fill(focus);
    return Phase.NORMAL;
  }
}
