package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search for terms: all terms of a size or, with dice, one random term of about that size.
 * Annotations are guessed last, when their uses have constrained them.
 */
final class TermSearch {
  /** A depth at which a random term is most likely a leaf. */
  private static final int DEEP = 6;

  private static final Tree STUCK = Node.of(Head.APP, Node.of(Head.TRUE), Node.of(Head.TRUE));

  /** How many rules beyond its size a term may take to close its holes. */
  private static final int OVERDRAFT = 8;

  private final RuleBook book;
  private final List<WeightedRule> weightedRules;
  private final List<String> labels;
  private final boolean copiesTerms;
  private final @Nullable SplittableRandom dice;
  private final Solver solver;
  private final Search search;

  /** How many more rules the derivation may use, apart from those reserved for open holes. */
  private int room;

  private int waitingHoles;
  private int guesses = 1;

  TermSearch(
      RuleBook book,
      RuleWeights weights,
      List<WeightedRule> weightedRules,
      int size,
      @Nullable SplittableRandom dice,
      Budget budget) {
    this.book = book;
    this.weightedRules = weightedRules;
    this.labels = weights.labels();
    this.copiesTerms = weights.copiesTerms();
    this.room = size;
    this.dice = dice;
    this.solver = new Solver(book, Definitions.none(), budget);
    this.search = solver.search;
    solver.typing.writeHolesWith(this::fill);
    solver.typing.allowCircularUses(size);
    solver.guessing.writeWith(dice);
  }

  /** Makes the search guess the annotations of each derivation so many times, at random. */
  TermSearch guessing(int times, SplittableRandom random) {
    guesses = times;
    solver.guessing.varyWith(random);
    return this;
  }

  /** Generates terms until one {@code isEnough}, and tells whether one was. */
  boolean write(Predicate<Tree> isEnough) {
    Tree term = search.unknown(Sort.TERM);
    return search.solve(
        () -> solver.typing.hasType(new Proof(Scope.EMPTY, term, search.unknown(Sort.TYPE), 0)),
        () -> dice != null || room == 0,
        this::fillUnasked,
        this::annotate,
        () -> {
          Tree written = solver.unifier.snapshot(term);
          if (!Trees.isClosed(written)) {
            return false;
          }
          search.renewBudget();
          return isEnough.test(written);
        });
  }

  /**
   * Fills the annotations. A random term gets a new budget for this, but no backtracking into its
   * shape.
   */
  private boolean annotate() {
    if (dice != null) {
      search.commitToAll();
      search.renewBudget();
    }
    return search.choose(Collections.nCopies(guesses, (Goal) solver.guessing::fillAll), Goal::run);
  }

  /** Fills the subterms that no premise constrains. Any term will do there, even a stuck one. */
  private boolean fillUnasked() {
    for (Unknown hole : search.unknowns()) {
      if (hole.isEmpty() && (hole.sort() == Sort.TERM || hole.sort() == Sort.VALUE)) {
        Proof anyType = new Proof(Scope.EMPTY, hole, search.unknown(Sort.TYPE), DEEP);
        List<Goal> ways = List.of(() -> fill(anyType), () -> solver.unifier.unify(hole, STUCK));
        return search.push(this::fillUnasked)
            && search.choose(solver.guessing.inSomeOrder(ways), Goal::run);
      }
    }
    return true;
  }

  private boolean fill(Proof proof) {
    List<WeightedRule> fitting = new ArrayList<>();
    for (WeightedRule weighted : weightedRules) {
      if (!(proof.depth == 0 && weighted.isIdleAtRoot())
          && hasRoom(weighted, proof)
          && solver.typing.mayConclude(weighted.type(), proof.result)) {
        fitting.add(weighted);
      }
    }
    SplittableRandom random = dice;
    if (random == null) {
      return search.choose(fitting, weighted -> use(weighted, proof));
    }
    if (copiesTerms && random.nextInt(8) > 0) {
      fitting.removeIf(weighted -> !leadsToCopies(weighted, proof));
    }
    int depth = book.hasSubsumption() ? proof.depth / 2 : proof.depth;
    return search.choose(
        () -> new Lottery(fitting, depth, random), weighted -> use(weighted, proof));
  }

  /**
   * Allows a copying rule only at the root, and no literals: a literal has one type, so its copies
   * test nothing.
   */
  private static boolean leadsToCopies(WeightedRule weighted, Proof proof) {
    return (weighted.role() == WeightedRule.Role.COPY) == (proof.depth == 0)
        && weighted.role() != WeightedRule.Role.LITERAL;
  }

  /**
   * Tells whether the rule fits the remaining size. Past that size, only leaves and value forms are
   * allowed.
   */
  private boolean hasRoom(WeightedRule weighted, Proof proof) {
    int left = room - cost(weighted);
    if (left >= 0) {
      return true;
    }
    if (left <= -OVERDRAFT || (dice == null && proof.depth != DEEP)) {
      return false;
    }
    return weighted.subterms() == 0
        || (dice != null
            && weighted.role() == WeightedRule.Role.INTRODUCTION
            && isWanted(proof.result));
  }

  private static boolean isWanted(Tree type) {
    return !(type.resolved() instanceof Unknown unknown) || !unknown.above.isEmpty();
  }

  private int cost(WeightedRule weighted) {
    return weighted.subterms() + (waitingHoles > 0 ? 0 : 1);
  }

  private boolean use(WeightedRule weighted, Proof proof) {
    int oldRoom = room;
    int oldHoles = waitingHoles;
    search.onUndo(
        () -> {
          room = oldRoom;
          waitingHoles = oldHoles;
        });
    room -= cost(weighted);
    waitingHoles = Math.max(0, waitingHoles - 1) + weighted.subterms();

    if (weighted.role() == WeightedRule.Role.VARIABLE && !proof.scope.aliases().isEmpty()) {
      List<Goal> ways = new ArrayList<>();
      proof.scope.aliases().forEach(alias -> ways.add(() -> mention(alias, proof)));
      ways.add(() -> apply(weighted, proof));
      return search.choose(solver.guessing.inSomeOrder(ways), Goal::run);
    }
    return apply(weighted, proof);
  }

  /**
   * Generates a variable that a substitution will replace. It may have any type of its replacement.
   */
  private boolean mention(Scope.Alias alias, Proof proof) {
    Proof copy = proof.premise(search, 0, proof.scope, alias.term(), proof.result);
    return search.push(() -> solver.typing.hasType(copy))
        && solver.unifier.unify(proof.subject, alias.variable());
  }

  private boolean apply(WeightedRule weighted, Proof proof) {
    Instance instance = solver.instance(weighted.rule());
    Schema subject = weighted.rule().subject();
    search.push(() -> solver.typing.by(instance, proof));
    search.push(() -> announceLabels(instance) && offerTypeVariables(proof));
    search.push(() -> instance.match(subject, proof.subject));
    chooseLabels(subject, instance);
    boolean isBare = copiesTerms && subject.head() == Head.LAM;
    return !isBare || solver.unifier.unify(proof.subject, bareLambda());
  }

  private Tree bareLambda() {
    Tree body = Node.of(Head.BIND, Atom.fresh(Head.VAR, "x"), search.unknown(Sort.TERM));
    return Node.of(Head.LAM, Node.of(Head.ABSENT), body);
  }

  private boolean offerTypeVariables(Proof proof) {
    for (Tree part : proof.subject.resolved().parts()) {
      if (part.resolved() instanceof Unknown annotation && annotation.sort() == Sort.TYPE) {
        proof.scope.typeVariables().forEach(it -> search.append(annotation.variables, it));
      }
    }
    return true;
  }

  /** Fixes the label that a subterm must have, before the subterm is generated. */
  private boolean announceLabels(Instance instance) {
    for (Claim premise : instance.rule.given()) {
      if (premise instanceof Claim.Member it
          && instance.build(it.label()).resolved() instanceof Node label
          && !search.include(instance.labels(it.labels()), Instance.text(label))) {
        return false;
      }
    }
    return true;
  }

  /** Picks the labels that occur in the term. Later uses of the term may add more to a set. */
  private void chooseLabels(Schema schema, Instance instance) {
    if (schema instanceof Schema.Family family) {
      List<List<String>> sets = new ArrayList<>();
      for (int size = 0; size <= Math.clamp(room, 0, labels.size()); size++) {
        sets.add(labels.subList(0, size));
      }
      search.choose(
          solver.guessing.inSomeOrder(sets),
          set -> search.includeAll(instance.labels(family.labels()), set));
    } else if (schema instanceof Schema.Meta meta && instance.rule.sortOf(meta) == Sort.LABEL) {
      search.choose(
          solver.guessing.inSomeOrder(labels), label -> instance.match(meta, Node.label(label)));
    } else {
      for (Schema part : schema.parts()) {
        chooseLabels(part, instance);
      }
    }
  }
}
