package dev.reduct.cell.reduce;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Components;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.cell.scope.Blame;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes values and messages as the outside sees them: fresh names and functions are opaque. */
public final class ValueWriter {
  private static final int LONGEST_IN_A_STEP = 1 << 20;

  private final StringBuilder text = new StringBuilder();

  /** Values and messages still to write, and the text between them. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private ValueWriter() {}

  /** Returns the text, or rejects it as {@code too-large}. */
  public static String written(CellProc value) {
    return written(value, Sizes.TEXT);
  }

  /** Returns the text, or rejects it if it has more than {@code room} characters. */
  public static String written(CellProc value, int room) {
    ValueWriter writer = new ValueWriter();
    if (!writer.write(value, room) || writer.text.length() > room) {
      throw new Rejection(Blame.at(value, "too-large", "this is too large to print"));
    }
    return writer.text.toString();
  }

  /** Returns the text, cut short after about a million characters. */
  public static String abridged(CellProc value) {
    ValueWriter writer = new ValueWriter();
    return writer.write(value, LONGEST_IN_A_STEP) ? writer.text.toString() : writer.text + "...";
  }

  private boolean write(CellProc value, int capacity) {
    pending.push(value);
    while (!pending.isEmpty() && text.length() <= capacity) {
      switch (pending.pop()) {
        case String literally -> text.append(literally);
        case CellProc.Ref name ->
            text.append(name.name().isFresh() ? "<name>" : name.name().text());
        case CellProc.IntLit literal -> text.append(literal.value());
        case CellProc.BoolLit literal -> text.append(literal.value());
        case CellProc.StringLit literal -> text.append(Spelling.quoted(literal.value()));
        case CellProc.Address address -> next(address.target(), ".", address.resource());
        case CellProc.App message -> next(message.function(), " ", message.argument());
        case CellProc.Tuple tuple -> tuple(tuple.items());
        case CellProc.Lam lambda -> function(lambda);
        case Object other -> throw new IllegalArgumentException("no value: " + other);
      }
    }
    return pending.isEmpty();
  }

  private void tuple(List<CellProc> items) {
    text.append('(');
    pending.push(")");
    for (int i = items.size() - 1; i >= 0; i--) {
      next(i == 0 ? "" : ", ", items.get(i));
    }
  }

  private void function(CellProc.Lam lambda) {
    if (lambda.pattern() instanceof CellPattern.Tuple unit && unit.items().isEmpty()) {
      CellProc only = Components.only(lambda.body().instantiate(List.of()));
      if (only != null) {
        // Starting an evaluation takes no step, but drops the nils around operands.
        Evaluation evaluation = new Evaluation(only);
        if (evaluation.isFinished() && Message.is(evaluation.term())) {
          next("\\.", evaluation.term());
          return;
        }
      }
    }
    text.append("<fun>");
  }

  private void next(Object... parts) {
    for (int i = parts.length - 1; i >= 0; i--) {
      pending.push(parts[i]);
    }
  }
}
