package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.code.Wrappers;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode of expressions. */
final class ExpressionWriter {
  /** Takes the slots, the run and an array, and returns the array with more of its elements. */
  private static final MethodType FILLER =
      MethodType.methodType(Object[].class, Object[].class, Run.class, Object[].class);

  /** In a routine that is split, a method of this size leaves each further operand to a helper. */
  private static final int BYTES_BEFORE_HELPERS = 3_000;

  private final Code code;
  private final Variables variables;
  private final Kinds kinds;
  private boolean mayMisfit;
  private boolean mayMiscast;
  private boolean callsHost;

  ExpressionWriter(Code code, Variables variables, Kinds kinds) {
    this.code = code;
    this.variables = variables;
    this.kinds = kinds;
  }

  /** Tells whether the code so far can throw {@link Numbers.Misfit}. */
  boolean mayMisfit() {
    return mayMisfit;
  }

  /** Tells whether the code so far throws {@link ClassCastException} if the term is stuck. */
  boolean mayMiscast() {
    return mayMiscast;
  }

  /**
   * Pushes a value that must be {@link Slots}. With a cast of its own, this place has a profile of
   * its own, by which HotSpot makes the test one comparison and drops later ones.
   */
  void pushSlots(Expression expression) {
    push(expression, Kind.OBJECT);
    if (castsInPlace()) {
      code.cast(Slots.class);
      mayMiscast = true;
    }
  }

  private boolean castsInPlace() {
    return !variables.areInArray && !callsHost;
  }

  /** Tells whether evaluating an expression may count a node. */
  static boolean makesNodes(Expression expression) {
    boolean makesOne =
        switch (expression) {
          case Expression.Make made -> true;
          case Expression.Unary unary -> Operation.of(unary.operation()).takesRun();
          case Expression.Binary binary -> Operation.of(binary.operation()).takesRun();
          default -> false;
        };
    return makesOne || Parts.operandsOf(expression).stream().anyMatch(ExpressionWriter::makesNodes);
  }

  void push(Expression expression, Kind wanted) {
    if (!expression.isAtom() && isFull()) {
      ExpressionWriter helper = helper(wanted.type);
      helper.push(expression, wanted);
      finish(helper, wanted.exit);
      return;
    }
    switch (expression) {
      case Expression.Choose choose -> choice(choose, wanted);
      case Expression.Constant(Object value) when wanted == Kind.OBJECT ->
          code.constant(value, Object.class);
      case Expression.Unary(UnaryOperation it, Expression cell)
          when it == UnaryOperation.DEREF && wanted == Kind.NUMBER -> {
        push(cell, Kind.OBJECT);
        code.invoke(Numbers.class, "derefNumber");
        mayMisfit = true;
      }
      default -> convert(pushAsItComes(expression), wanted);
    }
  }

  /** The common tests jump by themselves, so that each place has a profile of its own. */
  void jumpUnless(Expression condition, Label target) {
    switch (condition) {
      case Expression.Choose(Expression first, Expression second, Expression.Constant(Boolean rest))
          when !rest && !isFull() -> {
        jumpUnless(first, target);
        jumpUnless(second, target);
      }
      case Expression.Binary test when testsTag(test) -> {
        pushSlots(test.left());
        code.invoke(
            Wrappers.class, test.operation() == BinaryOperation.HAS_TAG ? "tag" : "foldedTag");
        push(test.right(), Kind.OBJECT);
        code.visitJumpInsn(Opcodes.IF_ACMPNE, target);
      }
      case Expression.Binary test when Group.comparesNumbers(test, kinds) ->
          compare(test, Opcodes.IFNE, target);
      case Expression.Binary test when test.operation() == BinaryOperation.LESS ->
          compare(test, Opcodes.IFGE, target);
      case Expression.Binary test when test.operation() == BinaryOperation.AT_MOST ->
          compare(test, Opcodes.IFGT, target);
      default -> {
        push(condition, Kind.TRUTH);
        code.visitJumpInsn(Opcodes.IFEQ, target);
      }
    }
  }

  private static boolean testsTag(Expression.Binary test) {
    return test.operation() == BinaryOperation.HAS_TAG
        || test.operation() == BinaryOperation.HAS_FOLDED_TAG;
  }

  private void compare(Expression.Binary test, int jump, Label target) {
    push(test.left(), Kind.NUMBER);
    push(test.right(), Kind.NUMBER);
    code.visitInsn(Opcodes.LCMP);
    code.visitJumpInsn(jump, target);
  }

  private boolean isFull() {
    return variables.areInArray && code.size() > BYTES_BEFORE_HELPERS;
  }

  /** Calls a new method on the slots and the run, and returns its writer. */
  private ExpressionWriter helper(Class<?> result) {
    code.load(Kind.OBJECT, Variables.ARRAY);
    code.load(Kind.OBJECT, variables.run);
    Code helper = code.invokeNew(MethodType.methodType(result, Object[].class, Run.class));
    return new ExpressionWriter(helper, variables, kinds);
  }

  private void finish(ExpressionWriter helper, int exit) {
    helper.code.visitInsn(exit);
    helper.code.finish();
    mayMisfit |= helper.mayMisfit;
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
      case Expression.Local local -> variables.load(code, kind, local.slot());
      case Expression.Captured captured -> {
        variables.load(code, Kind.OBJECT, 0);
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
      case Expression.Binary(
              BinaryOperation it,
              Expression root,
              Expression.Constant(Integer wrappers))
          when it == BinaryOperation.HOLDER && castsInPlace() -> {
        pushSlots(root);
        code.owner.selections.findHolder(code, wrappers);
      }
      case Expression.Binary binary when storesNumber(binary) -> storeNumber(binary);
      case Expression.Binary binary -> apply(Operation.of(binary.operation()), binary);
      case Expression.Choose choose -> choice(choose, kind);
      case Expression.Select select -> {
        pushSlots(select.subject());
        select(select.selector());
      }
      case Expression.Make made -> make(made.shape(), made.parts());
    }
    return kind;
  }

  private boolean storesNumber(Expression.Binary binary) {
    return (binary.operation() == BinaryOperation.ASSIGN
            || binary.operation() == BinaryOperation.REF)
        && kinds.of(binary.right()) == Kind.NUMBER;
  }

  private void storeNumber(Expression.Binary binary) {
    push(binary.left(), Kind.OBJECT);
    push(binary.right(), Kind.NUMBER);
    if (binary.operation() == BinaryOperation.REF) {
      code.load(Kind.OBJECT, variables.run);
      code.invoke(Numbers.class, "refNumber");
      mayMisfit = true;
    } else {
      code.invoke(Numbers.class, "assignNumber");
    }
  }

  private void choice(Expression.Choose choose, Kind wanted) {
    Label otherwise = new Label();
    Label end = new Label();
    jumpUnless(choose.condition(), otherwise);
    push(choose.then(), wanted);
    code.jump(end);
    code.visitLabel(otherwise);
    push(choose.otherwise(), wanted);
    code.visitLabel(end);
  }

  private void apply(Operation operation, Expression expression) {
    // What Java throws must not be taken for a failed cast.
    callsHost |= operation == Operation.of(BinaryOperation.HOST_CALL);
    List<Expression> operands = Parts.operandsOf(expression);
    if (operation.readsSlots()) {
      pushSlots(operands.getFirst());
    } else {
      push(operands.getFirst(), operation.operands());
    }
    operands.subList(1, operands.size()).forEach(operand -> push(operand, operation.operands()));
    if (operation.takesRun()) {
      code.load(Kind.OBJECT, variables.run);
    }
    mayMisfit |= operation.mayMisfit();
    code.invoke(operation.method());
  }

  /** A split routine may have thousands of labels, which are not worth a method each. */
  private void select(Selector selector) {
    if (!castsInPlace()) {
      code.constant(selector, Selector.class);
      code.visitInsn(Opcodes.SWAP);
      code.invoke(Selector.class, "select");
    } else {
      code.owner.selections.write(code, selector);
    }
  }

  private void make(Shape shape, Expression[] parts) {
    int fields =
        parts.length <= Slots.SMALL
            ? Slots.SMALL
            : parts.length <= Slots.MEDIUM ? Slots.MEDIUM : Slots.LARGE;
    code.constant(shape, Shape.class);
    for (int i = 0; i < fields; i++) {
      if (i < parts.length) {
        push(parts[i], Kind.OBJECT);
      } else {
        code.none(Kind.OBJECT);
      }
    }
    if (parts.length > Slots.LARGE) {
      array(Arrays.asList(parts).subList(Slots.LARGE, parts.length));
    } else if (fields == Slots.LARGE) {
      code.none(Kind.OBJECT);
    }
    code.invoke(
        Slots.class, fields == Slots.SMALL ? "small" : fields == Slots.MEDIUM ? "medium" : "large");
    code.load(Kind.OBJECT, variables.run);
    code.integer(shape.nodesOf(parts.length));
    code.invoke(Run.class, "countNodes");
  }

  void array(List<Expression> elements) {
    code.newArray(elements.size());
    int filled = fill(elements, 0);
    while (filled < elements.size()) {
      filled = fillInHelper(elements, filled);
    }
  }

  /** Sets elements of the array on the stack until the method is full, and returns the next. */
  private int fill(List<Expression> elements, int from) {
    int next = from;
    while (next < elements.size() && !isFull()) {
      Expression element = elements.get(next);
      code.setElement(next++, () -> push(element, Kind.OBJECT));
    }
    return next;
  }

  private int fillInHelper(List<Expression> elements, int from) {
    code.load(Kind.OBJECT, Variables.ARRAY);
    code.visitInsn(Opcodes.SWAP);
    code.load(Kind.OBJECT, variables.run);
    code.visitInsn(Opcodes.SWAP);
    ExpressionWriter helper = new ExpressionWriter(code.invokeNew(FILLER), variables, kinds);
    helper.code.load(Kind.OBJECT, FILLER.parameterCount() - 1);
    int next = helper.fill(elements, from);
    finish(helper, Opcodes.ARETURN);
    return next;
  }
}
