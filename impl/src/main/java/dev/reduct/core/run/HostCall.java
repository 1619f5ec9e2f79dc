package dev.reduct.core.run;

import dev.reduct.core.EvaluationException;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.internal.codec.Misfit;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call of a Java function by a running program. While it lasts, the functions that Java was
 * given run inside that program: on its store and its meter. So they do in each later call of a
 * Java function that it returns.
 */
public final class HostCall implements Crossing.Caller {
  /**
   * How a call ended.
   *
   * @param result a value or an exception; absent if the call is stuck
   * @param store the cells that callbacks could reach, if there were any callbacks
   */
  public record Answer(@Nullable Term result, @Nullable Heap store) {}

  /** Runs the calls of one function that Java was given, and so may keep that function's code. */
  public interface Callback {
    /** Runs a job whose term is the application of the function to a value. */
    Outcome run(Job job, Meter meter);
  }

  /** Callbacks nest on Java's stack, so only this many may be under way. */
  private static final int MOST_NESTED = 100;

  /** Has none of a program's cells, and gives new ones numbers that those are unlikely to have. */
  private static final Heap NO_CELLS = Heap.EMPTY.withNextLocation(Integer.MAX_VALUE / 2);

  /** The innermost call on each thread. It is set only while Java's function runs. */
  private static final ThreadLocal<@Nullable HostCall> UNDER_WAY = new ThreadLocal<>();

  private final Globals globals;
  private final Meter meter;
  private final Supplier<Callback> newCallback;
  private final Supplier<Heap> storeAtCall;
  private @Nullable Heap store;
  private @Nullable Crossing crossing;
  private volatile boolean isOver;

  /** Prepares a call. The store is asked for only if Java calls back. */
  public HostCall(
      Globals globals, Meter meter, Supplier<Callback> newCallback, Supplier<Heap> storeAtCall) {
    this.globals = globals;
    this.meter = meter;
    this.newCallback = newCallback;
    this.storeAtCall = storeAtCall;
  }

  /** Calls {@code function} on a closed value, unless the run's journal has the answer. */
  public Answer answer(HostNode function, Term argument) {
    return meter.journal().answer(Answer.class, () -> ask(function, argument));
  }

  private Answer ask(HostNode function, Term argument) {
    meter.poll();
    HostCall outer = UNDER_WAY.get();
    UNDER_WAY.set(this);
    Term result;
    try {
      result = result(function, argument);
    } catch (EvaluationException failure) {
      result = passOn(failure);
    } finally {
      UNDER_WAY.set(outer);
      end();
    }
    return new Answer(result, store);
  }

  private @Nullable Term result(HostNode function, Term argument) {
    Crossing crossing = new Crossing(this, function.value());
    this.crossing = crossing;
    Supplier<Term> call;
    try {
      call = function.host().prepare(argument, crossing);
    } catch (Misfit misfit) {
      return misfit.hasRightType() ? Term.Fail.of() : null;
    }
    Term result = call.get();
    meter.allocate(crossing.nodes());
    return result;
  }

  /** What ended a callback, and Java did not catch, goes on in the program. */
  private static @Nullable Term passOn(EvaluationException failure) {
    return switch (failure.outcome()) {
      case Outcome.Stopped stopped -> throw new LimitReached(stopped.limit());
      case Outcome.Raised raised -> raised.exception();
      default -> null;
    };
  }

  private synchronized void end() {
    isOver = true;
  }

  @Override
  public Function<Term, Crossing.Result> prepare(Term function) {
    Callback callback = newCallback.get();
    return argument -> {
      HostCall current = UNDER_WAY.get();
      HostCall runner = current != null && current.hasCellsOf(this, function) ? current : this;
      return new Crossing.Result(
          valueOf(runner.callBack(callback, function.apply(argument))), runner);
    };
  }

  /**
   * Tells whether the latest state of the cells of a function, given by a call, is with this one.
   */
  private boolean hasCellsOf(HostCall giver, Term function) {
    return (crossing != null && crossing.holds(function))
        || (!giver.isOver && meter.isInside(giver.meter));
  }

  /** A result that does not fit is the program's fault, as such an argument is. */
  @Override
  public synchronized RuntimeException refusal(Term value, Misfit misfit) {
    Heap cells = store == null ? Heap.EMPTY : store;
    return new EvaluationException(
        misfit.hasRightType()
            ? new Outcomes.Raised(Term.Fail.of(), cells)
            : new Outcomes.Stuck(value, cells));
  }

  private Outcome callBack(Callback callback, Term call) {
    Outcome outcome = isOver ? null : inTurn(callback, call);
    return outcome != null ? outcome : afterTheEnd(callback, call);
  }

  /** Callbacks take turns. Returns null if the call has ended in the meantime. */
  private synchronized @Nullable Outcome inTurn(Callback callback, Term call) {
    if (isOver) {
      return null;
    }
    Heap before = store == null ? storeAtCall.get() : store;
    Outcome outcome = nested(callback, job(call, before));
    store = storeAfter(outcome, before);
    return outcome;
  }

  /** A program that has Java call a kept function must not gain fresh limits by it. */
  private Outcome afterTheEnd(Callback callback, Term call) {
    Job job = job(call, NO_CELLS);
    HostCall current = UNDER_WAY.get();
    return current != null && current.meter.limits().equals(meter.limits())
        ? current.nested(callback, job)
        : callback.run(job, new Meter(meter.limits()));
  }

  private synchronized Outcome nested(Callback callback, Job job) {
    if (meter.nesting() >= MOST_NESTED) {
      return new Outcomes.Stopped(Limit.STACK);
    }
    Meter inner = meter.nested();
    Outcome outcome = callback.run(job, inner);
    meter.absorb(inner);
    return outcome;
  }

  private Job job(Term term, Heap start) {
    return new Job(term, start, globals, Strategy.CALL_BY_VALUE, meter.limits(), true, false);
  }

  /** Returns the store that a run has left, if it returned or raised. */
  public static Heap storeAfter(Outcome outcome, Heap otherwise) {
    return switch (outcome) {
      case Outcomes.Returned returned -> returned.store();
      case Outcomes.Raised raised -> raised.store();
      default -> otherwise;
    };
  }

  public static Term valueOf(Outcome outcome) {
    if (outcome instanceof Outcome.Returned returned) {
      return returned.value();
    }
    throw new EvaluationException(outcome);
  }
}
