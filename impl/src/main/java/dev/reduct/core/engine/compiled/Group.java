package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The routines of one class: a lambda and those that it is known to call.
 *
 * <p>Which parameters and results are numbers is guessed from their uses, so untyped programs gain
 * too. A wrong guess costs time and nothing else.
 */
final class Group {
  private static final int MAX_NODES = 4_000;

  final List<Routine> routines = new ArrayList<>();
  private final IdentityHashMap<Lambda, @Nullable Routine> byLambda = new IdentityHashMap<>();
  private final Set<Lambda> tooLong;
  private final Set<Statement.Let> numericReads =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private int size;

  private Group(Set<Lambda> tooLong) {
    this.tooLong = tooLong;
  }

  /**
   * Returns the group of a lambda, whose routine is the first; empty if that is too large.
   *
   * @param tooLong the lambdas that are known not to fit one method
   */
  static Group of(Lambda root, Set<Lambda> tooLong) {
    Group group = new Group(tooLong);
    group.add(root);
    for (int i = 0; i < group.routines.size(); i++) {
      group.addCallees(group.routines.get(i));
    }
    if (!group.routines.isEmpty()) {
      Routine first = group.routines.getFirst();
      first.isEntry = !first.isSplit && root.arity() <= Entry.MAX_DIRECT && !group.calls(first);
    }
    group.routines.stream()
        .filter(routine -> !routine.isSplit)
        .forEach(routine -> group.numericReads.addAll(CellReads.ofNumbers(routine)));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Routine routine : group.routines.reversed()) {
        changed |= !routine.isSplit && !routine.isEntry && group.guessKinds(routine);
      }
    }
    return group;
  }

  /** Returns the routine that a call fits exactly, if it is of this group. */
  @Nullable Routine callee(Statement.Call call) {
    Lambda lambda = exactCallee(call);
    return lambda == null ? null : byLambda.get(lambda);
  }

  /** Returns the kind in which a statement's value is best held: a number or an object. */
  Kind kindOf(Statement statement, Kinds kinds) {
    return switch (statement) {
      case Statement.Return exit ->
          kinds.of(exit.value()) == Kind.NUMBER ? Kind.NUMBER : Kind.OBJECT;
      case Statement.Let let -> kindOf(let.rest(), kinds.with(let.slot(), kindOfSlot(let, kinds)));
      case Statement.If branch ->
          Kinds.either(kindOf(branch.then(), kinds), kindOf(branch.otherwise(), kinds));
      case Statement.Bind bind ->
          kindOf(bind.rest(), kinds.with(bind.slot(), kindOf(bind.first(), kinds)));
      case Statement.Try attempt -> kindOf(attempt.body(), kinds);
      case Statement.Call call -> {
        Routine callee = callee(call);
        yield callee == null ? Kind.OBJECT : callee.result;
      }
      default -> Kind.OBJECT;
    };
  }

  /** Returns the kind in which a {@code let} holds its value. */
  Kind kindOfSlot(Statement.Let let, Kinds kinds) {
    return numericReads.contains(let) ? Kind.NUMBER : kinds.of(let.value());
  }

  private static @Nullable Lambda exactCallee(Statement.Call call) {
    Lambda lambda = call.function().known();
    return lambda != null && lambda.signature == call.signature() ? lambda : null;
  }

  private boolean calls(Routine callee) {
    return routines.stream()
        .flatMap(routine -> routine.statements.stream())
        .anyMatch(statement -> statement instanceof Statement.Call call && callee(call) == callee);
  }

  private void addCallees(Routine caller) {
    for (Statement statement : caller.statements) {
      Lambda callee = statement instanceof Statement.Call call ? exactCallee(call) : null;
      if (callee != null) {
        add(callee);
      }
    }
  }

  private void add(Lambda lambda) {
    if (size > MAX_NODES || byLambda.containsKey(lambda)) {
      return;
    }
    Routine routine = Routine.of(lambda, "function" + routines.size(), tooLong.contains(lambda));
    // A large callee gains little from a direct call, and each caller would have its own copy.
    if (routine == null || (routine.isSplit && !routines.isEmpty())) {
      byLambda.put(lambda, null);
      return;
    }
    byLambda.put(lambda, routine);
    routines.add(routine);
    size += routine.isSplit ? 0 : routine.size();
  }

  /** Marks more parameters, or the result, as numbers, and tells whether it found any. */
  private boolean guessKinds(Routine routine) {
    Kinds parameters = routine.parameters;
    Kind result = routine.result;
    for (Expression operand : numericOperands(routine)) {
      if (operand instanceof Expression.Local local
          && local.slot() >= 1
          && local.slot() <= routine.lambda.arity()) {
        routine.parameters = routine.parameters.with(local.slot(), Kind.NUMBER);
      }
    }
    // The two sides of a lazy pair have types of their own.
    if (routine.lambda.signature != Signature.SIDE) {
      routine.result =
          Kinds.either(result, kindOf(routine.lambda.body().statement(), routine.parameters));
    }
    return !parameters.equals(routine.parameters) || result != routine.result;
  }

  private List<Expression> numericOperands(Routine routine) {
    List<Expression> operands = new ArrayList<>();
    for (Expression expression : routine.expressions) {
      if (takesNumbers(expression, routine.parameters)) {
        operands.addAll(Parts.operandsOf(expression));
      }
    }
    for (Statement statement : routine.statements) {
      if (statement instanceof Statement.Call call) {
        operands.addAll(numericArguments(call));
      }
    }
    return operands;
  }

  private List<Expression> numericArguments(Statement.Call call) {
    Routine callee = callee(call);
    return IntStream.range(0, call.arguments().length)
        .filter(i -> callee != null && callee.parameters.of(i + 1) == Kind.NUMBER)
        .mapToObj(i -> call.arguments()[i])
        .toList();
  }

  static boolean takesNumbers(Expression expression, Kinds kinds) {
    return switch (expression) {
      case Expression.Unary unary -> Operation.of(unary.operation()).operands() == Kind.NUMBER;
      case Expression.Binary binary ->
          Operation.of(binary.operation()).operands() == Kind.NUMBER
              || comparesNumbers(binary, kinds);
      default -> false;
    };
  }

  static boolean comparesNumbers(Expression.Binary binary, Kinds kinds) {
    return binary.operation() == BinaryOperation.EQUAL
        && Kinds.either(kinds.of(binary.left()), kinds.of(binary.right())) == Kind.NUMBER;
  }
}
