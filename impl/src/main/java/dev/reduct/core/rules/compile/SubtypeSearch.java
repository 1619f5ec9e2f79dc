package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/**
 * Proves {@code S <: T} by the {@link Chains} between two constructors. While a side is unknown the
 * judgment waits, as a bound of that unknown. By S-Trans, each lower bound must be a subtype of
 * each upper one. So most contradictions are found before any type is guessed.
 */
final class SubtypeSearch {
  static final Constructor JUDGMENT = new Constructor("subtyping", 0, List.of());

  /** A judgment that waits: for its subtype if that is unknown, and otherwise for its supertype. */
  record Bound(Node context, Node subtype, Node supertype, BooleanSupplier goal)
      implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return goal.getAsBoolean();
    }

    boolean isUpper() {
      return Unknown.follow(subtype) instanceof Unknown;
    }

    /** Returns the side that it does not wait for. */
    Node type() {
      return Unknown.follow(isUpper() ? supertype : subtype);
    }
  }

  private record Route(Head from, Head to, boolean takesDetours) {}

  private final RuleBook book;
  private final Chains chains;
  private final boolean looksAtTermVariables;

  /** A relation for each rule, and one for each pair of constructors, as they are needed. */
  private final IdentityHashMap<Clause, Relation> links = new IdentityHashMap<>();

  private final Map<String, Relation> builtIn = new HashMap<>();
  private final Map<Route, Relation> routes = new ConcurrentHashMap<>();

  SubtypeSearch(RuleBook book, List<Clause> rules) {
    this.book = book;
    this.chains = new Chains(rules, book::hasBuiltIn);
    this.looksAtTermVariables =
        rules.stream()
            .flatMap(it -> it.metavariables().stream())
            .anyMatch(it -> it.sort() == Kind.VARIABLE);
    for (Clause clause : rules) {
      Relation link = judgment();
      ClauseDraft draft = new ClauseDraft(clause, book, link);
      Pattern subtype = draft.subject();
      Pattern supertype = draft.built(clause.inferred().result());
      draft.premises(0);
      link.add(draft.rule(clause.name(), draft.state, subtype, supertype));
      RuleDraft.seal(link);
      links.put(clause, link);
      if (book.hasBuiltIn(clause.name())) {
        builtIn.put(clause.name(), link);
      }
    }
  }

  /** Requires a judgment that is no premise in a derivation. */
  boolean require(Solver solver, Node context, Node subtype, Node supertype) {
    return solver.push(() -> prove(solver, solver::ask, context, subtype, supertype));
  }

  boolean prove(Solver solver, Solver.Proxy by, Node context, Node subtype, Node supertype) {
    Node s = Unknown.follow(subtype);
    Node t = Unknown.follow(supertype);
    Relation axiom =
        builtIn.get(
            isSame(s, t) || chains.isEquality()
                ? RuleBook.REFLEXIVITY
                : Head.TOP.isRootOf(t) ? "S-Top" : Head.BOT.isRootOf(s) ? "S-Bot" : "");
    if (axiom != null) {
      return by.call(axiom, context, s, t);
    }
    Head from = Head.of(s);
    Head to = Head.of(t);
    if (from == null || to == null) {
      return await(
          solver,
          (Unknown) (from == null ? s : t),
          new Bound(context, s, t, () -> prove(solver, by, context, s, t)));
    }
    Relation route =
        routes.computeIfAbsent(
            new Route(from, to, SearchSettings.of(solver).takesDetours), this::relationOf);
    // The engine keeps just the first derivation of a goal that has no unknown.
    boolean keepsContext =
        looksAtTermVariables || !context.mayHoldPlaceholder() || context instanceof Unknown;
    return by.call(
        route,
        keepsContext ? context : Entry.keeping(context, Entry.NONE, Entry.TYPE_VARIABLE),
        solver.resolve(s),
        solver.resolve(t));
  }

  private boolean await(Solver solver, Unknown unknown, Bound bound) {
    List<Bound> others = unknown.waiters(Bound.class);
    solver.watch(bound, unknown);
    if (!book.hasBuiltIn(RuleBook.TRANSITIVITY)
        || others.stream()
            .anyMatch(it -> it.isUpper() == bound.isUpper() && isSame(it.type(), bound.type()))) {
      return true;
    }
    for (Bound other : others) {
      if (other.isUpper() != bound.isUpper() && Entry.agreeOnBounds(other.context, bound.context)) {
        Node context =
            other.context == bound.context
                ? bound.context
                : Entry.keeping(other.context, bound.context, Entry.TYPE_VARIABLE);
        require(
            solver,
            context,
            (bound.isUpper() ? other : bound).type(),
            (bound.isUpper() ? bound : other).type());
      }
    }
    return true;
  }

  private Relation relationOf(Route route) {
    List<Chains.Chain> all = chains.between(route.from, route.to);
    Relation relation = judgment();
    (route.takesDetours ? all.reversed() : all)
        .forEach(it -> relation.add(it.isCut() ? doubt(it.links()) : ruleOf(it.links())));
    RuleDraft.seal(relation);
    return relation;
  }

  private Rule ruleOf(List<Clause> chain) {
    Relation first = Objects.requireNonNull(links.get(chain.getFirst()));
    if (chain.size() == 1) {
      return first.rules().getFirst();
    }
    RuleDraft draft = new RuleDraft(0);
    Variable subtype = draft.fresh(Sorts.TYPE);
    Variable middle = draft.fresh(Sorts.TYPE);
    Variable supertype = draft.fresh(Sorts.TYPE);
    draft.ask(first, draft.context, subtype, middle);
    draft.ask(relationOf(chain.subList(1, chain.size())), draft.context, middle, supertype);
    return draft.rule(RuleBook.TRANSITIVITY, draft.context, subtype, supertype);
  }

  /**
   * Returns the rule that leaves the search in doubt, if a chain that is too long to try could
   * start so.
   */
  private Rule doubt(List<Clause> start) {
    RuleDraft draft = new RuleDraft(0);
    Variable subtype = draft.fresh(Sorts.TYPE);
    draft.ask(relationOf(start), draft.context, subtype, draft.fresh(Sorts.TYPE));
    draft.test((solver, it) -> solver.giveUp());
    return draft.rule(RuleBook.TRANSITIVITY, draft.context, subtype, draft.fresh(Sorts.TYPE));
  }

  private Relation relationOf(List<Clause> chain) {
    Relation relation = judgment();
    relation.add(ruleOf(chain));
    RuleDraft.seal(relation);
    return relation;
  }

  private static Relation judgment() {
    return RuleDraft.relation(
        Relation.Kind.JUDGMENT, JUDGMENT, Sorts.OPAQUE, Sorts.TYPE, Sorts.TYPE);
  }

  private static boolean isSame(Node s, Node t) {
    return s == t
        || (s instanceof Form form
            ? form.size() == 0 && s.equals(t)
            : s instanceof Var && Leaf.areEqual(s, t));
  }
}
