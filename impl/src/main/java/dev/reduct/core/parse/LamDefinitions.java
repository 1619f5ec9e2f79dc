package dev.reduct.core.parse;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Substitution;
import dev.reduct.core.Term;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.stack.Depth;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.function.Function;

/**
 * The top-level definitions of {@code .lam}. They are abbreviations, so a use costs no beta.
 *
 * <p>A stored term mentions only names that had no definition before its own. So no expansion comes
 * round again, and functions that call each other are tied where the last of them is defined.
 */
public final class LamDefinitions {
  public static final LamDefinitions NONE = new LamDefinitions(io.vavr.collection.HashMap.empty());

  /** {@code \f. (\x. x x) (\x. f (x x))}, which is the combinator that tromp/AIT uses. */
  static final Term FIX =
      lambda(
          "f", f -> apply(lambda("x", x -> apply(x, x)), lambda("x", x -> apply(f, apply(x, x)))));

  private final Map<String, Term> terms;

  private LamDefinitions(Map<String, Term> terms) {
    this.terms = terms;
  }

  boolean defines(String name) {
    return terms.containsKey(name);
  }

  /** A term that uses its own name is recursive, unless that name has an earlier definition. */
  LamDefinitions with(Name<Term> name, Term written) {
    Term term = expand(written);
    if (term.freeNames().contains(name)) {
      term = apply(FIX, new LamNode(null, Term.SYNTAX.close(name, term), false, null));
    }
    return new LamDefinitions(terms.put(name.text(), term));
  }

  /** Returns {@code term} with its definition in place of each defined name. */
  Term expand(Term term) {
    return terms.isEmpty() ? term : expand(term, new HashMap<>(), new Depth());
  }

  private Term expand(Term term, HashMap<String, Term> known, Depth depth) {
    Substitution substitution = new Substitution();
    for (Name<?> free : term.freeNames()) {
      String name = free.text();
      if (defines(name)) {
        if (!known.containsKey(name)) {
          known.put(name, depth.descend(() -> expand(terms.get(name).get(), known, depth)));
        }
        substitution.with(Name.of(Term.class, name), known.get(name));
      }
    }
    return substitution.apply(term);
  }

  private static Term lambda(String parameter, Function<Term, Term> body) {
    return new LamNode(null, Term.SYNTAX.bind(parameter, body::apply), false, null);
  }

  private static Term apply(Term function, Term argument) {
    return new AppNode(function, argument, null);
  }
}
