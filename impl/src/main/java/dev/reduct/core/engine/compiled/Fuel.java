package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Run;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the counting of calls. A tight loop counts in a variable, and puts it back at its end. */
final class Fuel {
  private final Code code;
  private final Variables variables;
  private final boolean isHeld;

  Fuel(Code code, Variables variables, boolean isHeld) {
    this.code = code;
    this.variables = variables;
    this.isHeld = isHeld;
  }

  void enter() {
    code.load(Kind.OBJECT, variables.run);
    code.invoke(Run.class, "countCall");
    if (isHeld) {
      code.load(Kind.OBJECT, variables.run);
      code.field(Opcodes.GETFIELD, Run.class, "fuel", int.class);
      code.visitVarInsn(Opcodes.ISTORE, variables.fuel);
    }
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
      code.load(Kind.OBJECT, variables.run);
      code.visitVarInsn(Opcodes.ILOAD, variables.fuel);
      code.field(Opcodes.PUTFIELD, Run.class, "fuel", int.class);
    }
  }
}
