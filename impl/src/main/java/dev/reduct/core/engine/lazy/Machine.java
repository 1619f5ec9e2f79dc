package dev.reduct.core.engine.lazy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.lazy.Entry.Blocked;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Data;
import dev.reduct.core.engine.lazy.Entry.Raised;
import dev.reduct.core.engine.lazy.Entry.Recursion;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.meter.Frames;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Krivine's machine with updates, for every form: it finds the redexes that {@link Order} chooses,
 * and has {@link Contractions} contract them.
 *
 * <p>A move yields an entry. If that is a result (a value, an exception or a blocked form), it goes
 * to the top frame; otherwise it is evaluated next.
 */
final class Machine {
  private final Order order;
  private final Entries entries;
  private final Contractions contractions;
  private final LazyStore cells;
  private final Meter meter;
  private final Frames frames;
  private @Nullable Frame stack;
  private long height;
  private int moves;

  Machine(Job job, boolean shares, LazyStore cells, JavaCalls java, Meter meter) {
    this.order = new Order(job.strategy());
    this.entries = new Entries(shares, meter);
    this.contractions = new Contractions(job.globals(), order, entries, cells, java, meter);
    this.cells = cells;
    this.meter = meter;
    this.frames = meter.frames();
  }

  /** Returns the result of {@code start}: a value that meets the demand, or raised, or blocked. */
  Entry evaluate(Entry start, Demand demand) {
    Entry focus = demanded(start, demand);
    while (true) {
      // By name, a term without a call in it can still take exponential time.
      if (++moves % Meter.STEPS_PER_POLL == 0) {
        meter.poll();
      }
      if (focus instanceof Closure closure && !closure.isValue()) {
        focus = examine((TermNode) closure.code, closure.environment);
      } else if (focus instanceof Thunk thunk) {
        focus = thunk.isEvaluated ? thunk.content : under(new Frame.Update(thunk), thunk.content);
      } else if (focus instanceof Recursion it) {
        focus = under(new Frame.Operand(it.form, it.environment, null), it.operands[0]);
      } else if (stack == null) {
        return focus;
      } else {
        Frame top = stack;
        stack = top.below;
        height--;
        if (frames.isCounting()) {
          frames.pop(focus instanceof Data data ? Bytes.ofParts(data.form) : 0);
        }
        focus = resume(top, focus);
      }
    }
  }

  /** Goes down the first operands of a term that is no value, as far as there are any. */
  private Entry examine(TermNode term, Environment<Entry> environment) {
    TermNode form = term;
    while (!form.isValue()) {
      Term it = (Term) form;
      switch (form.form()) {
        case VAR -> {
          int index = ((VarNode) form).index();
          return index < 0 ? new Blocked(form, environment) : environment.get(index);
        }
        case SHARED -> {
          return cells.shared((SharedNode) form);
        }
        case RCD, TAG, FOLD, PACK, SUCC -> {
          return entries.data(form, environment);
        }
        case CASE -> {
          return inspect(new Inspection((CaseNode) form, environment, entries));
        }
        default -> {
          if (order.leaves(it)) {
            return new Blocked(form, environment);
          }
          if (order.operands(it) == 0) {
            return orBlocked(contractions.contract(form, environment), form, environment);
          }
          push(new Frame.Operand(form, environment, null));
          if (order.demandOnOperands(it) == Demand.DEEP) {
            push(new Frame.Deepening());
          }
          form = TermNode.of(Operands.get(it, 0));
        }
      }
    }
    return new Closure(form, environment);
  }

  private Entry resume(Frame frame, Entry result) {
    if (frame instanceof Frame.Operand operand) {
      return afterOperand(operand, result);
    }
    if (frame instanceof Frame.Update update) {
      update.thunk.content = result;
      update.thunk.isEvaluated = true;
      return result;
    }
    if (result instanceof Raised) {
      return result;
    }
    if (frame instanceof Inspection inspection) {
      inspection.receive(result);
      return result.isValue() ? inspect(inspection) : inspection.blockedAtGoal();
    }
    if (frame instanceof Frame.Unmatched unmatched) {
      return new Blocked(unmatched.match.form, unmatched.match.environment, result);
    }
    if (frame instanceof Frame.Part part) {
      return afterPart(part, result);
    }
    if (result instanceof Data data && !data.isDeepValue()) {
      return data.deepValue != null ? data.deepValue : deepen(data, entries.copy(data), 0);
    }
    return result;
  }

  private Entry afterOperand(Frame.Operand frame, Entry result) {
    TermNode form = frame.form;
    Environment<Entry> environment = frame.environment;
    Entry first = frame.first;
    if (result instanceof Raised raised) {
      return contractions.handle(form, environment, raised);
    }
    if (first != null) {
      Entry contractum = result.isValue() ? contractions.contract(form, first, result) : null;
      return contractum != null ? contractum : new Blocked(form, environment, first, result);
    }
    if (result.isValue() && order.operands((Term) form) == 2) {
      push(new Frame.Operand(form, environment, result));
      return demanded(new Closure(Operands.get((Term) form, 1), environment), Demand.DEEP);
    }
    Entry contractum = result.isValue() ? contractions.contract(form, environment, result) : null;
    return contractum != null ? contractum : new Blocked(form, environment, result);
  }

  private Entry inspect(Inspection inspection) {
    return switch (inspection.proceed()) {
      case MATCHES -> new Closure(inspection.body(), inspection.bindings());
      case NO_ARM_MATCHES -> unmatched(inspection.blocked());
      case PAUSED -> under(inspection, inspection.awaited());
    };
  }

  private Entry unmatched(Blocked match) {
    Entry subject = match.operands[0];
    if (!order.finishesUnmatched(subject.isDeepValue())) {
      return match;
    }
    push(new Frame.Unmatched(match));
    return demanded(subject, Demand.DEEP);
  }

  /** Evaluates the parts of {@code copy} in place, from the one at {@code start}. */
  private Entry deepen(Data origin, Data copy, int start) {
    for (int i = start; i < copy.operands.length; i++) {
      if (!copy.operands[i].isDeepValue()) {
        push(new Frame.Part(origin, copy, i));
        return demanded(copy.operands[i], Demand.DEEP);
      }
    }
    Entry value = Entries.settled(copy);
    // `succ` of a non-number is the only data form that is stuck although its parts are values.
    if (!value.isDeepValue()) {
      return blocked(copy, 0);
    }
    if (entries.shares()) {
      origin.deepValue = value;
    }
    return value;
  }

  private Entry afterPart(Frame.Part frame, Entry result) {
    frame.copy.operands[frame.position] = result;
    return result.isValue()
        ? deepen(frame.origin, frame.copy, frame.position + 1)
        : blocked(frame.copy, frame.position);
  }

  private static Blocked blocked(Data data, int obstacle) {
    return new Blocked(data.form, data.environment, data.operands, obstacle);
  }

  private static Entry orBlocked(
      @Nullable Entry contractum, TermNode form, Environment<Entry> environment) {
    return contractum != null ? contractum : new Blocked(form, environment);
  }

  private Entry demanded(Entry entry, Demand demand) {
    return demand == Demand.DEEP ? under(new Frame.Deepening(), entry) : entry;
  }

  private Entry under(Frame frame, Entry entry) {
    push(frame);
    return entry;
  }

  private void push(Frame frame) {
    meter.checkStack(++height);
    frames.push(height);
    frame.below = stack;
    stack = frame;
  }
}
