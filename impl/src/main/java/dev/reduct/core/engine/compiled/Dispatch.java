package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Partials;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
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
    Entry entry =
        function instanceof Slots slots && slots.shape.signature == signature
            ? slots.lambda().entry
            : null;
    return entry != null ? entry : BY_SIGNATURE[signature];
  }

  static @Nullable Object apply(Object[] row, int signature, Run run, int room) {
    return BY_SIGNATURE[signature].otherwise(row, run, room);
  }

  @Override
  public @Nullable Object call1(Object function, Object a, Run run, int room) {
    return wantsMore(function)
        ? Slots.small(partial(function, 1, run), function, a)
        : super.call1(function, a, run, room);
  }

  @Override
  public @Nullable Object call2(Object function, Object a, Object b, Run run, int room) {
    if (takesOnly(function, 1)) {
      Object result = entry(function, first(1)).call1(function, a, run, room - OWN_ROOM);
      return then(result, b, run, room);
    }
    return wantsMore(function)
        ? Slots.medium(partial(function, 2, run), function, a, b, null)
        : super.call2(function, a, b, run, room);
  }

  @Override
  public @Nullable Object call3(Object function, Object a, Object b, Object c, Run run, int room) {
    if (takesOnly(function, 2)) {
      Object result = entry(function, first(2)).call2(function, a, b, run, room - OWN_ROOM);
      return then(result, c, run, room);
    }
    if (takesOnly(function, 1)) {
      Object result = entry(function, first(1)).call1(function, a, run, room - OWN_ROOM);
      return then(result, b, c, run, room);
    }
    return wantsMore(function)
        ? Slots.medium(partial(function, 3, run), function, a, b, c)
        : super.call3(function, a, b, c, run, room);
  }

  @Override
  protected @Nullable Object otherwise(Object[] row, Run run, int room) {
    int missing = Partials.missing(row[0]);
    int taken = Signature.common(missing, signature);
    Object[] locals = Partials.spread(row, taken);
    if (taken < Signature.arity(missing)) {
      return Partials.of(locals, run);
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
    Lambda lambda = ((Slots) locals[0]).lambda();
    Entry entry = lambda.entry;
    if (entry != null) {
      return entry.enter(locals, run, room);
    }
    run.unwinding.resumeAt(Calls.of(lambda.signature), locals);
    return null;
  }

  private int first(int count) {
    return Signature.take(signature, count);
  }

  private int last(int count) {
    return Signature.drop(signature, Signature.arity(signature) - count);
  }

  private boolean takesOnly(Object function, int count) {
    return Partials.missing(function) == first(count);
  }

  /** Tells whether the function is a closure with further parameters after these. */
  private boolean wantsMore(Object function) {
    int wanted = Partials.missing(function);
    int given = Signature.arity(signature);
    return ((Slots) function).shape.core == Shape.Core.CLOSURE
        && Signature.arity(wanted) > given
        && Signature.take(wanted, given) == signature;
  }

  /** Counts a partial application of a closure, and returns its shape. */
  private static Shape partial(Object closure, int given, Run run) {
    run.countNode();
    return ((Slots) closure).lambda().partial(given);
  }

  /** Applies the result of a call to the argument that was left over. */
  private @Nullable Object then(@Nullable Object function, Object a, Run run, int room) {
    return function == null
        ? await(last(1), new Object[] {Data.Unit.UNIT, a}, run)
        : entry(function, last(1)).call1(function, a, run, room - OWN_ROOM);
  }

  private @Nullable Object then(@Nullable Object function, Object a, Object b, Run run, int room) {
    return function == null
        ? await(last(2), new Object[] {Data.Unit.UNIT, a, b}, run)
        : entry(function, last(2)).call2(function, a, b, run, room - OWN_ROOM);
  }

  private static @Nullable Object await(int signature, Object[] row, Run run) {
    if (!run.unwinding.isRaising()) {
      run.unwinding.addFrame(Calls.awaitingFunction(signature), row);
    }
    return null;
  }
}
