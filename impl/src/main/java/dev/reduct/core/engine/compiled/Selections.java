package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Wrappers;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes projections. Each label has a method of its own in each class, which tries the first
 * positions in turn. HotSpot's profile of that method is the cache of shapes: it keeps the tests
 * that have passed, and drops the rest.
 */
final class Selections {
  private record Key(int wrappers, String label) {}

  private static final MethodType TYPE = MethodType.methodType(Object.class, Object.class);
  private static final int RECORD = 0;

  private final Map<Key, String> names = new HashMap<>();

  /** Replaces the subject on the stack by its field. */
  void write(Code caller, Selector selector) {
    Key key = new Key(selector.wrappers, selector.label);
    String name = names.get(key);
    if (name == null) {
      name = caller.owner.newHelperName();
      names.put(key, name);
      writeMethod(caller.owner.staticMethod(name, TYPE), selector);
    }
    caller.invokeOwn(name, TYPE);
  }

  private static void writeMethod(Code code, Selector selector) {
    findHolder(code, selector.wrappers);
    // The fields of a tuple are labelled by their positions, unless a program writes them out.
    int likeliest = List.of("1", "2", "3", "4").indexOf(selector.label);
    for (int position = 0; position < Slots.MEDIUM; position++) {
      if (likeliest < 0 || position == likeliest) {
        tryPosition(code, position, selector.label);
      }
    }
    code.constant(selector, Selector.class);
    code.load(Kind.OBJECT, RECORD);
    code.invoke(Selector.class, "search");
    code.visitInsn(Opcodes.ARETURN);
    code.finish();
  }

  private static void findHolder(Code code, int wrappers) {
    Label found = new Label();
    code.load(Kind.OBJECT, RECORD);
    code.invoke(Slots.class, "expect");
    code.store(Kind.OBJECT, RECORD);
    pushOfShape(code, "layers", int.class);
    code.integer(wrappers);
    code.visitJumpInsn(Opcodes.IF_ICMPEQ, found);
    code.load(Kind.OBJECT, RECORD);
    code.integer(wrappers);
    code.invoke(Wrappers.class, "holderIn");
    code.store(Kind.OBJECT, RECORD);
    code.visitLabel(found);
  }

  private static void tryPosition(Code code, int position, String label) {
    Label other = new Label();
    pushOfShape(code, Code.SLOTS.get(position), String.class);
    code.constant(label, Object.class);
    code.visitJumpInsn(Opcodes.IF_ACMPNE, other);
    code.load(Kind.OBJECT, RECORD);
    code.slot(position);
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(other);
  }

  private static void pushOfShape(Code code, String field, Class<?> type) {
    code.load(Kind.OBJECT, RECORD);
    code.field(Opcodes.GETFIELD, Slots.class, "shape", Shape.class);
    code.field(Opcodes.GETFIELD, Shape.class, field, type);
  }
}
