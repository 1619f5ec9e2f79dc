package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The last part of every typing rule: its type, and its derivation if one is asked for. */
record Conclusions(Lattice lattice, boolean derives) {
  /** Concludes a rule by applying the type {@code found} to every argument on the stack. */
  Typing useUp(
      String rule,
      @Nullable Context gamma,
      CellProc term,
      @Nullable Arguments stack,
      Ty found,
      List<Typing> premises) {
    Ty type = found;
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
    return conclude(rule, gamma, term, stack, type, premises);
  }

  Typing conclude(
      String rule,
      @Nullable Context gamma,
      Object subject,
      @Nullable Arguments stack,
      Ty type,
      List<Typing> premises) {
    if (!derives) {
      return new Typing(type, null);
    }
    List<Derivation> above =
        premises.stream().map(premise -> Objects.requireNonNull(premise.derivation())).toList();
    return new Typing(type, Derivation.of(rule, new Sequent(gamma, subject, stack, type), above));
  }
}
