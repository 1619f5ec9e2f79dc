package dev.reduct.metatheory.safety;

import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.arrow;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;
import dev.reduct.derivation.Derivation;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes into a term, as ascriptions, the types that its derivation chose for branches.
 *
 * <p>Preservation is a theorem about the declarative rules, and the checker is not complete for
 * them. A step can make a type smaller, and then the checker may choose badly: two cells of type
 * {@code Sink Nat} may become a {@code Ref Nat} and a {@code Ref Top}, whose join is a {@code
 * Source}. With its choices pinned, the checker finds a type after every step.
 */
final class Pinning {
  private final Depth depth = new Depth();

  private Pinning() {}

  static Term of(Derivation derivation) {
    return new Pinning().pinned(derivation);
  }

  private Term pinned(Derivation derivation) {
    if (derivation.rule().equals("T-Sub")) {
      return pinned(derivation.premises().getFirst());
    }
    TypingJudgment judgment = (TypingJudgment) derivation.conclusion();
    List<Subterm> parts = new ArrayList<>();
    for (Derivation premise : derivation.premises()) {
      parts.add(new Subterm(namesAdded(judgment, premise), depth.descend(() -> pinned(premise))));
    }
    return pinned(judgment.term(), parts, judgment.type());
  }

  private static Term pinned(Term term, List<Subterm> parts, Type type) {
    return switch (term) {
      // Such a case may infer Bot from its subject alone; the let keeps its arms from being
      // checked.
      case Term.Case it when type instanceof Type.Bot ->
          let("x", Subterm.rebuild(term, parts), x -> x);
      case Term.Case it -> withLaterPartsAs(term, parts, type);
      case Term.If it -> withLaterPartsAs(term, parts, type);
      case Term.Catch it -> withLaterPartsAs(term, parts, type);
      case Term.Unpack it -> withLaterPartsAs(term, parts, type);
      case Term.Try it -> withLaterPartsAs(term, parts, arrow(NAT, type));
      case Term.NatRec it -> recursor((Term.NatRec) withLaterPartsAs(term, parts, type), type);
      default -> Subterm.rebuild(term, parts);
    };
  }

  private static Term withLaterPartsAs(Term term, List<Subterm> parts, Type type) {
    for (int i = 1; i < parts.size(); i++) {
      parts.set(i, parts.get(i).with(parts.get(i).term().as(type)));
    }
    return Subterm.rebuild(term, parts);
  }

  // E-RecSucc puts the whole rec in place of y, where it must not meet a larger type.
  private static Term recursor(Term.NatRec rec, Type type) {
    MultiOpened<Term, Term> successor = rec.successor().open();
    Name<Term> y = successor.names().getLast();
    Term body = successor.body().substitute(y, Term.Var.of(y).as(type));
    return Term.NatRec.of(rec.subject(), rec.zero(), Term.SYNTAX.close(successor.names(), body))
        .as(type);
  }

  private static List<Name<?>> namesAdded(TypingJudgment judgment, Derivation premise) {
    Context inner = ((TypingJudgment) premise.conclusion()).context();
    if (inner == judgment.context()) {
      return List.of();
    }
    return inner.entries().stream()
        .skip(judgment.context().entries().size())
        .<Name<?>>map(Context.Entry::name)
        .toList();
  }
}
