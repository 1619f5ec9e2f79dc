package dev.reduct.core.compiled;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V21;

import dev.reduct.core.code.Entry;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A subclass of {@link Entry} while it is written. Its constants are static final fields. */
final class ClassBuilder {
  static final String NAME = ClassBuilder.class.getPackageName().replace('.', '/') + "/Compiled";

  private static final String SUPERCLASS = Type.getInternalName(Entry.class);

  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
  private int helpers;

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        // Values meet only as objects, and the default would load classes to find that out.
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return Type.getInternalName(Object.class);
        }
      };

  ClassBuilder() {
    writer.visit(V21, ACC_FINAL | ACC_SUPER, NAME, null, SUPERCLASS, null);
  }

  Code staticMethod(String name, MethodType type) {
    return method(ACC_STATIC, name, type);
  }

  Code instanceMethod(String name, MethodType type) {
    return method(ACC_PUBLIC, name, type);
  }

  String newHelperName() {
    return "save" + helpers++;
  }

  /** Returns the name of the field that holds a constant. */
  String field(Object constant) {
    Integer position = positions.get(constant);
    if (position == null) {
      position = constants.size();
      constants.add(constant);
      positions.put(constant, position);
    }
    return "constant" + position;
  }

  /** Loads the class, and returns its one instance. */
  Entry instantiate() {
    writeConstructor();
    writeConstants();
    try {
      Class<?> compiled =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      return compiled.asSubclass(Entry.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a compiled class did not load", e);
    }
  }

  /** Gives the initialiser of a compiled class its constants. */
  static Object[] constantsOf(MethodHandles.Lookup compiled) throws IllegalAccessException {
    return MethodHandles.classData(compiled, ConstantDescs.DEFAULT_NAME, Object[].class);
  }

  private Code method(int access, String name, MethodType type) {
    return new Code(this, writer.visitMethod(access, name, type.descriptorString(), null, null));
  }

  private void writeConstructor() {
    Code code = instanceMethod("<init>", MethodType.methodType(void.class));
    code.load(Kind.OBJECT, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.finish();
  }

  private void writeConstants() {
    Code code = staticMethod("<clinit>", MethodType.methodType(void.class));
    MethodType lookup = MethodType.methodType(MethodHandles.Lookup.class);
    code.invoke(Opcodes.INVOKESTATIC, MethodHandles.class, "lookup", lookup);
    code.invoke(ClassBuilder.class, "constantsOf");
    for (int i = 0; i < constants.size(); i++) {
      String name = field(constants.get(i));
      writer.visitField(ACC_STATIC | ACC_FINAL, name, Code.OBJECT, null, null).visitEnd();
      code.visitInsn(Opcodes.DUP);
      code.element(i);
      code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, name, Code.OBJECT);
    }
    code.visitInsn(Opcodes.RETURN);
    code.finish();
  }
}
