package dev.reduct.core;

import java.util.stream.Stream;

/**
 * The K machine, which evaluates by value and keeps its control stack as data. It is immutable, and
 * safe to share between threads.
 *
 * {@snippet :
 * core.machine().states(term("pred 1")).forEach(System.out::println);
 * // eps |> pred 1
 * // eps ; pred [] |> 1
 * // eps ; pred [] <| 1
 * // eps |> 0
 * // eps <| 0
 * }
 *
 * <p>The caller takes each transition, so no limit applies; {@link Engine#MACHINE} runs the same
 * machine within limits. Only Reduct implements this interface, and later releases may add methods
 * to it.
 */
public interface Machine {
  /** Returns a machine whose runs start from {@code store}. */
  Machine withStore(Store store);

  /** Returns the state {@code eps |> term}. */
  MachineState start(Term term);

  /** Returns the start state and all that follow it, each made when the stream asks for it. */
  Stream<MachineState> states(Term term);
}
