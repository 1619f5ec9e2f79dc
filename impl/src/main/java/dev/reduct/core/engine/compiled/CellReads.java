package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.UnaryOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Guesses which reads of a cell give a number, so that it needs no box: those whose value is used
 * in arithmetic, and all other reads of the same variable.
 */
final class CellReads {
  /** A variable. A slot is used for many, so it goes with the statement that has set it, if any. */
  private record Source(int place, @Nullable Binding binding) {}

  /** Stands for the identity of a statement. */
  private static final class Binding {
    final Statement statement;

    /** The variable that holds the cell, if the statement reads one. */
    @Nullable Source cell;

    boolean isNumber;

    Binding(Statement statement) {
      this.statement = statement;
    }
  }

  private final @Nullable Binding[] bySlot;
  private final List<Binding> reads = new ArrayList<>();

  private CellReads(int slots) {
    this.bySlot = new Binding[slots];
  }

  static List<Statement.Let> ofNumbers(Routine routine) {
    CellReads found = new CellReads(routine.lambda.body().slots());
    found.visit(routine.lambda.body().statement());
    Set<Source> cells =
        found.reads.stream()
            .filter(read -> read.isNumber && read.cell != null)
            .map(read -> read.cell)
            .collect(Collectors.toSet());
    return found.reads.stream()
        .filter(read -> read.isNumber || cells.contains(read.cell))
        .map(read -> (Statement.Let) read.statement)
        .toList();
  }

  private void visit(Statement statement) {
    Parts.expressionsIn(statement).forEach(this::visit);
    switch (statement) {
      case Statement.Let let -> {
        Binding binding = new Binding(let);
        if (let.value() instanceof Expression.Unary read
            && read.operation() == UnaryOperation.DEREF) {
          binding.cell = source(read.operand());
          reads.add(binding);
        }
        visitUnder(let.slot(), binding, let.rest());
      }
      case Statement.Bind bind -> {
        visit(bind.first());
        visitUnder(bind.slot(), new Binding(bind), bind.rest());
      }
      case Statement.Try attempt -> {
        visit(attempt.body());
        visitUnder(attempt.slot(), new Binding(attempt), attempt.handler());
      }
      default -> Parts.statementsIn(statement).forEach(this::visit);
    }
  }

  private void visitUnder(int slot, Binding binding, Statement rest) {
    bySlot[slot] = binding;
    visit(rest);
  }

  private void visit(Expression expression) {
    boolean isArithmetic = Group.takesNumbers(expression, Kinds.ALL_OBJECTS);
    for (Expression operand : Parts.operandsOf(expression)) {
      Binding binding = operand instanceof Expression.Local local ? bySlot[local.slot()] : null;
      if (isArithmetic && binding != null) {
        binding.isNumber = true;
      }
      visit(operand);
    }
  }

  private @Nullable Source source(Expression cell) {
    return switch (cell) {
      case Expression.Local local -> new Source(local.slot(), bySlot[local.slot()]);
      case Expression.Captured captured -> new Source(-1 - captured.position(), null);
      default -> null;
    };
  }
}
