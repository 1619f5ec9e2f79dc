package dev.reduct.core.engine.compiled;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;

/** How compiled code holds a value. For "no value", an object is null and a number is -1. */
enum Kind {
  OBJECT(Object.class, ALOAD, ASTORE, ARETURN),
  NUMBER(long.class, LLOAD, LSTORE, LRETURN),
  TRUTH(boolean.class, ILOAD, ISTORE, IRETURN);

  final Class<?> type;
  final int load;
  final int store;
  final int exit;

  Kind(Class<?> type, int load, int store, int exit) {
    this.type = type;
    this.load = load;
    this.store = store;
    this.exit = exit;
  }

  int width() {
    return this == NUMBER ? 2 : 1;
  }
}
