package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Closure;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Partial;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.meter.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls a function that is not known, with arguments of one signature. */
final class Dispatch extends Entry {
  /** The room that the methods of this class may take between two compiled functions. */
  private static final int OWN_ROOM = 2;

  private static final Dispatch[] BY_SIGNATURE =
      IntStream.range(0, 2 << Signature.MAX_ARITY).mapToObj(Dispatch::new).toArray(Dispatch[]::new);

  private final int signature;

  private Dispatch(int signature) {
    this.signature = signature;
  }

  /** Returns the function's own entry if the call fits it exactly, and otherwise a dispatch. */
  static Entry entry(Object function, int signature) {
    Entry entry = null;
    if (function instanceof Closure closure) {
      entry = closure.lambda.signature == signature ? closure.lambda.entry : null;
    } else if (function instanceof Partial partial && partial.missing == signature) {
      entry = partial.closure.lambda.entry;
    }
    return entry != null ? entry : BY_SIGNATURE[signature];
  }

  static @Nullable Object apply(Object[] row, int signature, Run run, int room) {
    return BY_SIGNATURE[signature].otherwise(row, run, room);
  }

  @Override
  public @Nullable Object call1(Object function, Object a, Run run, int room) {
    return function instanceof Closure closure && wantsMore(closure)
        ? partial(closure, a, null, null, run)
        : super.call1(function, a, run, room);
  }

  @Override
  public @Nullable Object call2(Object function, Object a, Object b, Run run, int room) {
    if (function instanceof Closure closure && wantsMore(closure)) {
      return partial(closure, a, b, null, run);
    }
    if (Partial.missing(function) != Signature.take(signature, 1)) {
      return super.call2(function, a, b, run, room);
    }
    Entry entry = entry(function, Signature.take(signature, 1));
    return thenLast(entry.call1(function, a, run, room - OWN_ROOM), b, run, room);
  }

  @Override
  public @Nullable Object call3(Object function, Object a, Object b, Object c, Run run, int room) {
    if (function instanceof Closure closure && wantsMore(closure)) {
      return partial(closure, a, b, c, run);
    }
    if (Partial.missing(function) != Signature.take(signature, 2)) {
      return super.call3(function, a, b, c, run, room);
    }
    Entry entry = entry(function, Signature.take(signature, 2));
    return thenLast(entry.call2(function, a, b, run, room - OWN_ROOM), c, run, room);
  }

  @Override
  protected @Nullable Object otherwise(Object[] row, Run run, int room) {
    int missing = Partial.missing(row[0]);
    int taken = Signature.common(missing, signature);
    Object[] locals = Partial.spread(row, taken);
    if (taken < Signature.arity(missing)) {
      run.countNodes(Meter.nodesOf(locals.length - 1));
      return new Partial(locals, locals.length - 1);
    }
    Object result = callExactly(locals, run, room - OWN_ROOM);
    if (taken == row.length - 1) {
      return result;
    }
    Object[] surplus = Arrays.copyOfRange(row, taken, row.length);
    int rest = Signature.drop(signature, taken);
    if (result == null) {
      return await(rest, surplus, run);
    }
    surplus[0] = result;
    return apply(surplus, rest, run, room - OWN_ROOM);
  }

  /**
   * Leaves a call of an uncompiled lambda to the interpreter, which counts calls to find hot ones.
   */
  private static @Nullable Object callExactly(Object[] locals, Run run, int room) {
    Lambda lambda = ((Closure) locals[0]).lambda;
    Entry entry = lambda.entry;
    if (entry != null) {
      return entry.enter(locals, run, room);
    }
    run.unwinding.resumeAt(Calls.of(lambda.signature), locals);
    return null;
  }

  private boolean wantsMore(Closure closure) {
    int wanted = closure.lambda.signature;
    int given = Signature.arity(signature);
    return Signature.arity(wanted) > given && Signature.take(wanted, given) == signature;
  }

  private Partial partial(
      Closure closure, Object a, @Nullable Object b, @Nullable Object c, Run run) {
    run.countNode();
    int missing = Signature.drop(closure.lambda.signature, Signature.arity(signature));
    return new Partial(closure, missing, a, b, c);
  }

  /** Applies the result of a call to the one argument that was left over. */
  private @Nullable Object thenLast(@Nullable Object function, Object last, Run run, int room) {
    int rest = Signature.drop(signature, Signature.arity(signature) - 1);
    return function == null
        ? await(rest, new Object[] {Data.Unit.UNIT, last}, run)
        : entry(function, rest).call1(function, last, run, room - OWN_ROOM);
  }

  private static @Nullable Object await(int signature, Object[] row, Run run) {
    if (!run.unwinding.isRaising()) {
      run.unwinding.addFrame(Calls.awaitingFunction(signature), row);
    }
    return null;
  }
}
