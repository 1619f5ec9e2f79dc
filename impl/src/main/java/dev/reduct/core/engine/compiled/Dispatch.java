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
@SuppressWarnings("NullAway") // The signature tells which arguments are there.
final class Dispatch extends Entry {
  /** The room that the methods of this class may take between two compiled functions. */
  private static final int OWN_ROOM = 4;

  private static final Dispatch[] BY_SIGNATURE =
      IntStream.range(0, 2 << Signature.MAX_ARITY).mapToObj(Dispatch::new).toArray(Dispatch[]::new);

  private final int signature;

  private Dispatch(int signature) {
    this.signature = signature;
  }

  /** Returns the function's own entry if the call fits it exactly, and otherwise a dispatch. */
  static Entry entry(Object function, int signature) {
    Entry entry = own(Slots.expect(function), signature);
    return entry != null ? entry : BY_SIGNATURE[signature];
  }

  // Apart, these two are small enough for HotSpot to inline even where they are seldom called.
  private static @Nullable Entry own(Slots function, int signature) {
    return function.shape.signature == signature ? function.lambda().entry : null;
  }

  /** Applies the first of {@code row} to the others, however many they are. */
  static @Nullable Object apply(Object[] row, int signature, Run run, int room) {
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

  /** In {@code f a (g b)}, the call {@code f a} comes first, and mostly gives just this. */
  @Override
  public @Nullable Object call1(Object function, Object a, Run run, int room) {
    Shape partial = ((Slots) function).shape.afterOne(signature);
    if (partial == null) {
      return otherwise(function, a, null, null, null, null, null, run, room);
    }
    run.countNode();
    return Slots.small(partial, function, a);
  }

  /** The common ways to give too few arguments, or too many, make no array. */
  @Override
  protected @Nullable Object otherwise(
      Object function,
      Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      Run run,
      int room) {
    int missing = Partials.missing(function);
    int taken = Signature.common(missing, signature);
    Slots callee = (Slots) function;
    if (taken < Signature.arity(missing)) {
      return Partials.given(callee) + taken < Slots.MEDIUM
          ? partial(callee, taken, a, b, c, run)
          : apply(Partials.row(function, a, b, c, d, e, f), signature, run, room);
    }
    Entry entry = callee.lambda().entry;
    if (entry == null || missing == signature) {
      return apply(Partials.row(function, a, b, c, d, e, f), signature, run, room);
    }
    Object result = call(entry, taken, function, a, b, c, d, e, run, room - OWN_ROOM);
    int rest = Signature.drop(signature, taken);
    return switch (taken) {
      case 1 -> then(result, rest, b, c, d, e, f, run, room);
      case 2 -> then(result, rest, c, d, e, f, null, run, room);
      case 3 -> then(result, rest, d, e, f, null, null, run, room);
      case 4 -> then(result, rest, e, f, null, null, null, run, room);
      default -> then(result, rest, f, null, null, null, null, run, room);
    };
  }

  /** Returns a partial application that has at most three arguments in all. */
  private static Slots partial(Slots function, int taken, Object a, Object b, Object c, Run run) {
    int given = Partials.given(function);
    Shape shape = function.lambda().partial(given + taken);
    run.countNode();
    return switch (given) {
      case 0 ->
          b == null ? Slots.small(shape, function, a) : Slots.medium(shape, function, a, b, c);
      case 1 -> Slots.medium(shape, function.first, function.second, a, b);
      default -> Slots.medium(shape, function.first, function.second, function.get(2), a);
    };
  }

  /** Applies the result of a call to the arguments that were left over. */
  private static @Nullable Object then(
      @Nullable Object function,
      int signature,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Run run,
      int room) {
    if (function == null) {
      return await(signature, Partials.row(Data.Unit.UNIT, a, b, c, d, e), run);
    }
    Entry entry = entry(function, signature);
    return call(entry, Signature.arity(signature), function, a, b, c, d, e, run, room - OWN_ROOM);
  }

  private static @Nullable Object call(
      Entry entry,
      int count,
      Object function,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Run run,
      int room) {
    return switch (count) {
      case 1 -> entry.call1(function, a, run, room);
      case 2 -> entry.call2(function, a, b, run, room);
      case 3 -> entry.call3(function, a, b, c, run, room);
      case 4 -> entry.call4(function, a, b, c, d, run, room);
      default -> entry.call5(function, a, b, c, d, e, run, room);
    };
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

  private static @Nullable Object await(int signature, Object[] row, Run run) {
    if (!run.unwinding.isRaising()) {
      run.unwinding.addFrame(Calls.awaitingFunction(signature), row);
    }
    return null;
  }
}
