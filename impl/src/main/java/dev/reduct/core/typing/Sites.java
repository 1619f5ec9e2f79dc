package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Memo;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.OpenedParts;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Assumptions;
import dev.reduct.core.internal.TypedSubterm;
import dev.reduct.core.internal.TypedSubterm.Facts;
import dev.reduct.core.internal.TypedSubterm.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the proof of a finished check into sites. Apart from T-Sub, a rule has one premise for each
 * part of its term, so the two are walked together. The binders are opened with the names of the
 * proof, which are those that its types mention.
 */
final class Sites {
  /**
   * A place in the term.
   *
   * @param inBox what remains of the scope inside a box
   * @param wayUp the path, from its end
   */
  private record Position(Scope scope, Scope inBox, io.vavr.collection.List<Integer> wayUp) {
    Position with(Context.Entry entry) {
      boolean entersBoxes = !(entry instanceof Context.TermVariable x) || x.isCode();
      return new Position(scope.with(entry), entersBoxes ? inBox.with(entry) : inBox, wayUp);
    }

    Position inside(Term term, int part) {
      return new Position(term instanceof Term.Box ? inBox : scope, inBox, wayUp.prepend(part));
    }
  }

  /** A site, and the depth of the outermost binder that its term refers to. */
  private record Built(TypedSubterm site, int outermost) {}

  private static final int OUTSIDE = -1;
  private static final int NONE = Integer.MAX_VALUE;

  private final Budget budget;
  private final boolean infersTypes;
  private final Resolution resolution = Resolution.atTheEnd();
  private final Map<Name<?>, Integer> binderDepths = new HashMap<>();
  private final Memo<Integer> memo = new Memo<>();

  /** Where types are inferred, a subterm on its own may have a more general type than in place. */
  Sites(Budget budget, boolean infersTypes) {
    this.budget = budget;
    this.infersTypes = infersTypes;
  }

  /** Returns the site of {@code term}, which is the conclusion of {@code proof}. */
  Site of(Context given, Term term, Proof proof) {
    Assumptions cells =
        new Assumptions(io.vavr.collection.List.empty(), ((Assumptions) given).cells());
    Scope empty = new Scope(cells, io.vavr.collection.HashMap.empty());
    Position root = new Position(empty, empty, io.vavr.collection.List.empty());
    for (Context.Entry entry : given.entries()) {
      root = root.with(entry);
    }
    return site(root, term, proof).site;
  }

  private Built site(Position position, Term term, Proof proof) {
    Proof judgment = proof;
    while (judgment.rule() == Rule.T_SUB && !judgment.isChecked()) {
      judgment = judgment.premises().getFirst();
    }
    List<Proof> premises = premisesOf(judgment);
    List<List<Context.Entry>> bound =
        premises.stream().map(premise -> premise.gamma().since(proof.gamma())).toList();
    List<Name<?>> names =
        bound.stream().flatMap(List::stream).<Name<?>>map(Context.Entry::name).toList();
    Parts<Term> opened =
        OpenedParts.withNames(Term.SYNTAX, term, names, node -> !(node instanceof Type));
    int depth = position.wayUp.length();
    int outermost = outermostAtRoot(term);
    List<TypedSubterm> parts = new ArrayList<>();
    for (int i = 0; i < opened.size(); i++) {
      Position inner = entered(position.inside(term, i), bound.get(i), depth);
      Term part = opened.get(i);
      Proof premise = premises.get(i);
      Built built = budget.descend(() -> site(inner, part, premise));
      parts.add(built.site);
      outermost = Math.min(outermost, built.outermost);
    }
    Type type = resolution.apply(judgment.type());
    boolean needsType = infersTypes || judgment.isChecked();
    Facts facts = new Facts(position.scope, type, position.wayUp, needsType, outermost >= depth);
    return new Built(new TypedSubterm(term, facts, opened, parts), outermost);
  }

  private static List<Proof> premisesOf(Proof proof) {
    return proof.rule() == Rule.T_SUB ? premisesOf(proof.premises().getFirst()) : proof.premises();
  }

  private Position entered(Position outer, List<Context.Entry> bound, int depth) {
    Position inner = outer;
    for (Context.Entry entry : bound) {
      binderDepths.put(entry.name(), depth);
      inner = inner.with(resolution.of(entry));
    }
    return inner;
  }

  /** Looks only at a variable and at annotations: the parts answer for themselves. */
  private int outermostAtRoot(Term term) {
    return term instanceof Term.Var
        ? outermostIn((Node) term)
        : outermostIn(((Node) term).children().stream().filter(Type.class::isInstance).toList());
  }

  private int outermostIn(List<Node> nodes) {
    int outermost = NONE;
    for (Node node : nodes) {
      outermost = Math.min(outermost, outermostIn(node));
    }
    return outermost;
  }

  /** Inferred annotations share their parts, so this remembers. */
  private int outermostIn(Node node) {
    if (node.filter() == 0) {
      return NONE;
    }
    if (node instanceof Variable<?> variable) {
      return binderDepths.getOrDefault(variable.name(), OUTSIDE);
    }
    Integer known = memo.recall(node, null, 0);
    if (known != null) {
      return known;
    }
    long mark = memo.start();
    return memo.finish(mark, node, null, 0, budget.descend(() -> outermostIn(node.children())));
  }
}
