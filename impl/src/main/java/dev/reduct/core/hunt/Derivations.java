package dev.reduct.core.hunt;

import dev.reduct.core.rules.search.Prover;
import dev.reduct.core.rules.search.Reducer.Reduction;
import dev.reduct.core.rules.search.Scope;
import dev.reduct.derivation.Derivation;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Picks the derivations that go with a counterexample. */
record Derivations(Prover prover) {
  /**
   * Returns a derivation of the failing term's type, preferably one that uses an added rule. The
   * first one found may avoid that rule by giving a cell another type than the run does.
   */
  Derivation ofTerm(Trial.Failure failure) {
    Derivation first = failure.typing().derivation().get();
    if (failure.before().isEmpty() || usesAddedRule(first)) {
      return first;
    }
    long type = Fingerprint.of(failure.typing().type());
    List<Derivation> telling = new ArrayList<>();
    prover.visitTypings(
        failure.term(),
        other -> {
          Derivation derivation = other.derivation().get();
          if (Fingerprint.of(other.type()) == type && usesAddedRule(derivation)) {
            telling.add(derivation);
          }
          return !telling.isEmpty();
        });
    return telling.isEmpty() ? first : telling.getFirst();
  }

  /** Returns why the state in which the theorem fails is well typed, if a search finds that. */
  Option<Derivation> ofState(Trial.Failure failure) {
    Reduction last = failure.before().getLast();
    Prover.Answer answer =
        prover.hasType(
            Scope.EMPTY, last.after(), failure.typing().type(), failure.cells(), last.store());
    return answer instanceof Prover.Proved it ? Option.some(it.derivation().get()) : Option.none();
  }

  private boolean usesAddedRule(Derivation derivation) {
    return !prover.book().hasBuiltIn(derivation.rule())
        || derivation.premises().stream().anyMatch(this::usesAddedRule);
  }
}
