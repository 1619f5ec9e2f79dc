package dev.reduct.core.rules.search;

import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Primitives;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Encoder;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Patterns;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Proves {@code t | μ --> t' | μ'}. The premises of a rule read and write the store in order. */
final class Stepping {
  /** How often a rule may ask again for a step of its own term. */
  private static final int MOST_REPEATS = 1;

  private final Solver solver;
  private TreeStore store = TreeStore.NONE;
  private boolean hasStepped;

  Stepping(Solver solver) {
    this.solver = solver;
  }

  TreeStore store() {
    return store;
  }

  void setStore(TreeStore changed) {
    TreeStore before = store;
    store = changed;
    solver.search.onUndo(() -> store = before);
  }

  /**
   * Tells whether all steps were found. If none was, repeating a circular rule could find none
   * either.
   */
  boolean isExhaustive() {
    return solver.search.isExhaustive() || !hasStepped;
  }

  boolean steps(Proof proof) {
    Tree term = proof.subject.resolved();
    if (term instanceof Hole) {
      throw new OutOfDepth();
    }
    if (proof.repeats() > MOST_REPEATS) {
      return solver.search.giveUp();
    }
    if (term instanceof Node node
        && (term.head() == Head.PRIM || term.head() == Head.CASE || term.head() == Head.GLOBAL)) {
      return solver.search.choose(
          List.of(true, false),
          isNative -> isNative ? natively(proof, node) : byRules(proof, term));
    }
    return byRules(proof, term);
  }

  /** Writes to a cell: to a new one if the rule has not said which. */
  boolean write(Tree location, Tree content) {
    if (location.resolved() instanceof Node known) {
      int index = known.payload(Integer.class);
      boolean exists = store.contents().containsKey(index);
      setStore(store.with(index, content));
      return exists;
    }
    int index = store.next();
    setStore(store.with(index, content));
    return solver.unifier.unify(location, Node.carrying(Head.LOC, index));
  }

  private boolean byRules(Proof proof, Tree term) {
    return solver.search.choose(
        solver.book.evaluation(term.head()),
        rule -> {
          Instance instance = solver.instance(rule);
          Schema after = rule.inferred().result();
          return solver.search.push(() -> conclude(proof, instance.build(after)))
              && solver.search.push(() -> solver.premises(instance, proof))
              && instance.match(rule.subject(), term);
        });
  }

  private boolean natively(Proof proof, Node term) {
    NativeRule rule =
        switch (term.head()) {
          case PRIM -> NativeRule.E_PRIM_V;
          case CASE -> NativeRule.E_CASE_MATCH;
          default -> NativeRule.E_GLOBAL;
        };
    return solver.book.has(rule)
        && contractum(term).exists(after -> proof.by(rule.title()) && conclude(proof, after));
  }

  private boolean conclude(Proof proof, Tree after) {
    hasStepped = true;
    return solver.unifier.unify(proof.result, after);
  }

  private Option<Tree> contractum(Node term) {
    if (!term.isGround()) {
      return contractum((Node) solver.unifier.snapshot(term));
    }
    return switch (term.head()) {
      case PRIM ->
          operation(term.part(0), ((Node) term.part(1)).payload(Operator.class), term.part(2));
      case CASE ->
          term.part(1) instanceof Node arms && Trees.isValue(term.part(0))
              ? firstArm(term.part(0), arms)
              : Option.none();
      default -> solver.definitions.valueOf(term.payload(Term.Global.class));
    };
  }

  private Option<Tree> operation(Tree left, Operator operator, Tree right) {
    if (Primitives.isShortCircuit(operator)) {
      Head decisive = operator == Operator.AND ? Head.FALSE : Head.TRUE;
      return Option.when(
          left.head() == Head.TRUE || left.head() == Head.FALSE,
          left.head() == decisive ? left : right);
    }
    if (!isLiteral(left) || !isLiteral(right)) {
      return Option.none();
    }
    Decoder decoder = new Decoder();
    try {
      Meter meter = new Meter(Limits.DEFAULT.withMaxAllocation(Encoder.MOST_NODES));
      return Option.of(Primitives.apply(operator, decoder.term(left), decoder.term(right), meter))
          .map(new Encoder()::term);
    } catch (LimitReached tooManyDigits) {
      throw new OutOfDepth();
    }
  }

  private static boolean isLiteral(Tree term) {
    return term.head().isAlwaysValue() && term.parts().isEmpty();
  }

  private Option<Tree> firstArm(Tree value, Node arms) {
    List<Pattern> patterns = arms.payload(Patterns.class).all();
    for (int i = 0; i < patterns.size(); i++) {
      List<Tree> parts = new ArrayList<>();
      if (matches(patterns.get(i), value, parts)) {
        Tree body = arms.part(i);
        for (Tree part : parts) {
          body = solver.unifier.substitute(((Node) body).part(0), part, ((Node) body).part(1));
        }
        return Option.some(body);
      }
    }
    return Option.none();
  }

  private static boolean matches(Pattern pattern, Tree value, List<Tree> parts) {
    return switch (pattern) {
      case Pattern.Var it -> parts.add(value);
      case Pattern.Literal it -> isLiteral(value) && it.value().equals(new Decoder().term(value));
      case Pattern.Succ it ->
          value instanceof Node n
              && n.payload() instanceof BigInteger count
              && count.signum() > 0
              && matches(
                  it.predecessor(),
                  Node.carrying(Head.NUMERAL, count.subtract(BigInteger.ONE)),
                  parts);
      case Pattern.Fold it ->
          value.head() == Head.FOLD && matches(it.content(), value.parts().get(1), parts);
      case Pattern.Tag it ->
          (value.head() == Head.TAG || value.head() == Head.TAG_AS)
              && Instance.text(value.parts().getFirst()).equals(it.label())
              && matches(it.payload(), value.parts().get(1), parts);
      case Pattern.Rcd it ->
          value instanceof Row row
              && it.fields().stream()
                  .allMatch(
                      field ->
                          Option.of(row.members().get(field.label()))
                              .exists(part -> matches(field.value(), part, parts)));
    };
  }
}
