package dev.reduct.core.program;

import dev.reduct.core.Engine;
import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.print.Line;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.machine.KMachine;
import java.util.StringJoiner;

/** Evaluates a term of {@code .f}, and prints where it starts and each step or transition. */
record Trace(Style style, Run run) {
  Ending of(Term term, State state) {
    if (run.engine() == Engine.MACHINE) {
      return run.watchStates(term, state, this::print);
    }
    run.print(withStore(new Line(style).term(term), state.store()));
    return run.watchSteps(term, state, this::print);
  }

  private void print(Step step) {
    StringJoiner rules = new StringJoiner(", ");
    step.congruences().forEach(rules::add);
    rules.add(step.rule());
    run.print(
        reached(withStore(new Line(style).term(step.after()), step.store()), rules.toString()));
  }

  private void print(MachineState state) {
    Line line = new Line(style).text("eps");
    for (Frame frame : state.stack().reversed()) {
      line.text(" ; ").term(frame.plug(KMachine.HOLE));
    }
    switch (state) {
      case MachineState.Evaluating it -> line.text(" |> ").term(it.term());
      case MachineState.Returning it -> line.text(" <| ").term(it.value());
      case MachineState.Raising it -> line.text(" <<| ").term(it.exception());
    }
    String text = withStore(line, state.store());
    run.print(state.rule().map(rule -> reached(text, rule)).getOrElse(text));
  }

  private static String withStore(Line line, Store store) {
    return (store.isEmpty() ? line : line.text(" || ").store(store)).finish();
  }

  private static String reached(String configuration, String rules) {
    return "--> " + configuration + "  [" + rules + "]";
  }
}
