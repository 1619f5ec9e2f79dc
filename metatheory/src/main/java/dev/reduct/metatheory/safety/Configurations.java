package dev.reduct.metatheory.safety;

import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Context;
import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.List;

/** The typing of stores, continuations and states of the K machine. */
public record Configurations(Calculus calculus) {
  /** Decides Σ ⊢ μ, and returns Σ. No cell is followed, so the store may be cyclic. */
  public Either<Diagnostics, Context> storeTyping(Store store) {
    Context sigma = Context.empty().withStore(store);
    for (Term.Loc location : store.locations()) {
      // The checker reports a cell that Σ has no type for.
      Term content = store.get(location).get();
      Either<Diagnostics, Type> type =
          calculus.typeOf(sigma, sigma.typeOf(location).fold(() -> location, content::as));
      if (type.isLeft()) {
        return Either.left(type.getLeft());
      }
    }
    return Either.right(sigma);
  }

  //                       x:S ⊢ F[x] : T    k ÷ T ⇒ R
  //  ─────────── KT-Eps   ─────────────────────────── KT-Frame
  //  eps ÷ R ⇒ R                 k ; F ÷ S ⇒ R
  public Either<Diagnostics, Type> answerOf(Context sigma, List<Frame> stack, Type input) {
    Either<Diagnostics, Type> type = Either.right(input);
    for (Frame frame : stack) {
      Name<Term> x = Name.fresh(Term.class, "x");
      type =
          type.flatMap(s -> calculus.typeOf(sigma.withVariable(x, s), frame.plug(Term.Var.of(x))));
    }
    return type;
  }

  //  Σ ⊢ μ    k ÷ T ⇒ R    t : T
  //  ─────────────────────────── KT-Eval, and KT-Return and KT-Raise alike
  //          k |> t : R
  //
  // An exception has the type Bot, so any stack takes it.
  public Either<Diagnostics, Type> typeOf(MachineState state) {
    Term focus =
        switch (state) {
          case MachineState.Evaluating it -> it.term();
          case MachineState.Returning it -> it.value();
          case MachineState.Raising it -> it.exception();
        };
    return storeTyping(state.store())
        .flatMap(
            sigma ->
                calculus
                    .typeOf(sigma, focus)
                    .flatMap(type -> answerOf(sigma, state.stack(), type)));
  }
}
