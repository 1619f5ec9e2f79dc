package dev.reduct.metatheory.safety;

import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.arrow;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.core.Checked;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes into a term, as ascriptions, the types that the checker chose for branches.
 *
 * <p>Preservation is a theorem about the declarative rules, and the checker is not complete for
 * them. A step can make a type smaller, and then the checker may choose badly: two cells of type
 * {@code Sink Nat} may become a {@code Ref Nat} and a {@code Ref Top}, whose join is a {@code
 * Source}. With its choices pinned, the checker finds a type after every step.
 */
final class Pinning {
  private Pinning() {}

  static Term of(Checked checked) {
    return checked.rewrite(site -> pinned(site.term(), site.type()));
  }

  private static Term pinned(Term term, Type type) {
    return switch (term) {
      // Such a case may infer Bot from its subject alone; the let keeps its arms from being
      // checked.
      case Term.Case it when type instanceof Type.Bot -> let("x", term, x -> x);
      case Term.Case it -> withLaterPartsAs(term, type);
      case Term.If it -> withLaterPartsAs(term, type);
      case Term.Catch it -> withLaterPartsAs(term, type);
      case Term.Unpack it -> withLaterPartsAs(term, type);
      case Term.Try it -> withLaterPartsAs(term, arrow(NAT, type));
      case Term.NatRec it -> recursor((Term.NatRec) withLaterPartsAs(term, type), type);
      default -> term;
    };
  }

  private static Term withLaterPartsAs(Term term, Type type) {
    Parts<Term> parts = term.parts();
    List<Term> pinned = new ArrayList<>(parts);
    pinned.subList(1, pinned.size()).replaceAll(part -> part.as(type));
    return parts.rebuild(pinned);
  }

  // E-RecSucc puts the whole rec in place of y, where it must not meet a larger type.
  private static Term recursor(Term.NatRec rec, Type type) {
    MultiOpened<Term, Term> successor = rec.successor().open();
    Name<Term> y = successor.names().getLast();
    Term body = successor.body().substitute(y, Term.Var.of(y).as(type));
    return Term.NatRec.of(rec.subject(), rec.zero(), Term.SYNTAX.close(successor.names(), body))
        .as(type);
  }
}
