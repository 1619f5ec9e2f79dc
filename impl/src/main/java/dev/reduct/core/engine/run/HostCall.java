package dev.reduct.core.engine.run;

import dev.reduct.core.EvaluationException;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.internal.codec.Misfit;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.stack.UserCode;
import dev.reduct.transition.Limits;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call of a Java function by a running program. During the call, functions that the program
 * passed to Java run on the program's store and meter. They also do during later calls of any Java
 * function that this call returns.
 *
 * <p>Java may keep such a function, and with it this object. So all state of the run is in a {@link
 * Turn}, which is dropped when the call ends.
 */
public final class HostCall implements Crossing.Caller {
  /** Runs the calls of one function that Java was given, and so may keep that function's code. */
  public interface Callback {
    /** Runs a job whose term is the application of the function to a value. */
    Outcome run(Job job, Meter meter);
  }

  /** The innermost call on each thread. It is set only while Java's function runs. */
  private static final ThreadLocal<@Nullable Turn> UNDER_WAY = new ThreadLocal<>();

  private final Globals globals;
  private final Limits limits;

  /** The store that the run began with, if definitions may refer to shared terms in it. */
  private final Heap definitions;

  private final Supplier<Callback> newCallback;
  private volatile @Nullable Turn turn;

  /** Prepares a call. Java may keep {@code newCallback}, so that must hold nothing of the run. */
  public HostCall(Job job, Supplier<Callback> newCallback) {
    this.globals = job.globals();
    this.limits = job.limits();
    this.definitions = job.store().nextShared() == 0 ? Heap.EMPTY : job.store();
    this.newCallback = newCallback;
  }

  /**
   * Calls {@code function} on a closed value, unless the run's journal has the answer. The store is
   * asked for only if Java calls back.
   */
  public Answer answer(
      HostNode function, Term argument, Job job, Meter meter, Supplier<Heap> storeAtCall) {
    return meter
        .journal()
        .answer(
            Answer.class,
            () -> UserCode.call(() -> ask(function, argument, job, meter, storeAtCall)));
  }

  /** All that runs Java's code, or depends on its thread, is in here. */
  private Answer ask(
      HostNode function, Term argument, Job job, Meter meter, Supplier<Heap> storeAtCall) {
    meter.poll();
    Crossing crossing = new Crossing(this, function.value(), () -> meter.allocate(1));
    Turn call = new Turn(this, job, meter, crossing, storeAtCall, UNDER_WAY.get());
    Term result;
    try {
      turn = call;
      UNDER_WAY.set(call);
      result = result(function, argument, crossing);
    } catch (EvaluationException failure) {
      result = passOn(failure);
    } finally {
      call.close();
      turn = null;
      UNDER_WAY.set(call.outer);
    }
    Answer answer = call.answer(result);
    if (result != null && TermNode.valued(result)) {
      Bytes.wordsOfData(result, meter);
    }
    return answer;
  }

  private static @Nullable Term result(HostNode function, Term argument, Crossing crossing) {
    Supplier<Term> call;
    try {
      call = function.host().prepare(argument, crossing);
    } catch (Misfit misfit) {
      return misfit.hasRightType() ? Term.Fail.of() : null;
    }
    return call.get();
  }

  /** Passes on to the program a failure of a callback that Java did not catch. Null means stuck. */
  private static @Nullable Term passOn(EvaluationException failure) {
    return switch (failure.outcome()) {
      case Outcome.Stopped stopped -> throw new LimitReached(stopped.limit());
      case Outcome.Raised raised -> raised.exception();
      default -> null;
    };
  }

  @Override
  public Function<Term, Crossing.Result> prepare(Term function) {
    Callback callback = newCallback.get();
    return argument -> {
      try {
        return callBack(callback, function, function.apply(argument));
      } catch (LimitReached reached) {
        throw new EvaluationException(new Outcomes.Stopped(reached.limit()));
      }
    };
  }

  /** A result that Java cannot decode is the program's fault, like such an argument. */
  @Override
  public RuntimeException refusal(Term value, Misfit misfit) {
    Turn call = turn;
    Heap cells = call == null ? Heap.EMPTY : call.store();
    return new EvaluationException(
        misfit.hasRightType()
            ? new Outcomes.Raised(Term.Fail.of(), cells)
            : new Outcomes.Stuck(value, cells));
  }

  private Crossing.Result callBack(Callback callback, Term function, Term call) {
    Turn holder = holderOfCells(function);
    Outcome outcome = holder == null ? null : inTurn(holder, callback, call);
    return holder == null || outcome == null
        ? new Crossing.Result(forJava(afterTheEnd(callback, call)), this)
        : new Crossing.Result(forJava(outcome), holder.caller);
  }

  private static Term forJava(Outcome outcome) {
    Term value = valueOf(outcome);
    return ((Outcomes.Returned) outcome).store().expand(value);
  }

  /** Returns the active call that has the latest state of the cells that {@code function} uses. */
  private @Nullable Turn holderOfCells(Term function) {
    Turn current = UNDER_WAY.get();
    Turn passedOn = Turn.innermost(current, it -> it.crossing.holds(function));
    Turn giver = passedOn != null ? passedOn : turn;
    if (giver == null) {
      return null;
    }
    Turn latest = Turn.innermost(current, it -> it.job.lineage() == giver.job.lineage());
    return latest != null ? latest : giver;
  }

  private @Nullable Outcome inTurn(Turn holder, Callback callback, Term call) {
    return holder.onCells(
        store -> {
          Job job = Job.ofCall(call, store, globals, holder.job.limits(), holder.job.lineage());
          return holder.callingBack(meter -> callback.run(job, meter));
        });
  }

  /**
   * Runs a function that Java kept after its call ended. It shares the meter of a running program
   * with the same limits, so that the program cannot gain fresh limits this way.
   */
  private Outcome afterTheEnd(Callback callback, Term call) {
    Heap store = CallbackStores.withoutCells(call, globals, definitions);
    Job job = Job.ofCall(call, store, globals, limits, new Lineage());
    Turn payer = Turn.innermost(UNDER_WAY.get(), it -> it.meter.limits().equals(limits));
    return payer != null
        ? payer.callingBack(meter -> callback.run(job, meter))
        : callback.run(job, new Meter(limits));
  }

  /**
   * Runs a call of an exported function. If another call of the same export waits on this thread,
   * it gets the limits that are left to that one.
   */
  public static Outcome metered(Lineage lineage, Limits limits, Function<Meter, Outcome> work) {
    Turn payer = Turn.innermost(UNDER_WAY.get(), it -> lineage.sharesLimitsWith(it.job.lineage()));
    return payer != null ? payer.onMeter(work) : work.apply(new Meter(limits));
  }

  /**
   * Runs a call of an exported function on the cells of a call that waits on this thread, which
   * then goes on with its writes. Returns null if no such call has the cells of {@code lineage}.
   */
  public static @Nullable Outcome reentered(Lineage lineage, Function<Heap, Outcome> work) {
    Turn holder = Turn.innermost(UNDER_WAY.get(), it -> it.job.lineage() == lineage);
    return holder == null ? null : holder.onCells(work.andThen(lineage::settleInside));
  }

  /** Returns the store that a run has left, if it returned or raised; else null. */
  public static @Nullable Heap storeAfter(Outcome outcome) {
    return switch (outcome) {
      case Outcomes.Returned returned -> returned.store();
      case Outcomes.Raised raised -> raised.store();
      default -> null;
    };
  }

  public static Term valueOf(Outcome outcome) {
    if (outcome instanceof Outcome.Returned returned) {
      return returned.value();
    }
    throw new EvaluationException(outcome);
  }
}
