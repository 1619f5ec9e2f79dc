package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.type;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;

/** Asks for a type, for the reason why there is none, and for derivations. */
public final class CheckAndDerive {
  private CheckAndDerive() {}

  public static void main(String[] arguments) {
    Calculus core = Reduct.core();
    Term inc = term("lambda x:Nat. succ x");

    System.out.println(core.typeOf(inc));

    Diagnostic first = core.typeOf(term("succ true")).getLeft().first();
    System.out.println(first.kind() + " at " + first.span().get());

    Derivation proof = orThrow(core.derive(inc));
    proof.toText().lines().forEach(System.out::println);
    // For a paper. `toHtml` gives a page on which the premises fold.
    proof.premises().getFirst().toLatex().lines().forEach(System.out::println);

    Either<Diagnostics, Derivation> subtyping =
        core.deriveSubtype(type("{a:Top, c:{x:Nat}}"), type("{c:{}}"));
    subtyping.forEach(it -> System.out.println(it.conclusion() + " by " + it.rule()));

    // With implicit polymorphism, the term to run is the one that the checker completed.
    Checked checked = orThrow(core.check(term("(lambda X. lambda x:X. x) 5")));
    if (core.evaluator().evaluate(checked.term()) instanceof Outcome.Returned returned) {
      System.out.println(returned.value() + " : " + checked.type());
    }
  }
}
