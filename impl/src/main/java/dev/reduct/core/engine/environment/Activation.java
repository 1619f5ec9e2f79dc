package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Captured;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Local;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.code.Wrappers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The code of one function while it is written: its slots, its captures, and the steps that come
 * before the statement now being translated.
 */
final class Activation {
  /** A {@code Let} or a {@code Bind} that still lacks its rest. */
  private record Step(int slot, @Nullable Expression value, @Nullable Statement first) {}

  final int level;
  private final Map<Variable, Integer> captures;
  private final List<Step> steps = new ArrayList<>();
  private int nextSlot;
  private int slots;

  Activation(int level, Map<Variable, Integer> captures) {
    this.level = level;
    this.captures = captures;
  }

  int slots() {
    return slots;
  }

  Local newSlot(@Nullable Lambda known) {
    slots = Math.max(slots, nextSlot + 1);
    return new Local(nextSlot++, known);
  }

  /** Returns a variable for the value of {@code expression}, which is evaluated here. */
  Variable variable(Variable.Role role, Expression expression) {
    Expression view = Views.ofAtom(expression, this);
    if (Views.wrappers(view) == Wrappers.FOLD) {
      // Unlike a tag, a fold has not been tested yet.
      let(new Expression.Unary(UnaryOperation.IS_FOLD, Views.root(view)));
    }
    return new Variable(role, view, level);
  }

  /** Returns the atom of a variable. One from an outer function is captured. */
  Expression reference(Variable variable) {
    Expression atom = variable.atom;
    if (variable.level == level || atom instanceof Constant) {
      return atom;
    }
    Integer position = captures.get(variable);
    if (position == null) {
      position = captures.size();
      captures.put(variable, position);
    }
    return new Captured(position, atom.known());
  }

  /** Evaluates {@code expression} here, unless it is an atom already. */
  Expression atom(Expression expression) {
    return expression.isAtom() ? expression : let(expression);
  }

  Local let(Expression value) {
    Local local = newSlot(value.known());
    steps.add(new Step(local.slot(), value, null));
    return local;
  }

  /** Runs {@code statement} here, and returns its value. */
  Expression bind(Statement statement) {
    if (statement instanceof Statement.Return(Expression value)) {
      return value;
    }
    Local local = newSlot(null);
    steps.add(new Step(local.slot(), null, statement));
    return local;
  }

  /** Returns the number of steps so far, to tell later whether any were added. */
  int mark() {
    return steps.size();
  }

  /** Takes back the step before {@code mark}, unless another has followed it. */
  boolean retractIfLast(int mark) {
    boolean isLast = mark == steps.size();
    if (isLast) {
      nextSlot = steps.removeLast().slot();
    }
    return isLast;
  }

  /** Returns a statement with the steps that its translation adds. Their slots are free again. */
  Statement block(Supplier<Statement> translation) {
    int firstStep = steps.size();
    int firstSlot = nextSlot;
    Statement statement = translation.get();
    while (steps.size() > firstStep) {
      statement = before(steps.removeLast(), statement);
    }
    nextSlot = firstSlot;
    return statement;
  }

  private static Statement before(Step step, Statement rest) {
    return step.value() != null
        ? new Statement.Let(step.slot(), step.value(), rest)
        : new Statement.Bind(step.slot(), Objects.requireNonNull(step.first()), rest);
  }
}
