package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Operator;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Replacement;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills the unknowns that the rules have left open, small types first. It tries likely contents
 * only, so a search that fails here has proved nothing.
 */
final class Guessing {
  private static final int SPARE_GUESSES = 60;
  private static final int GUESSES_PER_UNKNOWN = 4;

  private static final List<Head> BASE_TYPES = List.of(Head.UNIT_TYPE, Head.BOOL, Head.NAT);

  /** Where no premise asks about a subterm, any will do: even a stuck one. */
  private static final List<Node> TERMS =
      List.of(
          Head.TRUE.form(), Head.UNIT.form(), Head.APP.form(Head.TRUE.form(), Head.TRUE.form()));

  /** What the guesses are for. */
  enum Purpose {
    /** The least types, for a proof. */
    PROOF,
    /** Types that have values, for the annotations of a term. */
    TERM,
    /**
     * Those again, but favouring variables and then shapes. So two related types tend to differ
     * deep inside, where a substitution can tell them apart.
     */
    VARIETY
  }

  private record Guess(Node tree, boolean isShapeOnly) {}

  /** The type variables that may stand in an annotation. */
  private record InScope(Solver solver, Node context, Node annotation) implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return offerScope(solver, context, annotation);
    }
  }

  private final Solver solver;
  private final RuleBook book;
  private final Purpose purpose;
  private final @Nullable SplittableRandom dice;
  private final Node root;
  private int guessesLeft;
  private BooleanSupplier commitment = () -> true;

  /** Makes the guessing of all that goals wait for, and then of what is left in {@code root}. */
  Guessing(
      Solver solver, RuleBook book, Purpose purpose, @Nullable SplittableRandom dice, Node root) {
    this.solver = solver;
    this.book = book;
    this.purpose = purpose;
    this.dice = dice;
    this.root = root;
  }

  /** Notes that the type variables of {@code context} may stand in {@code annotation}. */
  static boolean offerScope(Solver solver, Node context, Node annotation) {
    return !(Unknown.follow(annotation) instanceof Unknown unknown)
        || Entry.typeVariablesOf(context).isEmpty()
        || solver.watch(new InScope(solver, context, unknown), unknown);
  }

  /** Returns the resolution that puts some tree for each unknown of which nothing is asked. */
  static Resolution completion(Solver solver, boolean hasBottom) {
    Node anyType = (hasBottom ? Head.BOT : Head.UNIT_TYPE).form();
    return new Resolution(
        solver,
        it ->
            ((Unknown) it).sort() == Sorts.TYPE
                ? anyType
                : literals(((Unknown) it).sort()).getFirst());
  }

  /** Fills every unknown, in the first way that works. */
  boolean fillAll() {
    guessesLeft =
        SPARE_GUESSES
            + GUESSES_PER_UNKNOWN * (solver.awaited().size() + solver.unknownsOf(root).size());
    commitment = solver.commitment();
    return fill(List.of());
  }

  private boolean fill(List<Unknown> urgent) {
    List<Unknown> due = urgent;
    while (!due.isEmpty() && Unknown.follow(due.getLast()) != due.getLast()) {
      due = due.subList(0, due.size() - 1);
    }
    List<Unknown> next = due.isEmpty() ? mostUrgent() : due;
    if (next.isEmpty()) {
      return commitment.getAsBoolean();
    }
    solver.giveUp();
    Unknown unknown = next.getLast();
    solver.push(() -> fill(next));
    return solver.chooseInOrder(
        guesses(unknown),
        guess ->
            guessesLeft-- > 0
                ? solver.unify(unknown, guess.isShapeOnly ? shapeOf((Form) guess.tree) : guess.tree)
                : !commitment.getAsBoolean());
  }

  /** Returns the unknowns of the highest rank. */
  private List<Unknown> mostUrgent() {
    List<Unknown> awaited = solver.awaited();
    List<Unknown> best = new ArrayList<>();
    int highest = -1;
    for (Unknown unknown : awaited.isEmpty() ? solver.unknownsOf(root) : awaited) {
      solver.spend();
      int rank = rankOf(unknown);
      if (rank > highest) {
        highest = rank;
        best.clear();
      }
      if (rank == highest) {
        best.add(unknown);
      }
    }
    // What wakes a substitution changes the ranks of others.
    return !best.isEmpty() && isSubstituted(best.getLast()) ? List.of(best.getLast()) : best;
  }

  static boolean isSubstituted(Unknown unknown) {
    return !unknown.waiters(Replacement.Pending.class).isEmpty();
  }

  /**
   * A type is more urgent if it has a known subtype, or if a substitution waits for it. A set may
   * still grow until all types are known.
   */
  private static int rankOf(Unknown unknown) {
    Sort sort = unknown.sort();
    if (sort == Sorts.LABELS || sort.item() != null) {
      return sort == Sorts.LABELS ? 1 : 0;
    }
    if (sort != Sorts.TYPE) {
      return sort == Sorts.TYPE_VARIABLE ? 5 : 8;
    }
    boolean isSubstituted = isSubstituted(unknown);
    List<SubtypeSearch.Bound> bounds = unknown.waiters(SubtypeSearch.Bound.class);
    if (bounds.stream().anyMatch(it -> !it.isUpper())) {
      return isSubstituted ? 7 : 6;
    }
    return isSubstituted ? 4 : bounds.isEmpty() ? 2 : 3;
  }

  private static List<Node> literals(Sort sort) {
    if (sort.leaves() == Sort.Leaves.NAMES) {
      return List.of(Var.fresh(sort, sort.hint()));
    }
    if (sort.family() == Sorts.TERM) {
      return TERMS;
    }
    if (sort == Sorts.ARMS) {
      return List.of(Head.ARMS.form(Lists.NIL));
    }
    Stream<?> data =
        sort == Sorts.DIGITS
            ? Stream.of(0, 1, 2).map(BigInteger::valueOf)
            : sort == Sorts.TEXT
                ? Stream.of("", "a")
                : sort == Sorts.REAL
                    ? Stream.of(0.5)
                    : sort == Sorts.LABEL
                        ? Stream.of("a", "b")
                        : sort == Sorts.OPERATOR
                            ? Stream.of(Operator.values()).filter(it -> it != Operator.HOST_CALL)
                            : null;
    return data == null
        ? List.of(Lists.NIL)
        : data.<Node>map(it -> new Literal(sort, it, null)).toList();
  }

  private List<Guess> guesses(Unknown unknown) {
    List<Guess> guesses = new ArrayList<>();
    if (unknown.sort() != Sorts.TYPE) {
      offer(
          unknown.sort() == Sorts.OPAQUE ? List.of() : inSomeOrder(literals(unknown.sort())),
          guesses);
      return guesses;
    }
    List<Node> below = bounds(unknown, false);
    List<Node> above = bounds(unknown, true);
    List<Node> hints = hints(unknown);
    boolean hasExtremes = book.allows(Head.TOP);
    boolean isWriting = purpose != Purpose.PROOF;
    List<Node> bottom = hasExtremes && below.isEmpty() ? List.of(Head.BOT.form()) : List.of();
    if (isWriting) {
      if (dice == null || dice.nextInt(3) > 0) {
        unknown
            .waiters(InScope.class)
            .forEach(it -> offer(Entry.typeVariablesOf(it.context), guesses));
      }
      // A substitution is tested only if its variable occurs in the type, so offer that early.
      offer(hints.stream().filter(Var.class::isInstance).toList(), guesses);
      offerShapes(hints, guesses);
      offer(hints, guesses);
    }
    offer(below, guesses);
    offer(isWriting ? List.of() : bottom, guesses);
    offer(isWriting ? List.of() : hints.reversed(), guesses);
    offer(above, guesses);
    offerShapes(below, guesses);
    offerShapes(above, guesses);
    offerShapes(isWriting ? List.of() : hints, guesses);
    offer(
        below.isEmpty() && above.isEmpty()
            ? inSomeOrder(BASE_TYPES.stream().filter(book::allows).<Node>map(Head::form).toList())
            : List.of(),
        guesses);
    offer(hasExtremes ? List.of(Head.TOP.form()) : List.of(), guesses);
    offer(isWriting ? bottom : List.of(), guesses);
    if (dice != null && purpose == Purpose.VARIETY) {
      return partByPart(inSomeOrder(guesses), dice);
    }
    return dice != null && dice.nextInt(3) == 0 ? inSomeOrder(guesses) : guesses;
  }

  private static List<Guess> partByPart(List<Guess> guesses, SplittableRandom random) {
    boolean wantsVariable = random.nextInt(4) > 0;
    boolean wantsShape = random.nextInt(8) > 0;
    guesses.sort(Comparator.comparing(it -> !(wantsShape && it.isShapeOnly)));
    guesses.sort(Comparator.comparing(it -> !(wantsVariable && it.tree instanceof Var)));
    return guesses;
  }

  private <T> List<T> inSomeOrder(List<T> options) {
    List<T> all = new ArrayList<>(options);
    if (dice != null) {
      Collections.shuffle(all, dice);
    }
    return all;
  }

  private static List<Node> bounds(Unknown unknown, boolean areUpper) {
    List<Node> types = new ArrayList<>();
    for (SubtypeSearch.Bound it : unknown.waiters(SubtypeSearch.Bound.class)) {
      if (it.isUpper() == areUpper
          && !(it.type() instanceof Unknown)
          && !types.contains(it.type())) {
        types.add(it.type());
      }
    }
    return types;
  }

  /** Returns the contents that would suit the substitutions that wait for {@code unknown}. */
  private static List<Node> hints(Unknown unknown) {
    List<Node> hints = new ArrayList<>();
    for (Replacement.Pending it : unknown.waiters(Replacement.Pending.class)) {
      if (Unknown.follow(it.tree()) == unknown) {
        hints.addAll(it.names());
        hints.add(Unknown.follow(it.result()));
      }
    }
    return hints;
  }

  private static void offer(List<Node> trees, List<Guess> guesses) {
    for (Node it : trees) {
      if (!(it instanceof Unknown)) {
        guesses.add(new Guess(it, false));
      }
    }
  }

  private static void offerShapes(List<Node> types, List<Guess> guesses) {
    for (Node it : types) {
      if (it instanceof Form form && form.size() > 0 && !Head.BASE.isRootOf(it)) {
        guesses.add(new Guess(it, true));
      }
    }
  }

  /**
   * Returns a type with the constructor and the bound name of {@code type}, and unknowns for its
   * parts.
   */
  private static Node shapeOf(Form type) {
    Node[] parts = type.opened();
    List<Sort> sorts = type.constructor().parts();
    Arrays.setAll(
        parts, i -> sorts.get(i) == Sorts.TYPE_VARIABLE ? parts[i] : new Unknown(sorts.get(i)));
    return Form.of(type.constructor(), parts);
  }
}
