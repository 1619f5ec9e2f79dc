package dev.reduct.core.rules.search;

import dev.reduct.core.Operator;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills the holes that the rules have left open, small types first. It tries likely contents only,
 * so a search that fails here has proved nothing.
 */
final class Guessing {
  private static final int SPARE_GUESSES = 60;
  private static final int GUESSES_PER_HOLE = 4;
  private static final List<Head> BASE_TYPES = List.of(Head.UNIT_TYPE, Head.BOOL, Head.NAT);

  private final Solver solver;
  private final List<Goal> lastChecks = new ArrayList<>();
  private boolean isWriting;
  private @Nullable SplittableRandom dice;
  private int guessesLeft;

  Guessing(Solver solver) {
    this.solver = solver;
  }

  /** Guesses annotations for a term that is being written, at random if there are dice. */
  void writeWith(@Nullable SplittableRandom random) {
    isWriting = true;
    dice = random;
  }

  /** Tests {@code check} once no hole is left. */
  void atTheEnd(Goal check) {
    solver.search.append(lastChecks, check);
  }

  <T> List<T> inSomeOrder(List<T> options) {
    if (dice == null || options.size() < 2) {
      return options;
    }
    List<T> shuffled = new ArrayList<>(options);
    Collections.shuffle(shuffled, dice);
    return shuffled;
  }

  /** Fills every hole, in the first way that works. */
  boolean fillAll() {
    Search search = solver.search;
    search.giveUp();
    guessesLeft = SPARE_GUESSES + GUESSES_PER_HOLE * search.unknowns().size();
    Goal commit = search.commit();
    return search.push(commit) && fillNext(commit);
  }

  private boolean fillNext(Goal commit) {
    Search search = solver.search;
    Unknown unknown = mostUrgent();
    if (unknown == null) {
      return search.pushAll(lastChecks);
    }
    search.push(() -> fillNext(commit));
    if (isWriting && (unknown.sort() == Sort.TERM || unknown.sort() == Sort.VALUE)) {
      // No premise asks for this term, so any will do.
      return solver.typing.hasType(
          new Proof(Scope.EMPTY, unknown, search.unknown(Sort.TYPE), Generator.DEEP));
    }
    return search.choose(
        candidates(unknown),
        guess -> guessesLeft-- > 0 ? solver.unifier.unify(unknown, guess.get()) : !commit.run());
  }

  private @Nullable Unknown mostUrgent() {
    Unknown best = null;
    int bestUrgency = 0;
    for (Unknown unknown : solver.search.unknowns()) {
      int urgency = unknown.isEmpty() ? urgency(unknown) : -1;
      if (urgency >= bestUrgency) {
        best = unknown;
        bestUrgency = urgency;
      }
    }
    return best;
  }

  /**
   * What others wait for comes first, and a type with a subtype before one of which less is known.
   */
  private static int urgency(Unknown unknown) {
    if (unknown.sort() != Sort.TYPE) {
      return unknown.sort() == Sort.TYPE_VARIABLE ? 3 : 6;
    }
    int awaited = unknown.hints.isEmpty() ? 0 : 1;
    return unknown.below.isEmpty()
        ? 2 * awaited + (unknown.above.isEmpty() ? 0 : 1 - awaited)
        : 4 + awaited;
  }

  private List<Supplier<Tree>> candidates(Unknown unknown) {
    List<Tree> literals =
        switch (unknown.sort()) {
          case VARIABLE -> List.of(Atom.fresh(Head.VAR, "x"));
          case TYPE_VARIABLE -> List.of(Atom.fresh(Head.TYPE_VAR, "X"));
          case NUMERAL -> List.of(Node.numeral(0), Node.numeral(1), Node.numeral(2));
          case STRING -> List.of(Node.carrying(Head.STRING, ""), Node.carrying(Head.STRING, "a"));
          case FLOAT -> List.of(Node.carrying(Head.FLOAT, 0.5));
          case LABEL -> Stream.of("a", "b").<Tree>map(Node::label).toList();
          case OPERATOR ->
              Stream.of(Operator.values())
                  .filter(it -> it != Operator.HOST_CALL)
                  .<Tree>map(it -> Node.carrying(Head.OPERATOR, it))
                  .toList();
          case ARMS -> List.of(Row.of(Head.ARMS, Map.of()));
          case TERM, VALUE, TYPE, LOCATION, LABELS -> List.of();
        };
    return unknown.sort() == Sort.TYPE
        ? types(unknown)
        : inSomeOrder(literals).stream().<Supplier<Tree>>map(it -> () -> it).toList();
  }

  private List<Supplier<Tree>> types(Unknown unknown) {
    List<Supplier<Tree>> types = new ArrayList<>();
    Consumer<Tree> offer = type -> types.add(() -> type);
    List<Tree> below = unknown.below.stream().map(Unknown.Bound::type).toList();
    List<Tree> above =
        unknown.above.stream()
            .map(it -> it.type().resolved())
            .filter(it -> !(it instanceof Hole))
            .toList();
    List<Tree> hints =
        unknown.hints.stream().map(Tree::resolved).filter(it -> !(it instanceof Hole)).toList();
    boolean hasExtremes = solver.book.allows(Head.TOP);
    if (isWriting) {
      hints.forEach(offer);
    }
    below.forEach(offer);
    if (hasExtremes && below.isEmpty() && !isWriting) {
      offer.accept(Node.of(Head.BOT));
    }
    if (!isWriting) {
      hints.reversed().forEach(offer);
    }
    above.forEach(offer);
    for (Tree bound : Stream.concat(below.stream(), above.stream()).toList()) {
      if (bound instanceof Row || !bound.parts().isEmpty()) {
        types.add(() -> shapeOf(bound));
      }
    }
    if (below.isEmpty() && above.isEmpty()) {
      inSomeOrder(BASE_TYPES).stream()
          .filter(solver.book::allows)
          .forEach(head -> offer.accept(Node.of(head)));
    }
    if (hasExtremes) {
      offer.accept(Node.of(Head.TOP));
    }
    if (hasExtremes && isWriting && below.isEmpty()) {
      offer.accept(Node.of(Head.BOT));
    }
    return dice != null && dice.nextInt(3) == 0 ? inSomeOrder(types) : types;
  }

  /** Returns a type with the constructor of {@code type}, and holes for its parts. */
  private Tree shapeOf(Tree type) {
    if (type instanceof Row row) {
      return solver.unifier.row(row.head(), Labels.open());
    }
    return ((Node) type)
        .map(
            part ->
                part instanceof Node bind && bind.head() == Head.BIND
                    ? Node.of(Head.BIND, bind.part(0), solver.search.unknown(Sort.TYPE))
                    : solver.search.unknown(Sort.TYPE));
  }
}
