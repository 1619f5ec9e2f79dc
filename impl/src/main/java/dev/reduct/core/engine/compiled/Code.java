package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Slots;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The bytecode of one method, with helpers for common instruction sequences. */
final class Code extends MethodVisitor {
  static final String OBJECT = Object.class.descriptorString();

  /** The fields of {@link Slots}. They also name the labels of a {@link Shape}. */
  static final List<String> SLOTS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh");

  final ClassBuilder owner;

  Code(ClassBuilder owner, MethodVisitor method) {
    super(Opcodes.ASM9, method);
    this.owner = owner;
    method.visitCode();
  }

  /** Returns the bytes that have been written. */
  int size() {
    Label here = new Label();
    visitLabel(here);
    return here.getOffset();
  }

  void finish() {
    owner.noteMethodOf(size());
    visitMaxs(0, 0);
    visitEnd();
  }

  void load(Kind kind, int variable) {
    visitVarInsn(kind.load, variable);
  }

  void store(Kind kind, int variable) {
    visitVarInsn(kind.store, variable);
  }

  void integer(int value) {
    if (value >= 0 && value <= 5) {
      visitInsn(Opcodes.ICONST_0 + value);
    } else if (value <= Short.MAX_VALUE) {
      visitIntInsn(Opcodes.SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void constant(Object value, Class<?> type) {
    String field = owner.field(value);
    if (field == null) {
      rareConstant(value);
    } else {
      visitFieldInsn(Opcodes.GETSTATIC, ClassBuilder.NAME, field, OBJECT);
    }
    cast(type);
  }

  /** Pushes a constant, as an object, without spending a field on it. */
  void rareConstant(Object value) {
    String array = Object[].class.descriptorString();
    visitFieldInsn(Opcodes.GETSTATIC, ClassBuilder.NAME, ClassBuilder.ALL_CONSTANTS, array);
    element(owner.position(value));
  }

  /** Calls a new static method of the same class, and returns it to be written. */
  Code invokeNew(MethodType type) {
    String name = owner.newHelperName();
    invokeOwn(name, type);
    return owner.staticMethod(name, type);
  }

  /** Pushes the marker for "no value". */
  void none(Kind kind) {
    if (kind == Kind.NUMBER) {
      visitLdcInsn(Numbers.NONE);
    } else {
      visitInsn(Opcodes.ACONST_NULL);
    }
  }

  void cast(Class<?> type) {
    if (type != Object.class) {
      typed(Opcodes.CHECKCAST, type);
    }
  }

  void typed(int opcode, Class<?> type) {
    visitTypeInsn(opcode, Type.getInternalName(type));
  }

  void returnInteger(int value) {
    integer(value);
    visitInsn(Opcodes.IRETURN);
  }

  void jump(Label target) {
    visitJumpInsn(Opcodes.GOTO, target);
  }

  void newArray(int length) {
    integer(length);
    typed(Opcodes.ANEWARRAY, Object.class);
  }

  /** Replaces the array on the stack by one of its elements. */
  void element(int index) {
    integer(index);
    visitInsn(Opcodes.AALOAD);
  }

  /** Sets an element of the array on the stack, which stays there. */
  void setElement(int index, Runnable value) {
    visitInsn(Opcodes.DUP);
    integer(index);
    value.run();
    visitInsn(Opcodes.AASTORE);
  }

  void field(int opcode, Class<?> holder, String name, Class<?> type) {
    visitFieldInsn(opcode, Type.getInternalName(holder), name, type.descriptorString());
  }

  /** Replaces the {@link Slots} on the stack by one of its values. */
  void slot(int position) {
    if (position < Slots.LARGE) {
      Class<?> holder =
          position < Slots.SMALL
              ? Slots.class
              : position < Slots.MEDIUM ? Slots.Medium.class : Slots.Large.class;
      cast(holder);
      field(Opcodes.GETFIELD, holder, SLOTS.get(position), Object.class);
    } else {
      cast(Slots.Large.class);
      invoke(Slots.Large.class, "more");
      element(position - Slots.LARGE);
    }
  }

  /** Puts the entry for a call of this signature under the function on the stack. */
  void findEntry(int signature) {
    visitInsn(Opcodes.DUP);
    integer(signature);
    invoke(Dispatch.class, "entry");
    visitInsn(Opcodes.SWAP);
  }

  void box(Kind kind) {
    if (kind != Kind.OBJECT) {
      Class<?> box = kind == Kind.NUMBER ? Long.class : Boolean.class;
      invoke(Opcodes.INVOKESTATIC, box, "valueOf", MethodType.methodType(box, kind.type));
    }
  }

  /** Calls the one method of {@code holder} that has this name. */
  void invoke(Class<?> holder, String name) {
    invoke(method(holder, name));
  }

  static Method method(Class<?> holder, String name) {
    return Arrays.stream(holder.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(holder + " has no method " + name));
  }

  void invoke(Method method) {
    invoke(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        method.getDeclaringClass(),
        method.getName(),
        MethodType.methodType(method.getReturnType(), method.getParameterTypes()));
  }

  void invoke(int opcode, Class<?> holder, String name, MethodType type) {
    visitMethodInsn(opcode, Type.getInternalName(holder), name, type.descriptorString(), false);
  }

  /** Calls a static method of the class that is being written. */
  void invokeOwn(String name, MethodType type) {
    visitMethodInsn(Opcodes.INVOKESTATIC, ClassBuilder.NAME, name, type.descriptorString(), false);
  }

  /** Converts the result of a call, which may be no value. The run is in the given variable. */
  void convertResult(Kind from, Kind to, int run) {
    if (from == Kind.NUMBER && to == Kind.OBJECT) {
      invoke(Numbers.class, "boxResult");
    } else if (from == Kind.OBJECT && to == Kind.NUMBER) {
      load(Kind.OBJECT, run);
      invoke(Numbers.class, "unboxResult");
    }
  }
}
