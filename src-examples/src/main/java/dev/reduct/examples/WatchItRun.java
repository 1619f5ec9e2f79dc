package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.MachineState;

/** Follows a term step by step, and stops the K machine in the middle of an exception. */
public final class WatchItRun {
  private WatchItRun() {}

  public static void main(String[] arguments) {
    Calculus core = Reduct.core();

    // The stream is lazy, so a limit on it is safe for any term.
    core.evaluator()
        .steps(term("let c = ref 0 in (c := succ (!c); !c)"))
        .limit(20)
        .forEach(
            step -> System.out.println(step.rule() + "  " + step.after() + " | " + step.store()));

    MachineState state =
        core.machine()
            .states(term("try succ (raise 4) with lambda n:Nat. n"))
            .filter(s -> s instanceof MachineState.Raising)
            .findFirst()
            .orElseThrow();
    System.out.println(state.stack());
    System.out.println(state.next().get());

    // The old state stays valid.
    System.out.println(state);
  }
}
