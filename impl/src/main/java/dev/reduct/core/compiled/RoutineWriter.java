package dev.reduct.core.compiled;

import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Entry;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.Parts;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Statement;
import dev.reduct.core.code.Unwinding;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the static method of a routine. */
final class RoutineWriter {
  /** A JVM frame takes a unit of room, and another for this many slots. */
  private static final int SLOTS_PER_UNIT = 8;

  private final Group group;
  private final Routine routine;
  private final Code code;
  private final Variables variables;
  private final Fuel fuel;
  private final Exits exits;
  private final Label loop = new Label();

  RoutineWriter(ClassBuilder owner, Group group, Routine routine) {
    this.group = group;
    this.routine = routine;
    this.code = owner.staticMethod(routine.name, typeOf(routine));
    this.variables = new Variables(routine);
    this.fuel = new Fuel(code, variables, routine.isTightLoop());
    this.exits = new Exits(owner, routine, code, variables, fuel);
  }

  static MethodType typeOf(Routine routine) {
    return MethodType.methodType(routine.result.type, routine.parameterTypes());
  }

  void write() {
    Statement body = routine.lambda.body().statement();
    Place start = Place.atStartOf(routine);
    fuel.enter();
    if (!routine.isTightLoop()
        && routine.statements.stream().anyMatch(Statement.Call.class::isInstance)) {
      code.visitVarInsn(Opcodes.ILOAD, variables.room);
      code.visitJumpInsn(Opcodes.IFLE, exits.later(() -> outOfRoom(body, start)));
    }
    code.visitLabel(loop);
    statement(body, start);
    exits.writePostponed();
    code.finish();
  }

  private void outOfRoom(Statement body, Place start) {
    code.load(Kind.OBJECT, variables.run);
    code.invoke(Run.class, "countOverflow");
    exits.interpret(body, start);
  }

  private void statement(Statement statement, Place place) {
    switch (statement) {
      case Statement.Return exit -> {
        evaluate(exit, place, it -> it.push(exit.value(), resultKind(place)));
        deliver(place);
      }
      case Statement.Let let -> {
        Kind kind = place.kinds().of(let.value());
        evaluate(let, place, it -> it.push(let.value(), kind));
        code.store(kind, variables.of(let.slot()));
        statement(let.rest(), place.with(let.slot(), kind));
      }
      case Statement.If branch -> branch(branch, place);
      case Statement.Bind bind -> bind(bind, place);
      case Statement.Call call -> call(call, place);
      case Statement.Try attempt -> attempt(attempt, place);
      case Statement.Raise raise -> raise(raise, place);
      case Statement.Unroll unroll -> exits.interpret(unroll, place);
      case Statement.Halt halt -> exits.interpret(halt, place);
    }
  }

  /** Writes a statement's expressions. If a number does not fit, the statement is interpreted. */
  private void evaluate(Statement statement, Place place, Consumer<ExpressionWriter> expressions) {
    ExpressionWriter writer = new ExpressionWriter(code, variables, place.kinds());
    Label start = new Label();
    Label end = new Label();
    code.visitLabel(start);
    expressions.accept(writer);
    code.visitLabel(end);
    if (writer.mayMisfit()) {
      Label misfit =
          exits.later(
              () -> {
                code.visitInsn(Opcodes.POP);
                exits.interpret(statement, place);
              });
      code.visitTryCatchBlock(start, end, misfit, Type.getInternalName(Numbers.Misfit.class));
    }
  }

  private Kind resultKind(Place place) {
    return place.target() == null ? routine.result : place.target().kind();
  }

  /** Gives the value on the stack to whatever waits for it. */
  private void deliver(Place place) {
    Place.Target target = place.target();
    if (target == null) {
      fuel.leave();
      code.visitInsn(routine.result.exit);
    } else {
      code.store(target.kind(), variables.of(target.slot()));
      code.jump(target.rest());
    }
  }

  private void branch(Statement.If branch, Place place) {
    Label otherwise = new Label();
    evaluate(branch, place, it -> it.push(branch.condition(), Kind.TRUTH));
    code.visitJumpInsn(Opcodes.IFEQ, otherwise);
    statement(branch.then(), place);
    code.visitLabel(otherwise);
    statement(branch.otherwise(), place);
  }

  private void bind(Statement.Bind bind, Place place) {
    Kind kind = group.kindOf(bind.first(), place.kinds());
    Place.Target target = new Place.Target(bind.slot(), kind, new Label());
    statement(bind.first(), place.inside(bind, target));
    code.visitLabel(target.rest());
    statement(bind.rest(), place.with(bind.slot(), kind));
  }

  private void attempt(Statement.Try attempt, Place place) {
    Label handler = new Label();
    statement(attempt.body(), place.inside(attempt, handler));
    code.visitLabel(handler);
    exits.pushUnwinding();
    code.integer(attempt.catchesError() ? 1 : 0);
    code.invoke(Unwinding.class, "handle");
    code.visitInsn(Opcodes.DUP);
    code.store(Kind.OBJECT, variables.of(attempt.slot()));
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
      pushRunAndRoom(place, 0);
      code.invokeOwn(callee.name, typeOf(callee));
    }
    Kind kind = resultKind(place);
    code.convertResult(callee == null ? Kind.OBJECT : callee.result, kind, variables.run);
    if (!place.waiting().isEmpty()) {
      checkResult(call, kind, place);
    }
    deliver(place);
  }

  private void pushArguments(ExpressionWriter writer, Statement.Call call, Routine callee) {
    writer.push(call.function(), Kind.OBJECT);
    code.cast(Closure.class);
    for (int i = 0; i < call.arguments().length; i++) {
      writer.push(call.arguments()[i], callee.parameters.of(i + 1));
    }
  }

  /** Starts the routine again, with the closure and the arguments on the stack. */
  private void repeat() {
    for (int slot = routine.lambda.arity(); slot >= 0; slot--) {
      code.store(routine.parameters.of(slot), variables.of(slot));
    }
    fuel.repeat(loop);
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
          it.push(call.function(), Kind.OBJECT);
          code.visitInsn(Opcodes.DUP);
          code.integer(call.signature());
          code.invoke(Dispatch.class, "entry");
          code.visitInsn(Opcodes.SWAP);
          Arrays.stream(call.arguments()).forEach(argument -> it.push(argument, Kind.OBJECT));
        });
    pushRunAndRoom(place, 1);
    code.invoke(Entry.class, "call" + call.arguments().length);
  }

  /** A waiting statement takes a unit too, so the room bounds the frames of the interpreter. */
  private void pushRunAndRoom(Place place, int forEntry) {
    int frame =
        Math.max(place.waiting().size(), 1 + routine.lambda.body().slots() / SLOTS_PER_UNIT);
    code.load(Kind.OBJECT, variables.run);
    code.visitVarInsn(Opcodes.ILOAD, variables.room);
    code.integer(frame + forEntry);
    code.visitInsn(Opcodes.ISUB);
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
