package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.search.Aim.Tool;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes closed terms by running the typing rules backwards, so that it finds the terms that a
 * changed rule lets in. An annotation is guessed last, from the uses that constrain it.
 */
public final class Generator {
  /** A depth at which a random term is most likely a leaf. */
  static final int DEEP = 6;

  private static final int RANDOM_BUDGET = 3_000;
  private static final int SMALLEST_RANDOM = 4;
  private static final int LARGEST_RANDOM = 16;

  private final RuleBook book;
  private final List<Tool> all;
  private final List<Tool> aimed;
  private final List<String> labels;
  private final List<List<String>> labelSets;

  public Generator(RuleBook book) {
    this.book = book;
    this.labels = Aim.labels(book);
    this.labelSets =
        IntStream.rangeClosed(0, labels.size()).mapToObj(size -> labels.subList(0, size)).toList();
    this.all = Aim.tools(book);
    this.aimed =
        book.changes().isEmpty() ? all : all.stream().filter(it -> it.weight() > 0).toList();
  }

  /**
   * Shows each term of the aimed rules with a derivation of {@code size} rules to {@code visitor},
   * until that says false. Tells whether it got through them within {@code budget}.
   */
  public boolean enumerate(int size, long budget, Predicate<Tree> visitor) {
    Draft draft = new Draft(aimed, size, null, budget);
    try {
      return !draft.write(() -> draft.room == 0, term -> !visitor.test(term));
    } catch (OutOfDepth e) {
      return false;
    }
  }

  /** Returns a random term, unless this attempt comes to nothing. */
  public Option<Tree> random(SplittableRandom dice) {
    List<Tool> tools =
        dice.nextBoolean()
            ? aimed
            : all.stream().filter(it -> it.weight() > 0 || dice.nextInt(3) == 0).toList();
    List<Tree> found = new ArrayList<>();
    try {
      new Draft(tools, dice.nextInt(SMALLEST_RANDOM, LARGEST_RANDOM + 1), dice, RANDOM_BUDGET)
          .write(() -> true, found::add);
      return Option.ofOptional(found.stream().findFirst());
    } catch (OutOfDepth e) {
      return Option.none();
    }
  }

  /** One search for terms. */
  private final class Draft {
    private final List<Tool> tools;
    private final @Nullable SplittableRandom dice;
    private final Solver solver;
    private final Search search;

    /** How many more rules the derivation may use, beside those that holes are waiting for. */
    private int room;

    private int waitingHoles;

    Draft(List<Tool> tools, int size, @Nullable SplittableRandom dice, long budget) {
      this.tools = tools;
      this.room = size;
      this.dice = dice;
      this.solver = new Solver(book, Definitions.none(), budget);
      this.search = solver.search;
      solver.typing.writeHolesWith(this::fill);
      solver.guessing.writeWith(dice);
    }

    boolean write(Goal isLargeEnough, Predicate<Tree> isEnough) {
      Tree term = search.unknown(Sort.TERM);
      return search.solve(
          () -> solver.typing.hasType(new Proof(Scope.EMPTY, term, search.unknown(Sort.TYPE), 0)),
          isLargeEnough,
          solver.guessing::fillAll,
          () -> {
            Tree written = solver.unifier.snapshot(term);
            return Trees.isClosed(written) && isEnough.test(written);
          });
    }

    private boolean fill(Proof proof) {
      return search.choose(
          dice == null ? tools : byLot(proof, dice),
          tool ->
              !(proof.depth == 0 && tool.isIdleAtRoot())
                  && reserve(tool, proof)
                  && use(tool.rule(), proof));
    }

    private boolean reserve(Tool tool, Proof proof) {
      int oldRoom = room;
      int oldHoles = waitingHoles;
      search.onUndo(
          () -> {
            room = oldRoom;
            waitingHoles = oldHoles;
          });
      room -= tool.subterms() + (waitingHoles > 0 ? 0 : 1);
      waitingHoles = Math.max(0, waitingHoles - 1) + tool.subterms();
      // A leaf is never refused to a random term, nor to one that no premise asked for.
      return room >= 0
          || (tool.subterms() == 0 && (dice != null || proof.depth == DEEP) && room > -DEEP);
    }

    private boolean use(Clause rule, Proof proof) {
      Instance instance = solver.instance(rule);
      search.push(() -> solver.typing.by(instance, proof));
      search.push(() -> instance.match(rule.subject(), proof.subject));
      chooseLabels(rule.subject(), instance);
      return true;
    }

    /** Picks the labels that the term writes. Its uses may add more to a set. */
    private void chooseLabels(Schema schema, Instance instance) {
      switch (schema) {
        case Schema.Form it -> it.parts().forEach(part -> chooseLabels(part, instance));
        case Schema.Listed it ->
            it.entries()
                .forEach(
                    entry ->
                        List.of(entry.label(), entry.member())
                            .forEach(part -> chooseLabels(part, instance)));
        case Schema.Family it ->
            search.choose(
                solver.guessing.inSomeOrder(labelSets),
                set ->
                    set.stream()
                        .allMatch(label -> search.include(instance.labels(it.labels()), label)));
        case Schema.Meta it when instance.rule.sortOf(it) == Sort.LABEL ->
            search.choose(
                solver.guessing.inSomeOrder(labels),
                label -> instance.match(it, Node.label(label)));
        default -> {}
      }
    }

    /** Returns the tools in a random order, in which leaves come sooner as the term gets deeper. */
    private List<Tool> byLot(Proof proof, SplittableRandom random) {
      record Lot(Tool tool, double delay) {}
      int depth = book.hasBuiltIn(RuleBook.SUBSUMPTION) ? proof.depth / 2 : proof.depth;
      List<Lot> lots = new ArrayList<>();
      for (Tool tool : tools) {
        double leafBias = tool.subterms() == 0 ? 0.1 + 0.5 * depth * depth : 1;
        double variableBias = tool.rule().headOf(tool.rule().subject()) == Head.VAR ? 4 : 1;
        lots.add(
            new Lot(
                tool,
                random.nextExponential()
                    / (Math.max(1, tool.weight()) * tool.share() * leafBias * variableBias)));
      }
      lots.sort(Comparator.comparingDouble(Lot::delay));
      return lots.stream().map(Lot::tool).toList();
    }
  }
}
