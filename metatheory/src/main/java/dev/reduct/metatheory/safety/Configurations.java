package dev.reduct.metatheory.safety;

import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Context;
import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/** The typing of stores, continuations and states of the K machine. A {@code Left} says why not. */
public final class Configurations {
  private final Calculus calculus;

  public Configurations(Calculus calculus) {
    this.calculus = calculus;
  }

  /** Decides Σ ⊢ μ, and returns Σ. No cell is followed, so the store may be cyclic. */
  public Either<String, Context> storeTyping(Store store) {
    Context sigma = Context.empty().withStore(store);
    for (Term.Loc location : store.locations()) {
      Option<Type> type = sigma.typeOf(location);
      if (type.isEmpty()) {
        return Either.left(
            "the cell %s has no type; run the term that the checker returns".formatted(location));
      }
      Either<String, Type> content = typeOf(sigma, store.get(location).get().as(type.get()));
      if (content.isLeft()) {
        return Either.left(
            "the cell %s does not hold a %s: %s"
                .formatted(location, type.get(), content.getLeft()));
      }
    }
    return Either.right(sigma);
  }

  //                       x:S ⊢ F[x] : T    k ÷ T ⇒ R
  //  ─────────── KT-Eps   ─────────────────────────── KT-Frame
  //  eps ÷ R ⇒ R                 k ; F ÷ S ⇒ R
  public Either<String, Type> answerOf(Context sigma, List<Frame> stack, Type input) {
    Either<String, Type> type = Either.right(input);
    for (Frame frame : stack) {
      Name<Term> x = Name.fresh(Term.class, "x");
      type = type.flatMap(s -> typeOf(sigma.withVariable(x, s), frame.plug(Term.Var.of(x))));
    }
    return type;
  }

  //  Σ ⊢ μ    k ÷ T ⇒ R    t : T
  //  ─────────────────────────── KT-Eval, and KT-Return and KT-Raise alike
  //          k |> t : R
  //
  // An exception has the type Bot, so any stack takes it.
  public Either<String, Type> typeOf(MachineState state) {
    Term focus =
        switch (state) {
          case MachineState.Evaluating it -> it.term();
          case MachineState.Returning it -> it.value();
          case MachineState.Raising it -> it.exception();
        };
    return storeTyping(state.store())
        .flatMap(
            sigma -> typeOf(sigma, focus).flatMap(type -> answerOf(sigma, state.stack(), type)));
  }

  Either<String, Type> typeOf(Context context, Term term) {
    return calculus.typeOf(context, term).mapLeft(errors -> errors.first().message());
  }
}
