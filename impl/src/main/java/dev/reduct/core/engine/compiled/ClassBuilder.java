package dev.reduct.core.engine.compiled;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V21;

import dev.reduct.core.engine.code.Entry;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A subclass of {@link Entry} while it is written. */
final class ClassBuilder {
  static final String NAME = ClassBuilder.class.getPackageName().replace('.', '/') + "/Compiled";

  /** The field that holds the array of all constants. */
  static final String ALL_CONSTANTS = "constants";

  /** HotSpot folds a constant that has a field of its own. Each adds 8 bytes to one method. */
  private static final int MOST_FIELDS = 900;

  private static final String SUPERCLASS = Type.getInternalName(Entry.class);

  final Selections selections = new Selections(this);

  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
  private final Map<Integer, String> fields = new LinkedHashMap<>();
  private final Set<String> forwarders = new HashSet<>();
  private int helpers;
  private int longestMethod;

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        // Branches merge values only as Object. ASM's default would load classes to find that out.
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
    return "helper" + helpers++;
  }

  /**
   * Returns the name of a method that only calls another. At a place that is seldom reached HotSpot
   * inlines only methods of up to 35 bytes, as this one is; and in this one the other is always
   * reached.
   */
  String forwarder(String target, MethodType type) {
    String name = "to" + target;
    if (forwarders.add(name)) {
      Code code = staticMethod(name, type);
      int variable = 0;
      for (Class<?> parameter : type.parameterList()) {
        code.visitVarInsn(Type.getType(parameter).getOpcode(Opcodes.ILOAD), variable);
        variable += Type.getType(parameter).getSize();
      }
      code.invokeOwn(target, type);
      code.visitInsn(Type.getType(type.returnType()).getOpcode(Opcodes.IRETURN));
      code.finish();
    }
    return name;
  }

  /** Returns the position of a constant in the array of all. */
  int position(Object constant) {
    Integer position = positions.get(constant);
    if (position == null) {
      position = constants.size();
      constants.add(constant);
      positions.put(constant, position);
    }
    return position;
  }

  /** Returns the name of the field that holds a constant; null if there are too many. */
  @Nullable String field(Object constant) {
    int position = position(constant);
    return fields.size() < MOST_FIELDS
        ? fields.computeIfAbsent(position, it -> "constant" + it)
        : fields.get(position);
  }

  void noteMethodOf(int bytes) {
    longestMethod = Math.max(longestMethod, bytes);
  }

  int longestMethod() {
    return longestMethod;
  }

  /** Adds the methods that come last. */
  void finish() {
    writeConstructor();
    writeConstants();
  }

  byte[] bytecode() {
    return writer.toByteArray();
  }

  Object[] constants() {
    return constants.toArray();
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
    fields.forEach(
        (position, name) -> {
          code.visitInsn(Opcodes.DUP);
          code.element(position);
          initialise(code, name, Object.class);
        });
    initialise(code, ALL_CONSTANTS, Object[].class);
    code.visitInsn(Opcodes.RETURN);
    code.finish();
  }

  private void initialise(Code code, String field, Class<?> type) {
    String descriptor = type.descriptorString();
    writer.visitField(ACC_STATIC | ACC_FINAL, field, descriptor, null, null).visitEnd();
    code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field, descriptor);
  }
}
