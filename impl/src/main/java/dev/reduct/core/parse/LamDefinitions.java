package dev.reduct.core.parse;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Substitution;
import dev.reduct.core.Term;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.stack.Depth;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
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

  /** A term with its free names, which would take quadratic time to find again at each use. */
  private record Open(Term term, Set<Name<?>> free) {
    Open(Term term) {
      this(term, HashSet.ofAll(term.freeNames()));
    }
  }

  private final Map<String, Open> terms;

  private LamDefinitions(Map<String, Open> terms) {
    this.terms = terms;
  }

  boolean defines(String name) {
    return terms.containsKey(name);
  }

  /** A term that uses its own name is recursive, unless that name has an earlier definition. */
  LamDefinitions with(Name<Term> name, Term written) {
    Open it = expand(new Open(written), new HashMap<>(), new Depth());
    if (it.free().contains(name)) {
      Term functional = new LamNode(null, Term.SYNTAX.close(name, it.term()), false, null);
      it = new Open(apply(FIX, functional), it.free().remove(name));
    }
    return new LamDefinitions(terms.put(name.text(), it));
  }

  /** Returns {@code term} with its definition in place of each defined name. */
  Term expand(Term term) {
    return terms.isEmpty() ? term : expand(new Open(term), new HashMap<>(), new Depth()).term();
  }

  private Open expand(Open open, java.util.Map<String, Open> known, Depth depth) {
    Set<Name<?>> defined = open.free().filter(it -> defines(it.text()));
    if (defined.isEmpty()) {
      return open;
    }
    Substitution substitution = new Substitution();
    Set<Name<?>> free = open.free().removeAll(defined);
    for (Name<?> used : defined) {
      String name = used.text();
      Open meaning = known.get(name);
      if (meaning == null) {
        meaning = depth.descend(() -> expand(terms.get(name).get(), known, depth));
        known.put(name, meaning);
      }
      substitution.with(Name.of(Term.class, name), meaning.term());
      free = meaning.free().union(free);
    }
    return new Open(substitution.apply(open.term()), free);
  }

  private static Term lambda(String parameter, Function<Term, Term> body) {
    return new LamNode(null, Term.SYNTAX.bind(parameter, body), false, null);
  }

  private static Term apply(Term function, Term argument) {
    return new AppNode(function, argument, null);
  }
}
