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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills the holes that the rules have left open, small types first. It tries likely contents only,
 * so a search that fails here has proved nothing.
 */
final class Guessing {
  private static final int SPARE_GUESSES = 60;
  private static final int GUESSES_PER_HOLE = 4;
  private static final List<Tree> BASE_TYPES =
      List.of(Node.of(Head.UNIT_TYPE), Node.of(Head.BOOL), Node.of(Head.NAT));
  private static final List<Tree> NUMERALS =
      List.of(Node.numeral(0), Node.numeral(1), Node.numeral(2));

  private record Guess(Tree tree, boolean isShapeOnly) {}

  private final Solver solver;
  private final List<Goal> lastChecks = new ArrayList<>();
  private boolean isWriting;
  private @Nullable SplittableRandom dice;
  private boolean isVarying;
  private int guessesLeft;

  Guessing(Solver solver) {
    this.solver = solver;
  }

  /**
   * Guesses annotations for a term that is being generated: at random, unless {@code random} is
   * null.
   */
  void writeWith(@Nullable SplittableRandom random) {
    isWriting = true;
    dice = random;
  }

  /** Prefers guesses that differ from the first one, to vary terms that were generated before. */
  void varyWith(SplittableRandom random) {
    writeWith(random);
    isVarying = true;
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

  /**
   * Fills every hole with the guesses for a proof and, on backtracking, with those for generating
   * terms.
   */
  boolean fillAllBothWays() {
    return solver.search.choose(
        List.of(false, true),
        asWriter -> {
          isWriting = asWriter;
          return fillAll();
        });
  }

  private boolean fillNext(Goal commit) {
    Search search = solver.search;
    Unknown unknown = mostUrgent();
    if (unknown == null) {
      return search.pushAll(lastChecks);
    }
    search.push(() -> fillNext(commit));
    return search.choose(
        guesses(unknown), guess -> guessesLeft-- > 0 ? fill(unknown, guess) : !commit.run());
  }

  private boolean fill(Unknown unknown, Guess guess) {
    return solver.unifier.unify(unknown, guess.isShapeOnly ? shapeOf(guess.tree) : guess.tree);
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
   * Ranks a hole: the most urgent is filled first. A type is more urgent if it has a known subtype,
   * or if a substitution waits for it.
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

  private static List<Tree> literals(Sort sort) {
    return switch (sort) {
      case VARIABLE -> List.of(Atom.fresh(Head.VAR, "x"));
      case TYPE_VARIABLE -> List.of(Atom.fresh(Head.TYPE_VAR, "X"));
      case NUMERAL -> NUMERALS;
      case STRING -> List.of(Node.carrying(Head.STRING, ""), Node.carrying(Head.STRING, "a"));
      case FLOAT -> List.of(Node.carrying(Head.FLOAT, 0.5));
      case LABEL -> List.of(Node.label("a"), Node.label("b"));
      case OPERATOR ->
          Stream.of(Operator.values())
              .filter(it -> it != Operator.HOST_CALL)
              .<Tree>map(it -> Node.carrying(Head.OPERATOR, it))
              .toList();
      case ARMS -> List.of(Row.of(Head.ARMS, Map.of()));
      case TERM, VALUE -> List.of(Node.of(Head.TRUE), Node.of(Head.UNIT));
      case TYPE, LOCATION, LABELS -> List.of();
    };
  }

  private List<Guess> guesses(Unknown unknown) {
    List<Guess> guesses = new ArrayList<>();
    if (unknown.sort() != Sort.TYPE) {
      offer(inSomeOrder(literals(unknown.sort())), guesses);
      return guesses;
    }
    List<Tree> below = types(unknown.below);
    List<Tree> above = types(unknown.above);
    boolean hasExtremes = solver.book.allows(Head.TOP);
    List<Tree> bottom = hasExtremes && below.isEmpty() ? List.of(Node.of(Head.BOT)) : List.of();

    // A proof needs the least type. A generated term needs a type that has values.
    if (isWriting) {
      offer(dice != null && dice.nextInt(3) == 0 ? List.of() : unknown.variables, guesses);
      // A substitution is tested only if its variable occurs in the type, so offer that early.
      offer(unknown.hints.stream().filter(Atom.class::isInstance).toList(), guesses);
      offerShapes(unknown.hints, guesses);
      offer(unknown.hints, guesses);
    }
    offer(below, guesses);
    offer(isWriting ? List.of() : bottom, guesses);
    offer(isWriting ? List.of() : unknown.hints.reversed(), guesses);
    offer(above, guesses);
    offerShapes(below, guesses);
    offerShapes(above, guesses);
    offerShapes(isWriting ? List.of() : unknown.hints, guesses);
    offer(below.isEmpty() && above.isEmpty() ? inSomeOrder(baseTypes()) : List.of(), guesses);
    offer(hasExtremes ? List.of(Node.of(Head.TOP)) : List.of(), guesses);
    offer(isWriting ? bottom : List.of(), guesses);
    if (dice != null && isVarying) {
      return partByPart(inSomeOrder(guesses), dice);
    }
    return dice != null && dice.nextInt(3) == 0 ? inSomeOrder(guesses) : guesses;
  }

  /**
   * Favours variables, and then shapes. So two related types tend to differ deep inside, where a
   * substitution can tell them apart, instead of being equal or {@code Top}.
   */
  private static List<Guess> partByPart(List<Guess> guesses, SplittableRandom random) {
    boolean wantsVariable = random.nextInt(4) > 0;
    boolean wantsShape = random.nextInt(8) > 0;
    guesses.sort(Comparator.comparing(it -> !(wantsShape && it.isShapeOnly)));
    guesses.sort(Comparator.comparing(it -> !(wantsVariable && it.tree instanceof Atom)));
    return guesses;
  }

  private List<Tree> baseTypes() {
    return solver.book.allows(Head.NAT) ? BASE_TYPES : BASE_TYPES.subList(0, 2);
  }

  private static List<Tree> types(List<Unknown.Bound> bounds) {
    List<Tree> types = new ArrayList<>();
    for (Unknown.Bound bound : bounds) {
      if (!(bound.type().resolved() instanceof Hole)) {
        types.add(bound.type().resolved());
      }
    }
    return types;
  }

  private static void offer(List<Tree> trees, List<Guess> guesses) {
    for (Tree tree : trees) {
      if (!(tree.resolved() instanceof Hole)) {
        guesses.add(new Guess(tree, false));
      }
    }
  }

  private static void offerShapes(List<Tree> types, List<Guess> guesses) {
    for (Tree type : types) {
      if (type.resolved() instanceof Row || !type.resolved().parts().isEmpty()) {
        guesses.add(new Guess(type.resolved(), true));
      }
    }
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
