package dev.reduct.metatheory;

import dev.reduct.core.Calculus;
import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Store;
import dev.reduct.core.Type;
import dev.reduct.metatheory.safety.Configurations;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.List;

/**
 * The typing of the K machine's stacks and states. Cells have types only in a run of the term that
 * the checker returns.
 *
 * {@snippet :
 * MachineState state = core.machine().start(term("iszero (pred 1)")).next().get();
 * MachineTyping.typeOf(core, state)                              // Right(Bool)
 * MachineTyping.answerOf(core, state.stack(), NAT, state.store())   // Right(Bool)
 * }
 */
public final class MachineTyping {
  private MachineTyping() {}

  /**
   * Returns the least type of a state, by KT-Eval, KT-Return or KT-Raise. Its store is checked too.
   */
  public static Either<Diagnostics, Type> typeOf(Calculus calculus, MachineState state) {
    return new Configurations(calculus).typeOf(state);
  }

  /** Returns the least R with {@code stack ÷ input ⇒ R}, by KT-Eps and KT-Frame. */
  public static Either<Diagnostics, Type> answerOf(
      Calculus calculus, List<Frame> stack, Type input, Store store) {
    Configurations configurations = new Configurations(calculus);
    return configurations
        .storeTyping(store)
        .flatMap(sigma -> configurations.answerOf(sigma, stack, input));
  }
}
