package dev.reduct.cell.program;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.machine.CellMachine;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.scope.NameKey;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The Java functions that take a run's outputs. They cannot make a typed state ill typed. */
final class Handlers implements CellMachine.Host {
  private final Setting setting;
  private final Map<NameKey, UnaryOperator<CellProc>> byName;

  Handlers(Setting setting, Map<NameKey, UnaryOperator<CellProc>> byName) {
    for (NameKey name : byName.keySet()) {
      if (!setting.outputs().contains(name)) {
        throw new IllegalArgumentException(
            "`" + name.name() + "` has a handler, but is no output of the program");
      }
    }
    this.setting = setting;
    this.byName = byName;
  }

  @Override
  public boolean handles(CellProc.Ref output) {
    return byName.containsKey(NameKey.of(output));
  }

  @Override
  public CellProc handle(Message message, Supplier<CellProc> rest) {
    UnaryOperator<CellProc> handler =
        Objects.requireNonNull(byName.get(NameKey.of(message.resource())));
    CellProc reply = Objects.requireNonNull(handler.apply(message.value()), "a handler's result");
    // A process that makes no cell cannot clash with the rest, which is then not looked at.
    if (setting.program().isTyped() && !setting.requireTyped(reply).elements().isEmpty()) {
      setting.requireTyped(CellProc.Parallel.of(List.of(rest.get(), reply)));
    }
    return reply;
  }
}
