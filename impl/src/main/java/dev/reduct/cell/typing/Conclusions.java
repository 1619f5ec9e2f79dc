package dev.reduct.cell.typing;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The last part of every typing rule: its type, and its derivation if one is asked for. */
record Conclusions(Lattice lattice, boolean derives) {
  Typing conclude(Context gamma, Object subject, @Nullable Arguments stack, RuleUse use) {
    Ty type = use.isAfterArguments() ? use.type() : applied(use.type(), stack);
    if (!derives) {
      return new Typing(type, null);
    }
    List<Derivation> above =
        use.premises().stream().map(it -> Objects.requireNonNull(it.derivation())).toList();
    return new Typing(
        type, Derivation.of(use.rule(), new Sequent(gamma, subject, stack, type), above));
  }

  /** Returns the result of applying a {@code function} to every argument on the stack. */
  private Ty applied(Ty function, @Nullable Arguments stack) {
    Ty type = function;
    for (Arguments argument = stack; argument != null; argument = argument.rest()) {
      if (!(type instanceof Ty.Arrow arrow)) {
        throw TypeErrors.notAFunction(argument.application(), type);
      }
      if (!lattice.isBelow(argument.top(), arrow.parameter())) {
        throw TypeErrors.wrongArgument(argument.application(), arrow.parameter(), argument.top());
      }
      type =
          arrow.result() instanceof Multiset made
              ? made.madeAt(PlacedNode.spanOf(argument.application()))
              : arrow.result();
    }
    return type;
  }
}
