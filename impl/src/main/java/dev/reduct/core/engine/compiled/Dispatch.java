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
import dev.reduct.meter.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls a function that is not known, with arguments of one signature. */
@SuppressWarnings("NullAway") // The signature tells which arguments are there.
final class Dispatch extends Entry {
  /** The room that the methods of this class may take between two compiled functions. */
  private static final int OWN_ROOM = 5;

  private static final Dispatch[] BY_SIGNATURE =
      IntStream.range(0, 2 << Signature.MAX_ARITY).mapToObj(Dispatch::new).toArray(Dispatch[]::new);

  private final int signature;
  private final int count;

  private Dispatch(int signature) {
    this.signature = signature;
    this.count = Signature.arity(signature);
  }

  /** Returns the function's own entry if the call fits it exactly, and otherwise a dispatch. */
  static Entry entry(Object function, int signature) {
    Entry entry = own(Slots.expect(function), signature);
    return entry != null ? entry : inexact((Slots) function, signature);
  }

  /**
   * One term too many is how a monadic action is made and run at once, so entries take that too.
   */
  private static Entry inexact(Slots function, int signature) {
    Shape shape = function.shape;
    Entry entry =
        shape.core == Shape.Core.CLOSURE && Signature.plus(shape.signature, false) == signature
            ? shape.lambda.entry
            : null;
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

  /** Leaves one more term for the function that a call without a value will give. */
  static @Nullable Object awaitLast(Object last, Run run) {
    return await(Signature.ONE_TERM, new Object[] {Data.Unit.UNIT, last}, run);
  }

  /**
   * Mostly a closure is given too few arguments. This part is small, so that HotSpot can inline it.
   */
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
    Shape shape = ((Slots) function).shape;
    int further = Signature.arity(shape.signature) - count;
    if (shape.core != Shape.Core.CLOSURE
        || further <= 0
        || shape.signature >> further != signature) {
      return inGeneral(function, a, b, c, d, e, f, run, room);
    }
    run.countNodes(Meter.nodesOf(count));
    return row(shape.lambda.partial(count), function, a, b, c, d, e, f);
  }

  /** The other common ways to give too few arguments, or too many, make no array either. */
  private @Nullable Object inGeneral(
      Object function,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Run run,
      int room) {
    int missing = Partials.missing(function);
    int taken = Signature.common(missing, signature);
    Slots callee = (Slots) function;
    if (taken < Signature.arity(missing)) {
      return Partials.given(callee) + taken < Slots.LARGE
          ? extended(callee, a, b, c, d, e, run)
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

  /** Returns a partial application with further arguments, all of which fit its fields. */
  private Slots extended(Slots old, Object a, Object b, Object c, Object d, Object e, Run run) {
    int given = Partials.given(old);
    Shape shape = old.lambda().partial(given + count);
    run.countNodes(Meter.nodesOf(given + count));
    return switch (given) {
      case 1 -> row(shape, old.first, old.second, a, b, c, d, e);
      case 2 -> row(shape, old.first, old.second, old.get(2), a, b, c, d);
      case 3 -> row(shape, old.first, old.second, old.get(2), old.get(3), a, b, c);
      case 4 -> row(shape, old.first, old.second, old.get(2), old.get(3), old.get(4), a, b);
      default ->
          row(shape, old.first, old.second, old.get(2), old.get(3), old.get(4), old.get(5), a);
    };
  }

  /** Returns slots of the values before the first null. */
  private static Slots row(
      Shape shape, Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
    if (e != null) {
      return Slots.large(shape, a, b, c, d, e, f, g, null);
    }
    return c == null ? Slots.small(shape, a, b) : Slots.medium(shape, a, b, c, d);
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
