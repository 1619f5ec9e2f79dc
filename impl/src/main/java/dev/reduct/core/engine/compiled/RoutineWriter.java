package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.Unwinding;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the method of a routine, or one of its {@link Pieces}. */
final class RoutineWriter {
  /** A JVM frame takes a unit of room, and another for this many slots. */
  private static final int SLOTS_PER_UNIT = 8;

  /** The room that the loop of a split routine takes, with a piece. */
  private static final int UNITS_OF_PIECES = 3;

  /**
   * HotSpot stops inlining into a method at 8,000 bytes. This leaves room to inline the arithmetic.
   */
  private static final int MOST_WHOLE_BYTES = 6_000;

  /** A piece takes no further statement once its main line has this many bytes. */
  private static final int PIECE_BYTES = 1_000;

  /** A piece also ends at this depth of nesting, since statements are written by recursion. */
  private static final int PIECE_DEPTH = 50;

  private final Group group;
  private final Routine routine;
  private final Code code;
  private final @Nullable Pieces pieces;
  private final Variables variables;
  private final Fuel fuel;
  private final Exits exits;
  private final Label loop = new Label();
  private int depth;
  private boolean isFull;

  RoutineWriter(Group group, Routine routine, Code code, @Nullable Pieces pieces) {
    this.group = group;
    this.routine = routine;
    this.code = code;
    this.pieces = pieces;
    this.variables = new Variables(routine);
    this.fuel = new Fuel(code, variables, routine.isTightLoop());
    this.exits = new Exits(routine, code, variables, fuel);
  }

  static MethodType typeOf(Routine routine) {
    return MethodType.methodType(routine.result.type, routine.parameterTypes());
  }

  /** Writes a routine as one method, and tells whether that is short enough to keep. */
  static boolean writeWhole(ClassBuilder owner, Group group, Routine routine) {
    if (!routine.waitsForItself()) {
      return writeMethod(owner, group, routine, routine.name, null);
    }
    String twin = routine.name + "twin";
    return writeMethod(owner, group, routine, twin, null)
        && writeMethod(owner, group, routine, routine.name, twin);
  }

  /**
   * A call in the middle of a method, however rare, makes HotSpot save its registers at the start.
   * So a recursion leaves each call that lacks fuel or room to a twin of its method.
   */
  private static boolean writeMethod(
      ClassBuilder owner, Group group, Routine routine, String name, @Nullable String twin) {
    Code code =
        routine.isEntry
            ? owner.instanceMethod("call" + routine.lambda.arity(), typeOf(routine))
            : owner.staticMethod(name, typeOf(routine));
    new RoutineWriter(group, routine, code, null).writeWhole(twin);
    boolean fits = code.size() <= MOST_WHOLE_BYTES;
    if (fits) {
      code.finish();
    }
    return fits;
  }

  private void writeWhole(@Nullable String twin) {
    Place start = Place.atStartOf(routine);
    if (twin != null) {
      fuel.leaveRareCallsTo(exits.later(() -> callTwin(twin, start)));
    }
    fuel.enter();
    if (twin == null
        && !routine.isTightLoop()
        && routine.statements.stream().anyMatch(Statement.Call.class::isInstance)) {
      code.visitVarInsn(Opcodes.ILOAD, variables.room);
      code.visitJumpInsn(
          Opcodes.IFLE, exits.later(() -> outOfRoom(routine.lambda.body().statement(), start)));
    }
    code.visitLabel(loop);
    body(start);
    exits.writePostponed();
  }

  private void callTwin(String twin, Place start) {
    for (int slot = routine.firstSlot(); slot <= routine.lambda.arity(); slot++) {
      variables.load(code, routine.parameters.of(slot), slot);
      code.cast(slot == 0 ? Slots.class : Object.class);
    }
    pushRunAndRoom(start, 0);
    code.invokeOwn(twin, typeOf(routine));
    code.visitInsn(routine.result.exit);
  }

  void writePiece(Place place, BiConsumer<RoutineWriter, Place> writing) {
    writing.accept(this, place.relabelled(this::wayTo));
    exits.writePostponed();
    code.finish();
  }

  void body(Place start) {
    statement(routine.lambda.body().statement(), start);
  }

  /** Returns a label of this piece that stands for one of an earlier piece. */
  private Label wayTo(Label elsewhere) {
    int number = Objects.requireNonNull(pieces).startingAt(elsewhere);
    Label way = exits.later(() -> code.returnInteger(number));
    pieces.alias(way, number);
    return way;
  }

  /**
   * Writes the code at a label: here, or in a new piece if this one is full. A full piece stays
   * full, so every label that a new piece jumps back to also starts a piece.
   */
  private void at(Label label, Place place, BiConsumer<RoutineWriter, Place> writing) {
    code.visitLabel(label);
    if (pieces != null && (isFull || depth > PIECE_DEPTH || code.size() > PIECE_BYTES)) {
      isFull = true;
      code.returnInteger(pieces.add(label, place, writing));
    } else {
      depth++;
      writing.accept(this, place);
      depth--;
    }
  }

  private void at(Label label, Statement statement, Place place) {
    at(label, place, (writer, there) -> writer.statement(statement, there));
  }

  /**
   * Writes the first of two statements. One without nested statements is too small for a piece of
   * its own.
   */
  private void first(Statement part, Place place) {
    if (Parts.statementsIn(part).isEmpty()) {
      statement(part, place);
    } else {
      next(part, place);
    }
  }

  private void next(Statement statement, Place place) {
    at(new Label(), statement, place);
  }

  private void outOfRoom(Statement body, Place start) {
    code.load(Kind.OBJECT, variables.run);
    code.invoke(Run.class, "noteOutOfRoom");
    exits.interpret(body, start);
  }

  private void statement(Statement statement, Place place) {
    switch (statement) {
      case Statement.Return exit -> {
        evaluate(exit, place, it -> it.push(exit.value(), resultKind(place)));
        deliver(place);
      }
      case Statement.Let let -> {
        Kind kind = routine.isSplit ? Kind.OBJECT : group.kindOfSlot(let, place.kinds());
        evaluate(let, place, it -> it.push(let.value(), kind));
        variables.store(code, kind, let.slot());
        next(let.rest(), place.with(let.slot(), kind));
      }
      case Statement.If branch -> branch(branch, place);
      case Statement.Bind bind -> bind(bind, place);
      case Statement.Call call -> call(call, place);
      case Statement.Try attempt -> attempt(attempt, place);
      case Statement.Raise raise -> raise(raise, place);

      case Statement.Halt halt -> exits.interpret(halt, place);
    }
  }

  /** Writes a statement's expressions. If a number does not fit, the statement is interpreted. */
  private void evaluate(Statement statement, Place place, Consumer<ExpressionWriter> expressions) {
    ExpressionWriter writer = new ExpressionWriter(code, variables, place.kinds());
    Label start = new Label();
    Label end = new Label();
    boolean mayCountTwice = countsNodesEarly(statement, place);
    if (mayCountTwice) {
      code.load(Kind.OBJECT, variables.run);
      code.field(Opcodes.GETFIELD, Run.class, "nodesLeft", long.class);
      code.store(Kind.NUMBER, variables.nodes);
    }
    code.visitLabel(start);
    expressions.accept(writer);
    code.visitLabel(end);
    if (writer.mayMiscast()) {
      code.visitTryCatchBlock(
          start, end, exits.stuck(), Type.getInternalName(ClassCastException.class));
    }
    if (writer.mayMisfit()) {
      Label misfit =
          exits.later(
              () -> {
                code.visitInsn(Opcodes.POP);
                if (mayCountTwice) {
                  code.load(Kind.OBJECT, variables.run);
                  code.load(Kind.NUMBER, variables.nodes);
                  code.field(Opcodes.PUTFIELD, Run.class, "nodesLeft", long.class);
                }
                exits.interpret(statement, place);
              });
      code.visitTryCatchBlock(start, end, misfit, Type.getInternalName(Numbers.Misfit.class));
    }
  }

  /** Tells whether a statement may count a node before it meets a number that does not fit. */
  private boolean countsNodesEarly(Statement statement, Place place) {
    boolean endsWithItsValue =
        statement instanceof Statement.Let
            || (statement instanceof Statement.Return && resultKind(place) == Kind.OBJECT);
    return Parts.expressionsIn(statement).stream()
        .flatMap(it -> endsWithItsValue ? Parts.operandsOf(it).stream() : Stream.of(it))
        .anyMatch(ExpressionWriter::makesNodes);
  }

  private Kind resultKind(Place place) {
    return place.target() == null ? routine.result : place.target().kind();
  }

  /** Gives the value on the stack to whatever waits for it. */
  private void deliver(Place place) {
    Place.Target target = place.target();
    if (target != null) {
      variables.store(code, target.kind(), target.slot());
      code.jump(target.rest());
    } else if (routine.isSplit) {
      variables.store(code, Kind.OBJECT, 0);
      code.returnInteger(Pieces.RETURNED);
    } else {
      fuel.leave();
      code.visitInsn(routine.result.exit);
    }
  }

  private void branch(Statement.If branch, Place place) {
    Label otherwise = new Label();
    evaluate(branch, place, it -> it.jumpUnless(branch.condition(), otherwise));
    first(branch.then(), place);
    at(otherwise, branch.otherwise(), place);
  }

  private void bind(Statement.Bind bind, Place place) {
    Kind kind = routine.isSplit ? Kind.OBJECT : group.kindOf(bind.first(), place.kinds());
    Place.Target target = new Place.Target(bind.slot(), kind, new Label());
    first(bind.first(), place.inside(bind, target));
    at(target.rest(), bind.rest(), place.with(bind.slot(), kind));
  }

  private void attempt(Statement.Try attempt, Place place) {
    Label handler = new Label();
    first(attempt.body(), place.inside(attempt, handler));
    at(handler, place, (writer, there) -> writer.handle(attempt, there));
  }

  private void handle(Statement.Try attempt, Place place) {
    exits.pushUnwinding();
    code.integer(attempt.catchesError() ? 1 : 0);
    code.invoke(Unwinding.class, "handle");
    code.visitInsn(Opcodes.DUP);
    variables.store(code, Kind.OBJECT, attempt.slot());
    code.visitJumpInsn(Opcodes.IFNULL, exits.later(() -> exits.propagate(place)));
    statement(attempt.handler(), place.with(attempt.slot(), Kind.OBJECT));
  }

  private void raise(Statement.Raise raise, Place place) {
    Expression number = raise.number();
    exits.pushUnwinding();
    if (number != null) {
      evaluate(raise, place, it -> it.push(number, Kind.OBJECT));
    }
    code.invoke(Unwinding.class, number == null ? "raiseError" : "raise");
    exits.propagate(place);
  }

  private void call(Statement.Call call, Place place) {
    Routine callee = group.callee(call);
    if (callee != null) {
      evaluate(call, place, it -> pushArguments(it, call, callee));
    }
    if (callee == routine && place.waiting().isEmpty()) {
      repeat();
      return;
    }
    if (callee == null) {
      callUnknown(call, place);
    } else {
      boolean isForwarded = callee.isSmall() && callee != routine;
      MethodType type = typeOf(callee);
      pushRunAndRoom(place, isForwarded ? 1 : 0);
      code.invokeOwn(isForwarded ? code.owner.forwarder(callee.name, type) : callee.name, type);
    }
    Kind kind = resultKind(place);
    code.convertResult(callee == null ? Kind.OBJECT : callee.result, kind, variables.run);
    if (!place.waiting().isEmpty()) {
      checkResult(call, kind, place);
    }
    deliver(place);
  }

  private void pushArguments(ExpressionWriter writer, Statement.Call call, Routine callee) {
    if (callee.firstSlot() == 0) {
      writer.push(call.function(), Kind.OBJECT);
      code.cast(Slots.class);
    } else if (ExpressionWriter.makesNodes(call.function())) {
      writer.push(call.function(), Kind.OBJECT);
      code.visitInsn(Opcodes.POP);
    }
    for (int i = 0; i < call.arguments().length; i++) {
      writer.push(call.arguments()[i], callee.parameters.of(i + 1));
    }
  }

  /** Starts the routine again, with the closure and the arguments on the stack. */
  private void repeat() {
    for (int slot = routine.lambda.arity(); slot >= routine.firstSlot(); slot--) {
      variables.store(code, routine.parameters.of(slot), slot);
    }
    if (routine.isSplit) {
      fuel.enter();
      code.returnInteger(Pieces.FIRST);
    } else {
      fuel.repeat(loop);
    }
  }

  /** Each such call has a virtual call of its own, which HotSpot can profile and inline. */
  private void callUnknown(Statement.Call call, Place place) {
    if (call.arguments().length > Entry.MAX_DIRECT) {
      evaluate(call, place, it -> it.array(Parts.expressionsIn(call)));
      code.integer(call.signature());
      pushRunAndRoom(place, 1);
      code.invoke(Dispatch.class, "apply");
      return;
    }
    evaluate(
        call,
        place,
        it -> {
          it.pushSlots(call.function());
          code.findEntry(call.signature());
          Arrays.stream(call.arguments()).forEach(argument -> it.push(argument, Kind.OBJECT));
        });
    pushRunAndRoom(place, 1);
    code.invoke(Entry.class, "call" + call.arguments().length);
  }

  private void pushRunAndRoom(Place place, int forEntry) {
    code.load(Kind.OBJECT, variables.run);
    code.visitVarInsn(Opcodes.ILOAD, variables.room);
    code.integer(units(place) + forEntry);
    code.visitInsn(Opcodes.ISUB);
  }

  /**
   * Returns the stack budget that a call takes here. It also covers the frames that the interpreter
   * would need, and their bytes.
   */
  private int units(Place place) {
    Lambda.Body body = routine.lambda.body();
    int attempts = (int) place.waiting().stream().filter(Statement.Try.class::isInstance).count();
    return attempts
        + (routine.isSplit
            ? UNITS_OF_PIECES
            : Math.max(
                1 + body.slots() / SLOTS_PER_UNIT,
                Math.ceilDiv(body.frameBytes(), Entry.BYTES_PER_UNIT)));
  }

  private void checkResult(Statement.Call call, Kind kind, Place place) {
    Label noValue =
        exits.later(
            () -> {
              code.visitInsn(kind == Kind.NUMBER ? Opcodes.POP2 : Opcodes.POP);
              exits.afterCall(call, place);
            });
    if (kind == Kind.NUMBER) {
      code.visitInsn(Opcodes.DUP2);
      code.visitInsn(Opcodes.LCONST_0);
      code.visitInsn(Opcodes.LCMP);
      code.visitJumpInsn(Opcodes.IFLT, noValue);
    } else {
      code.visitInsn(Opcodes.DUP);
      code.visitJumpInsn(Opcodes.IFNULL, noValue);
    }
  }
}
