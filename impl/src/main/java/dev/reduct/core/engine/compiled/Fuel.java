package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Run;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the counting of calls. A tight loop counts in a variable, and puts it back at its end. */
final class Fuel {
  private final Code code;
  private final Variables variables;
  private final boolean isHeld;
  private @Nullable Label rare;

  Fuel(Code code, Variables variables, boolean isHeld) {
    this.code = code;
    this.variables = variables;
    this.isHeld = isHeld;
  }

  /** From now on, a call that lacks fuel or room is not counted, and goes to the label. */
  void leaveRareCallsTo(Label label) {
    rare = label;
  }

  void enter() {
    if (rare != null) {
      enterUnless(rare);
      return;
    }
    code.load(Kind.OBJECT, variables.run);
    code.invoke(Run.class, "countCall");
    if (isHeld) {
      code.load(Kind.OBJECT, variables.run);
      code.field(Opcodes.GETFIELD, Run.class, "fuel", int.class);
      code.visitVarInsn(Opcodes.ISTORE, variables.fuel);
    }
  }

  private void enterUnless(Label lacking) {
    code.load(Kind.OBJECT, variables.run);
    code.field(Opcodes.GETFIELD, Run.class, "fuel", int.class);
    code.visitVarInsn(Opcodes.ISTORE, variables.fuel);
    code.visitIincInsn(variables.fuel, -1);
    code.visitVarInsn(Opcodes.ILOAD, variables.fuel);
    code.visitVarInsn(Opcodes.ILOAD, variables.room);
    code.visitInsn(Opcodes.IOR);
    code.visitJumpInsn(Opcodes.IFLT, lacking);
    putBack();
  }

  /** Counts a call of the routine to itself, and goes to its start. */
  void repeat(Label start) {
    if (isHeld) {
      code.visitIincInsn(variables.fuel, -1);
      code.visitVarInsn(Opcodes.ILOAD, variables.fuel);
      code.visitJumpInsn(Opcodes.IFGE, start);
      leave();
    }
    enter();
    code.jump(start);
  }

  void leave() {
    if (isHeld) {
      putBack();
    }
  }

  private void putBack() {
    code.load(Kind.OBJECT, variables.run);
    code.visitVarInsn(Opcodes.ILOAD, variables.fuel);
    code.field(Opcodes.PUTFIELD, Run.class, "fuel", int.class);
  }
}
