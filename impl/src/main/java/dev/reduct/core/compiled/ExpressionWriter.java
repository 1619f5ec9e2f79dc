package dev.reduct.core.compiled;

import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.Parts;
import dev.reduct.core.code.Primitives;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Slots;
import dev.reduct.core.code.Tuple;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode of expressions. */
final class ExpressionWriter {
  private static final List<Class<?>> SLOT_FIELDS =
      List.of(Object.class, Object.class, Object.class, Object[].class);

  private final Code code;
  private final Variables variables;
  private final Kinds kinds;
  private boolean mayMisfit;

  ExpressionWriter(Code code, Variables variables, Kinds kinds) {
    this.code = code;
    this.variables = variables;
    this.kinds = kinds;
  }

  /** Tells whether the code so far can throw {@link Numbers.Misfit}. */
  boolean mayMisfit() {
    return mayMisfit;
  }

  void push(Expression expression, Kind wanted) {
    switch (expression) {
      case Expression.Choose choose -> choice(choose, wanted);
      case Expression.Constant(Object value) when wanted == Kind.OBJECT ->
          code.constant(value, Object.class);
      default -> convert(pushAsItComes(expression), wanted);
    }
  }

  private void convert(Kind from, Kind to) {
    if (from == to) {
      return;
    }
    code.box(from);
    if (to == Kind.NUMBER) {
      mayMisfit = true;
      code.invoke(Numbers.class, "asLong");
    } else if (to == Kind.TRUTH) {
      code.invoke(Primitives.class, "truth");
    }
  }

  private Kind pushAsItComes(Expression expression) {
    Kind kind = kinds.of(expression);
    switch (expression) {
      case Expression.Local local -> code.load(kind, variables.of(local.slot()));
      case Expression.Captured captured -> {
        code.load(Kind.OBJECT, variables.of(0));
        code.slot(captured.position());
      }
      case Expression.Constant(Long number) -> code.visitLdcInsn(number);
      case Expression.Constant(Boolean truth) -> code.integer(truth ? 1 : 0);
      case Expression.Constant(Object value) -> code.constant(value, Object.class);
      case Expression.Stored stored -> {
        code.load(Kind.OBJECT, variables.run);
        code.constant(stored, Expression.Stored.class);
        code.invoke(Run.class, "load");
      }
      case Expression.Unary unary -> apply(Operation.of(unary.operation()), unary);
      case Expression.Binary binary when Group.comparesNumbers(binary, kinds) -> {
        push(binary.left(), Kind.NUMBER);
        push(binary.right(), Kind.NUMBER);
        code.invoke(Numbers.class, "same");
      }
      case Expression.Binary binary -> apply(Operation.of(binary.operation()), binary);
      case Expression.Choose choose -> choice(choose, kind);
      case Expression.Select select -> {
        push(select.subject(), Kind.OBJECT);
        code.constant(select.label(), String.class);
        code.invoke(Primitives.class, "select");
      }
      case Expression.MakeClosure made -> row(Closure.class, made.lambda(), made.captures());
      case Expression.MakeRecord made -> row(Tuple.class, made.shape(), made.fields());
      case Expression.MakeTagged made -> tagged(made);
    }
    return kind;
  }

  private void choice(Expression.Choose choose, Kind wanted) {
    Label otherwise = new Label();
    Label end = new Label();
    push(choose.condition(), Kind.TRUTH);
    code.visitJumpInsn(Opcodes.IFEQ, otherwise);
    push(choose.then(), wanted);
    code.jump(end);
    code.visitLabel(otherwise);
    push(choose.otherwise(), wanted);
    code.visitLabel(end);
  }

  private void apply(Operation operation, Expression expression) {
    for (Expression operand : Parts.operandsOf(expression)) {
      push(operand, operation.operands());
    }
    if (operation.takesRun()) {
      code.load(Kind.OBJECT, variables.run);
    }
    mayMisfit |= operation.result() == Kind.NUMBER;
    code.invoke(operation.method());
  }

  private void row(Class<? extends Slots> type, Object head, Expression[] parts) {
    begin(type);
    code.constant(head, head.getClass());
    for (int i = 0; i < Slots.INLINE; i++) {
      if (i < parts.length) {
        push(parts[i], Kind.OBJECT);
      } else {
        code.none(Kind.OBJECT);
      }
    }
    if (parts.length > Slots.INLINE) {
      array(Arrays.asList(parts).subList(Slots.INLINE, parts.length));
    } else {
      code.none(Kind.OBJECT);
    }
    end(type, MethodType.methodType(void.class, head.getClass()).appendParameterTypes(SLOT_FIELDS));
  }

  void array(List<Expression> elements) {
    code.newArray(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Expression element = elements.get(i);
      code.setElement(i, () -> push(element, Kind.OBJECT));
    }
  }

  private void tagged(Expression.MakeTagged made) {
    begin(Data.Tagged.class);
    code.constant(made.label(), String.class);
    push(made.note(), Kind.OBJECT);
    push(made.payload(), Kind.OBJECT);
    end(
        Data.Tagged.class,
        MethodType.methodType(void.class, String.class, Object.class, Object.class));
  }

  private void begin(Class<?> type) {
    code.typed(Opcodes.NEW, type);
    code.visitInsn(Opcodes.DUP);
  }

  private void end(Class<?> type, MethodType constructor) {
    code.invoke(Opcodes.INVOKESPECIAL, type, "<init>", constructor);
    code.load(Kind.OBJECT, variables.run);
    code.invoke(Run.class, "countNode");
  }
}
