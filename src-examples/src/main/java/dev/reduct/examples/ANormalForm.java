package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Operator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A typed pass: every operand becomes a variable or a literal, and no let is inside a subject. */
public final class ANormalForm {
  /** The lets of one block in the order of evaluation, each still without its body. */
  private final List<UnaryOperator<Term>> lets = new ArrayList<>();

  private ANormalForm() {}

  /** Returns a term that does what the site does: some lets, and then one computation. */
  static Term block(Site site) {
    ANormalForm block = new ANormalForm();
    Term result = block.computation(site).term();
    for (UnaryOperator<Term> let : block.lets.reversed()) {
      result = let.apply(result);
    }
    return result;
  }

  /** Adds the lets that must run first, and returns what is then left to do. */
  private Site computation(Site site) {
    Site rest = site;
    while (rest.term() instanceof Term.Let) {
      Site let = rest;
      Term subject = computation(let.parts().getFirst()).term();
      lets.add(body -> let.withParts(List.of(subject, body)).term());
      rest = let.parts().getLast();
    }
    List<Term> parts = new ArrayList<>();
    for (Site part : rest.parts()) {
      parts.add(parts.size() < operands(rest.term()) ? atom(part) : block(part));
    }
    return rest.withParts(parts);
  }

  /** Names the result of the site, unless that is an atom already. */
  private Term atom(Site site) {
    Site result = computation(site);
    if (isAtom(result.term())) {
      return result.term();
    }
    Name<Term> t = Name.fresh(Term.class, "t" + lets.size());
    lets.add(body -> Term.Let.of(result.standalone(), Term.SYNTAX.close(t, body)));
    return Term.Var.of(t);
  }

  /** Returns how many of its first parts a form always evaluates, before it does anything else. */
  private static int operands(Term term) {
    return switch (term) {
      case Term.Lam it -> 0;
      case Term.TypeLam it -> 0;
      case Term.LazyPair it -> 0;
      case Term.Box it -> 0;
      // What their first part raises must stay inside them.
      case Term.Try it -> 0;
      case Term.Catch it -> 0;
      case Term.Prim it -> it.operator() == Operator.AND || it.operator() == Operator.OR ? 1 : 2;
      case Term.App it -> 2;
      case Term.Assign it -> 2;
      case Term.Rcd it -> it.fields().size();
      default -> 1;
    };
  }

  private static boolean isAtom(Term term) {
    return term instanceof Term.Var || (term.isValue() && term.parts().isEmpty());
  }

  public static void main(String[] arguments) {
    Calculus core = Reduct.core();
    Term twice =
        term(
            """
            let twice = lambda f:Nat -> Nat. lambda x:Nat. f (f x) in
            twice (lambda n. n * n + 1) (let m = 1 in m + m)
            """);
    Checked checked = orThrow(core.check(twice));

    Term result = block(checked.root());

    System.out.println(core.printer().explicit().withWidth(72).print(result));
    if (core.evaluator().evaluate(result) instanceof Outcome.Returned returned) {
      System.out.println(returned.value() + " : " + orThrow(core.typeOf(result)));
    }
  }
}
