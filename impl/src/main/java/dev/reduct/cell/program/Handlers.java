package dev.reduct.cell.program;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.machine.CellMachine;
import dev.reduct.cell.reduce.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The Java functions that take a run's outputs. They cannot make a typed state ill typed. */
final class Handlers implements CellMachine.Host {
  private final Setting setting;
  private final Map<Name<CellProc.Ref>, UnaryOperator<CellProc>> byName;

  Handlers(Setting setting, Map<Name<CellProc.Ref>, UnaryOperator<CellProc>> byName) {
    for (Name<CellProc.Ref> name : byName.keySet()) {
      if (!setting.outputs().contains(name)) {
        throw new IllegalArgumentException(
            "`" + name + "` has a handler, but is no output of the program");
      }
    }
    this.setting = setting;
    this.byName = byName;
  }

  @Override
  public boolean handles(CellProc.Ref output) {
    return byName.containsKey(output.name());
  }

  @Override
  public CellProc handle(Message message, Supplier<CellProc> rest) {
    UnaryOperator<CellProc> handler = Objects.requireNonNull(byName.get(message.resource().name()));
    CellProc reply = Objects.requireNonNull(handler.apply(message.value()), "a handler's result");
    // A reply that creates no cell cannot duplicate a cell name, so the rest need not be checked.
    if (setting.program().isTyped() && !setting.requireTyped(reply).elements().isEmpty()) {
      setting.requireTyped(CellProc.Parallel.of(List.of(rest.get(), reply)));
    }
    return reply;
  }
}
