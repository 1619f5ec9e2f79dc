package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import java.util.List;
import java.util.StringJoiner;

/** One use of a rule, with the messages or the cell that it acts on. */
public record Firing(Rule by, List<CellProc> subjects) implements CellStep {
  public static Firing of(Rule evaluation) {
    return new Firing(evaluation, List.of());
  }

  public static Firing reaction(List<Message> messages) {
    return new Firing(Rule.RES, messages.stream().<CellProc>map(Message::term).toList());
  }

  @Override
  public String rule() {
    return by.toString();
  }

  @Override
  public String toString() {
    StringJoiner line = new StringJoiner(" | ", by + " ", "").setEmptyValue(rule());
    subjects.forEach(subject -> line.add(ValueWriter.abridged(subject)));
    return line.toString();
  }
}
