package dev.reduct.dsl;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A chain of {@code let}s that is written one after the other, so a loop can make it as long as it
 * likes. {@link Terms#lets} starts one.
 *
 * {@snippet :
 * var lets = lets();
 * Term x = lets.let("x", nat(1));
 * Term y = lets.let("y", x.plus(x));
 * Term four = lets.in(y.times(y));   // let x = 1 in let y = x + x in y * y
 * }
 *
 * <p>A chain builds one term, in linear time, and is not thread-safe. Its variables mean nothing
 * outside that term: checking or running another term that mentions one throws.
 */
public final class Lets {
  private final List<Name<Term>> names = new ArrayList<>();
  private final List<Term> subjects = new ArrayList<>();
  private boolean hasEnded;

  Lets() {}

  /**
   * Adds {@code let x = subject in}, and returns x for the later subjects and the body.
   *
   * @throws IllegalStateException if the chain has ended
   */
  public Term let(String hint, Term subject) {
    requireOpen();
    Name<Term> name = Name.fresh(Term.class, hint);
    subjects.add(Objects.requireNonNull(subject, "subject"));
    names.add(name);
    return Terms.variable(name);
  }

  /**
   * Ends the chain, and returns {@code body} under all its {@code let}s.
   *
   * @throws IllegalStateException if the chain has ended
   */
  public Term in(Term body) {
    requireOpen();
    Objects.requireNonNull(body, "body");
    hasEnded = true;
    Term chain = Lambdas.body(names, () -> body);
    while (!names.isEmpty()) {
      chain = Term.Let.of(subjects.removeLast(), Term.SYNTAX.close(names.removeLast(), chain));
    }
    return chain;
  }

  private void requireOpen() {
    if (hasEnded) {
      throw new IllegalStateException("`in` has ended this chain: start another with lets()");
    }
  }
}
