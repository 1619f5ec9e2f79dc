package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Assembler;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.Unwinding;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the ways in which a routine ends without a value. They go after the method's main line,
 * and most of their work into helpers, so that the method stays small enough to be inlined.
 */
final class Exits {
  private final Routine routine;
  private final Code code;
  private final Variables variables;
  private final Fuel fuel;
  private final Assembler.Listing listing;
  private final Liveness liveness = new Liveness();
  private final List<Runnable> postponed = new ArrayList<>();
  private @Nullable Label stuck;

  Exits(Routine routine, Code code, Variables variables, Fuel fuel) {
    this.fuel = fuel;
    this.routine = routine;
    this.code = code;
    this.variables = variables;
    this.listing = routine.listing();
  }

  /** Returns the label of code that will be written after the main line. */
  Label later(Runnable writing) {
    Label label = new Label();
    postponed.add(
        () -> {
          code.visitLabel(label);
          writing.run();
        });
    return label;
  }

  /** Returns the label of a handler that gives up. */
  Label stuck() {
    if (stuck == null) {
      stuck =
          later(
              () -> {
                code.typed(Opcodes.NEW, GiveUp.class);
                code.visitInsn(Opcodes.DUP);
                code.invoke(
                    Opcodes.INVOKESPECIAL,
                    GiveUp.class,
                    "<init>",
                    MethodType.methodType(void.class));
                code.visitInsn(Opcodes.ATHROW);
              });
    }
    return stuck;
  }

  void writePostponed() {
    postponed.forEach(Runnable::run);
  }

  void pushUnwinding() {
    code.load(Kind.OBJECT, variables.run);
    code.field(Opcodes.GETFIELD, Run.class, "unwinding", Unwinding.class);
  }

  /** Hands a statement to the interpreter. */
  void interpret(Statement statement, Place place) {
    Unwinding.Site site = new Unwinding.Site(listing.starts().get(statement), frames(place, null));
    save(site, statement, place);
  }

  /** Goes on after a call that gave no value. */
  void afterCall(Statement.Call call, Place place) {
    if (place.handler() != null) {
      pushUnwinding();
      code.invoke(Unwinding.class, "isRaising");
      code.visitJumpInsn(Opcodes.IFNE, place.handler());
    }
    save(new Unwinding.Site(null, frames(place, call)), null, place);
  }

  /** Passes on an exception that has been raised. */
  void propagate(Place place) {
    if (place.handler() != null) {
      code.jump(place.handler());
    } else {
      leave();
    }
  }

  private void leave() {
    if (routine.isSplit) {
      code.returnInteger(Pieces.LEFT);
      return;
    }
    fuel.leave();
    code.none(routine.result);
    code.visitInsn(routine.result.exit);
  }

  /** The interpreter keeps a frame for a call and for a {@code try}, and jumps for the rest. */
  private List<Instruction> frames(Place place, Statement.@Nullable Call call) {
    Stream<Statement.Waiting> attempts =
        place.waiting().stream().filter(Statement.Try.class::isInstance);
    return Stream.<Statement>concat(Stream.ofNullable(call), attempts)
        .map(statement -> Objects.requireNonNull(listing.sites().get(statement)))
        .toList();
  }

  private void save(Unwinding.Site site, @Nullable Statement next, Place place) {
    if (routine.isSplit) {
      code.rareConstant(site);
      code.load(Kind.OBJECT, Variables.ARRAY);
      code.load(Kind.OBJECT, variables.run);
      code.invoke(ArrayFrames.class, "save");
      code.visitInsn(Opcodes.IRETURN);
    } else {
      saveVariables(site, next == null ? 0 : liveness.before(next), place);
    }
  }

  private void saveVariables(Unwinding.Site site, long itsSlots, Place place) {
    long live =
        place.waiting().stream().mapToLong(liveness::after).reduce(itsSlots, (a, b) -> a | b);
    int[] slots = BitSet.valueOf(new long[] {live}).stream().toArray();
    List<Class<?>> parameters = new ArrayList<>(List.of(Unwinding.class));
    pushUnwinding();
    for (int slot : slots) {
      variables.load(code, place.kinds().of(slot), slot);
      parameters.add(place.kinds().of(slot).type);
    }
    Code saver = code.invokeNew(MethodType.methodType(void.class, parameters));
    leave();
    writeSaver(saver, site, slots, place.kinds());
  }

  private void writeSaver(Code saver, Unwinding.Site site, int[] slots, Kinds kinds) {
    Label done = new Label();
    saver.load(Kind.OBJECT, 0);
    saver.invoke(Unwinding.class, "isRaising");
    saver.visitJumpInsn(Opcodes.IFNE, done);
    saver.load(Kind.OBJECT, 0);
    if (site.step() == null) {
      // A deep recursion saves each frame here. With the site as a constant, HotSpot can drop the
      // locals that are not kept.
      saver.constant(site, Unwinding.Site.class);
    } else {
      saver.rareConstant(site);
      saver.cast(Unwinding.Site.class);
    }
    saver.newArray(routine.lambda.body().size());
    if (slots.length == 0 || slots[0] != 0) {
      // The interpreter finds the start of a loop by its closure.
      saver.setElement(0, () -> saver.rareConstant(routine.standIn));
    }
    int next = 1;
    for (int slot : slots) {
      Kind kind = kinds.of(slot);
      int variable = next;
      saver.setElement(
          slot,
          () -> {
            saver.load(kind, variable);
            saver.box(kind);
          });
      next += kind.width();
    }
    saver.invoke(Unwinding.class, "save");
    saver.visitLabel(done);
    saver.visitInsn(Opcodes.RETURN);
    saver.finish();
  }
}
