package dev.reduct.core.rules.search;

import dev.reduct.core.Operator;
import dev.reduct.core.engine.reduce.Primitives;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Predicate;

/** One search under a set of rules. It holds the provers, and interprets each kind of premise. */
final class Solver {
  final RuleBook book;
  final Definitions definitions;
  final Search search;
  final Unifier unifier;
  final Typing typing;
  final Subtyping subtyping;
  final Stepping stepping;
  final Guessing guessing;

  Solver(RuleBook book, Definitions definitions, Budget budget) {
    this.book = book;
    this.definitions = definitions;
    this.search = new Search(budget);
    this.unifier = new Unifier(search);
    this.typing = new Typing(this);
    this.subtyping = new Subtyping(this);
    this.stepping = new Stepping(this);
    this.guessing = new Guessing(this);
  }

  Instance instance(Clause rule) {
    return new Instance(rule, search, unifier);
  }

  /** Puts the premises of the instance on the agenda, as those of {@code proof}. */
  boolean premises(Instance instance, Proof proof) {
    List<Claim> given = instance.rule.given();
    for (int i = given.size() - 1; i >= 0; i--) {
      int position = i;
      search.push(() -> holds(given.get(position), instance, proof, position));
    }
    return proof.by(instance.rule.name());
  }

  private boolean holds(Claim claim, Instance instance, Proof proof, int position) {
    return switch (claim) {
      case Claim.HasType it -> {
        Scope scope = extended(proof.scope, it.context(), instance, true);
        Schema subject = it.subject();
        if (subject instanceof Schema.Substituted copy && isUnwritten(copy, instance)) {
          scope =
              scope.withAlias(instance.binder(copy.variable()), instance.build(copy.replacement()));
          subject = copy.body();
        }
        yield typing.hasType(
            proof.premise(
                search, position, scope, instance.build(subject), instance.build(it.result())));
      }
      case Claim.Subtype it -> {
        Scope scope = extended(proof.scope, it.context(), instance, false);
        Proof premise =
            proof.premise(
                search, position, scope, instance.build(it.subject()), instance.build(it.result()));
        yield subtyping.isSubtype(premise);
      }
      case Claim.Steps it -> {
        Tree after = search.unknown(Sort.TERM);
        search.push(() -> instance.match(it.result(), after));
        yield stepping.steps(
            proof.premise(search, position, proof.scope, instance.build(it.subject()), after));
      }
      case Claim.ForEach it ->
          forEach(
              it,
              instance,
              label -> holds(it.claim(), instance.at(it.index(), label), proof, position));
      case Claim.Member it -> member(instance.build(it.label()), instance.labels(it.labels()));
      case Claim.NotMember it ->
          once(
              instance.build(it.label()),
              absent ->
                  search.forEach(
                      instance.labels(it.labels()), label -> !label.equals(Instance.text(absent))));
      case Claim.Subset it -> {
        Labels larger = instance.labels(it.larger());
        yield search.forEach(instance.labels(it.smaller()), label -> search.include(larger, label));
      }
      case Claim.Assumed it -> assumed(it, instance, proof.scope);
      case Claim.NotFree it ->
          unifier.notFree(instance.build(it.variable()), instance.build(it.within()));
      case Claim.Equal it -> instance.match(it.right(), instance.build(it.left()));
      case Claim.IsValue it -> unifier.isValue(instance.build(it.term()));
      case Claim.IsStrict it ->
          once(
              instance.build(it.operator()),
              operator -> !Primitives.isShortCircuit(operator.payload(Operator.class)));
      case Claim.CellType it ->
          once(
              instance.build(it.location()),
              cell -> lookUp(typing.cells(), cell).exists(type -> instance.match(it.type(), type)));
      case Claim.Read it ->
          once(
              instance.build(it.location()),
              cell ->
                  lookUp(stepping.store(), cell)
                      .exists(value -> instance.match(it.content(), value)));
      case Claim.Write it ->
          stepping.write(instance.build(it.location()), instance.build(it.content()));
    };
  }

  /**
   * Tells whether the body of a substitution has yet to be generated. The generator cannot work
   * backwards from the result, so it generates the body.
   */
  private boolean isUnwritten(Schema.Substituted copy, Instance instance) {
    return typing.writesHoles()
        && instance.rule.sortOf(copy.variable()) == Sort.VARIABLE
        && instance.build(copy.body()).resolved() instanceof Unknown;
  }

  private boolean forEach(Claim.ForEach loop, Instance instance, Predicate<String> body) {
    Labels labels = instance.labels(loop.labels());
    Schema before = loop.before();
    if (before != null) {
      return once(
          instance.build(before),
          last ->
              inOrder(
                  labels.known().stream()
                      .takeWhile(label -> !label.equals(Instance.text(last)))
                      .toList(),
                  body));
    }
    return labels.isOpen()
        ? search.forEach(labels, label -> search.push(() -> body.test(label)))
        : inOrder(labels.known(), body);
  }

  private boolean inOrder(List<String> labels, Predicate<String> body) {
    labels.reversed().forEach(label -> search.push(() -> body.test(label)));
    return true;
  }

  private boolean member(Tree label, Labels labels) {
    if (label.resolved() instanceof Unknown && !labels.isOpen()) {
      return search.choose(labels.known(), it -> unifier.unify(label, Node.label(it)));
    }
    return once(label, it -> search.include(labels, Instance.text(it)));
  }

  private boolean assumed(Claim.Assumed claim, Instance instance, Scope scope) {
    Tree variable = instance.build(claim.variable()).resolved();
    Predicate<Scope.Assumption> fits =
        it -> unifier.unify(variable, it.variable()) && instance.match(claim.type(), it.type());
    return variable instanceof Unknown
        ? search.choose(guessing.inSomeOrder(scope.assumptions().toJavaList()), fits)
        : scope.assumptions().find(it -> it.variable() == variable).exists(fits);
  }

  private Scope extended(
      Scope outer, List<Claim.Extension> extensions, Instance instance, boolean isForTerm) {
    Scope scope = outer;
    for (Claim.Extension extension : extensions) {
      if (extension instanceof Claim.Assume it) {
        Atom variable = instance.binder(it.variable());
        Tree type = instance.build(it.type());
        if (isForTerm && variable.head() == Head.TYPE_VAR) {
          // A type variable is new: nothing outside its scope may turn out to mention it.
          scope
              .assumptions()
              .map(Scope.Assumption::type)
              .prependAll(typing.cells().contents().values())
              .prepend(type)
              .forEach(outside -> search.push(() -> unifier.notFree(variable, outside)));
        }
        scope = scope.with(variable, type, it.isCode());
      } else {
        scope = extension instanceof Claim.EnterBox ? scope.insideBox() : Scope.EMPTY;
      }
    }
    return scope;
  }

  /** Requires {@code property} of a literal, as soon as that is known. */
  private boolean once(Tree literal, Predicate<Node> property) {
    return literal.resolved() instanceof Unknown unknown
        ? search.whenFilled(unknown, () -> once(literal, property))
        : property.test((Node) literal.resolved());
  }

  private static Option<Tree> lookUp(TreeStore cells, Node location) {
    return cells.contents().get(location.payload(Integer.class));
  }
}
