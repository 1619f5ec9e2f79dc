package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import java.lang.invoke.MethodType;
import java.util.function.BiConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the methods of {@link Entry}, which unbox their arguments and call a routine. */
final class EntryWriter {
  private final ClassBuilder owner;
  private final Routine routine;
  private final int arity;

  EntryWriter(ClassBuilder owner, Routine routine) {
    this.owner = owner;
    this.routine = routine;
    this.arity = routine.lambda.arity();
  }

  void write() {
    writeEnter();
    int most = routine.isEntry ? arity - 1 : Math.min(arity, Entry.MAX_DIRECT);
    for (int arguments = 1; arguments <= most; arguments++) {
      writeCall(arguments);
    }
    if (arity < Entry.MAX_DIRECT) {
      writeCallOfResult();
    }
  }

  private void writeEnter() {
    MethodType type = MethodType.methodType(Object.class, Object[].class, Run.class, int.class);
    writeMethod(
        "enter",
        type,
        (code, slot) -> {
          code.load(Kind.OBJECT, 1);
          code.element(slot);
        });
  }

  /** With fewer arguments than the routine takes, the function is a partial application. */
  private void writeCall(int arguments) {
    int given = arity - arguments;
    writeMethod(
        "call" + arguments,
        typeOfCall(arguments),
        (code, slot) -> {
          if (given == 0 || slot > given) {
            code.load(Kind.OBJECT, 1 + slot - given);
            return;
          }
          code.load(Kind.OBJECT, 1);
          code.slot(slot);
        });
  }

  /** With one argument more, the function is a closure, and its result takes that. */
  private void writeCallOfResult() {
    Code code = owner.instanceMethod("call" + (arity + 1), typeOfCall(arity + 1));
    int last = arity + 2;
    int run = last + 1;
    Runnable pushRunAndRoom =
        () -> {
          code.load(Kind.OBJECT, run);
          code.visitVarInsn(Opcodes.ILOAD, run + 1);
        };
    Label noValue = new Label();
    code.visitIincInsn(run + 1, -1);
    for (int variable = 0; variable < last; variable++) {
      code.load(Kind.OBJECT, variable);
    }
    pushRunAndRoom.run();
    code.invoke(Entry.class, "call" + arity);
    code.visitInsn(Opcodes.DUP);
    code.visitJumpInsn(Opcodes.IFNULL, noValue);
    code.findEntry(Signature.ONE_TERM);
    code.load(Kind.OBJECT, last);
    pushRunAndRoom.run();
    code.invoke(Entry.class, "call1");
    code.visitInsn(Opcodes.ARETURN);

    code.visitLabel(noValue);
    code.load(Kind.OBJECT, last);
    code.load(Kind.OBJECT, run);
    code.invoke(Dispatch.class, "awaitLast");
    code.visitInsn(Opcodes.ARETURN);
    code.finish();
  }

  private static MethodType typeOfCall(int arguments) {
    return MethodType.genericMethodType(1 + arguments).appendParameterTypes(Run.class, int.class);
  }

  private void writeMethod(String name, MethodType type, BiConsumer<Code, Integer> pushSlot) {
    Code code = owner.instanceMethod(name, type);
    int run = type.parameterCount() - 1;
    Label misfit = new Label();
    for (int slot = 1; slot <= arity; slot++) {
      if (routine.parameters.of(slot) == Kind.NUMBER) {
        pushSlot.accept(code, slot);
        code.typed(Opcodes.INSTANCEOF, Long.class);
        code.visitJumpInsn(Opcodes.IFEQ, misfit);
      }
    }
    if (routine.isEntry) {
      code.load(Kind.OBJECT, 0);
    }
    if (routine.firstSlot() == 0) {
      pushSlot.accept(code, 0);
      code.cast(Slots.class);
    }
    for (int slot = 1; slot <= arity; slot++) {
      pushSlot.accept(code, slot);
      if (routine.parameters.of(slot) == Kind.NUMBER) {
        code.invoke(Numbers.class, "asLong");
      }
    }
    code.load(Kind.OBJECT, run);
    code.visitVarInsn(Opcodes.ILOAD, run + 1);
    if (routine.isEntry) {
      code.invoke(Entry.class, "call" + arity);
    } else {
      code.invokeOwn(routine.name, RoutineWriter.typeOf(routine));
    }
    code.convertResult(routine.result, Kind.OBJECT, run);
    code.visitInsn(Opcodes.ARETURN);
    if (routine.parameters.numbers() != 0) {
      code.visitLabel(misfit);
      writeSuperCall(code, name, type);
    }
    code.finish();
  }

  private static void writeSuperCall(Code code, String name, MethodType type) {
    for (int variable = 0; variable < type.parameterCount(); variable++) {
      code.load(Kind.OBJECT, variable);
    }
    code.visitVarInsn(Opcodes.ILOAD, type.parameterCount());
    code.invoke(Opcodes.INVOKESPECIAL, Entry.class, name, type);
    code.visitInsn(Opcodes.ARETURN);
  }
}
