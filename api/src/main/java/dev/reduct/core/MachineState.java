package dev.reduct.core;

import dev.reduct.display.Scene;
import io.vavr.control.Option;
import java.util.List;

/**
 * A state of the K machine. It is immutable, so it stays valid after {@link #next}.
 *
 * <p>Only Reduct implements the three cases, and later releases may add methods to them.
 */
public sealed interface MachineState {
  /** Returns the frames, innermost first. This costs their number. */
  List<Frame> stack();

  /** Returns the store. */
  Store store();

  /** Returns the name of the rule that led here, such as {@code K-Push}; none at the start. */
  Option<String> rule();

  /** Returns the following state; none if this one is final or stuck. */
  Option<MachineState> next();

  /** Tells whether this state is {@code eps <| v} or {@code eps <<| e}. */
  boolean isFinal();

  /** Returns the term that this state stands for: its stack wrapped around its term. */
  Term toTerm();

  /** Returns this state for a display, with its stack and its store. */
  Scene scene();

  /** {@code k |> t}: the machine evaluates a term. */
  non-sealed interface Evaluating extends MachineState {
    /** Returns the term. */
    Term term();
  }

  /** {@code k <| v}: the machine returns a value to its stack. */
  non-sealed interface Returning extends MachineState {
    /** Returns the value. */
    Term value();
  }

  /** {@code k <<| e}: the machine unwinds its stack in search of a handler. */
  non-sealed interface Raising extends MachineState {
    /** Returns the exception: {@code error} or {@code raise n}. */
    Term exception();
  }
}
