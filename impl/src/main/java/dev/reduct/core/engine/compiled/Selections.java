package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Wrappers;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes projections. In each class, a label has a chain of methods that try the first positions in
 * turn. HotSpot's profile of those is the cache of shapes: it keeps the tests that have passed, and
 * drops the rest. Each method is under 35 bytes, so it is inlined even where it is seldom called.
 */
final class Selections {
  private static final MethodType HOLDER = MethodType.methodType(Slots.class, Slots.class);
  private static final MethodType FIELD = MethodType.methodType(Object.class, Slots.class);

  /** The fields of a tuple are labelled by their positions, unless a program writes them out. */
  private static final List<String> TUPLE = List.of("1", "2", "3", "4", "5", "6", "7");

  private final ClassBuilder owner;
  private final Map<Integer, String> holders = new HashMap<>();
  private final Map<String, String> fields = new HashMap<>();

  Selections(ClassBuilder owner) {
    this.owner = owner;
  }

  /** Replaces the slots on the stack by their field. */
  void write(Code caller, Selector selector) {
    if (selector.wrappers != Selector.OF_HOLDER) {
      findHolder(caller, selector.wrappers);
    }
    caller.invokeOwn(fields.computeIfAbsent(selector.label, it -> writeChain(selector)), FIELD);
  }

  /** Does as {@link Wrappers#holder}, to the slots on the stack. */
  void findHolder(Code caller, int wrappers) {
    caller.invokeOwn(holders.computeIfAbsent(wrappers, this::writeHolder), HOLDER);
  }

  private String writeHolder(int wrappers) {
    String name = owner.newHelperName();
    Code code = owner.staticMethod(name, HOLDER);
    Label deeper = new Label();
    code.load(Kind.OBJECT, 0);
    pushOfShape(code, "layers", int.class);
    code.integer(wrappers);
    code.visitJumpInsn(Opcodes.IF_ICMPNE, deeper);
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(deeper);
    code.integer(wrappers);
    code.invoke(Wrappers.class, "holderIn");
    code.visitInsn(Opcodes.ARETURN);
    code.finish();
    return name;
  }

  private String writeChain(Selector selector) {
    int likeliest = TUPLE.indexOf(selector.label);
    String next = null;
    for (int position = Slots.LARGE - 1; position >= 0; position--) {
      if (likeliest < 0 || position == likeliest) {
        next = writeLink(selector, position, next);
      }
    }
    return Objects.requireNonNull(next);
  }

  private String writeLink(Selector selector, int position, @Nullable String next) {
    String name = owner.newHelperName();
    Code code = owner.staticMethod(name, FIELD);
    Label other = new Label();
    code.load(Kind.OBJECT, 0);
    pushOfShape(code, Code.SLOTS.get(position), String.class);
    code.constant(selector.label, Object.class);
    code.visitJumpInsn(Opcodes.IF_ACMPNE, other);
    code.slot(position);
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(other);
    if (next == null) {
      code.constant(selector, Selector.class);
      code.visitInsn(Opcodes.SWAP);
      code.invoke(Selector.class, "search");
    } else {
      code.invokeOwn(next, FIELD);
    }
    code.visitInsn(Opcodes.ARETURN);
    code.finish();
    return name;
  }

  private static void pushOfShape(Code code, String field, Class<?> type) {
    code.load(Kind.OBJECT, 0);
    code.field(Opcodes.GETFIELD, Slots.class, "shape", Shape.class);
    code.field(Opcodes.GETFIELD, Shape.class, field, type);
  }
}
