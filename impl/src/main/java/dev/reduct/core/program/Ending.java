package dev.reduct.core.program;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import java.util.function.BiFunction;

/**
 * An evaluation that no limit stopped.
 *
 * @param result a value, an exception or a stuck term, which may refer to the store's shared terms
 * @param outcome the same for users, with the shared terms put in
 */
record Ending(Term result, Term shown, Heap store, Outcome outcome) {
  /** Returns the ending of an engine's run, or rejects the command if it reached a limit. */
  static Ending of(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned it -> of(it.value(), (Heap) it.store(), Outcomes.Returned::new);
      case Outcome.Raised it -> of(it.exception(), (Heap) it.store(), Outcomes.Raised::new);
      case Outcome.Stuck it -> of(it.term(), (Heap) it.store(), Outcomes.Stuck::new);
      case Outcome.Stopped it -> throw stopped(it.limit());
    };
  }

  private static Ending of(Term result, Heap store, BiFunction<Term, Heap, Outcome> outcome) {
    Term shown = store.expand(result);
    return new Ending(result, shown, store, outcome.apply(shown, store));
  }

  static Rejection stopped(Limit limit) {
    return Rejection.stopped("this command", limit, null);
  }

  /** Returns the result's outermost form, whose parts stay shared. */
  Term head() {
    Term head = result;
    while (head instanceof SharedNode reference) {
      head = store.shared(reference);
    }
    return head;
  }
}
