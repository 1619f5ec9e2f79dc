package dev.reduct.core.hunt;

import dev.reduct.core.rules.compile.Entry;
import dev.reduct.core.rules.compile.Reducer.Reduction;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.derivation.Derivation;
import dev.reduct.rules.Finding;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Picks the derivations that go with a counterexample. */
record Evidence(Typer typer) {
  /**
   * Returns a derivation of the failing term's type, preferably one that uses an added rule. The
   * first one found may avoid that rule by giving a cell another type than the run does.
   */
  Derivation ofTerm(Trial.Failure failure) {
    Derivation first = failure.typing().derivation().get();
    if (failure.before().isEmpty() || usesAddedRule(first)) {
      return first;
    }

    List<Derivation> telling = new ArrayList<>();
    typer.visitTypings(
        failure.term(),
        other -> {
          Derivation derivation = other.derivation().get();
          if (other.type().equals(failure.typing().type()) && usesAddedRule(derivation)) {
            telling.add(derivation);
          }
          return !telling.isEmpty();
        });
    return telling.isEmpty() ? first : telling.getFirst();
  }

  /** Returns why the state in which the theorem fails is well typed, if a search finds that. */
  Option<Derivation> ofState(Trial.Failure failure) {
    Reduction last = failure.before().getLast();
    Finding<Typer.Proved> answer =
        typer.hasType(
            Entry.NONE, last.after(), failure.typing().type(), failure.cells(), last.store());
    return answer instanceof Finding.Found<Typer.Proved> it
        ? Option.some(it.answer().derivation().get())
        : Option.none();
  }

  private boolean usesAddedRule(Derivation derivation) {
    return !typer.book().hasBuiltIn(derivation.rule())
        || derivation.premises().stream().anyMatch(this::usesAddedRule);
  }
}
