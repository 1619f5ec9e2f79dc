package dev.reduct.metatheory.records;

import static dev.reduct.metatheory.search.Shrinker.withoutOne;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.DeclaredContainers;
import dev.reduct.binding.internal.derived.Slot;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.search.Shrinker;
import dev.reduct.metatheory.syntax.Position;
import io.vavr.Tuple;
import io.vavr.control.Either;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cuts and weights by which a user's records shrink. Every node is a phrase. */
public final class SmallerRecords {
  private static final Position.Sorts ALL = new Position.Sorts(node -> true, node -> false);
  private static final int DRAWS_OF_SMALLEST = 12;

  /** A datum weighs less than any other node, whatever its magnitude. */
  private static final long WEIGHT_OF_NODE = 1 << 20;

  private final Grammar grammar;
  private final RandomRecords random;
  private final Map<Slot, List<Node>> smallest = new HashMap<>();

  public SmallerRecords(Grammar grammar) {
    this.grammar = grammar;
    this.random = new RandomRecords(grammar, new Dice(0));
  }

  public Stream<Object> than(Object value) {
    Node root = grammar.syntax.nodeOf(value);
    Set<Name<?>> free = new HashSet<>(FreeNames.of(root));
    free.addAll(grammar.choices.freeNames());
    return shrinker(grammar.start, true)
        .smaller(root)
        .filter(it -> free.containsAll(FreeNames.of(it)))
        .flatMap(this::unlessRefused);
  }

  private Shrinker shrinker(Slot root, boolean dropsVariables) {
    return new Shrinker(
        ALL,
        at -> Stream.ofNullable(slotOf(at, root)).flatMap(it -> cuts(at, it, root, dropsVariables)),
        node -> weightOf((Node) node));
  }

  private Stream<?> cuts(Position at, Slot slot, Slot root, boolean dropsVariables) {
    if (at.phrase() instanceof MultiBinderNode<?, ?> binder) {
      return dropsVariables ? withFewerVariables(binder, slot.argument(1)) : Stream.empty();
    }
    Stream<Object> inside =
        Position.allOf(at).stream()
            .skip(1)
            .filter(it -> slot.equals(slotOf(it, root)))
            .map(Position::phrase);
    return Stream.of(smallestOf(slot).stream(), inside, variablesAt(at, slot), shorter(at, slot))
        .flatMap(Function.identity());
  }

  /**
   * A variable often has a partner, such as its definition, so each goes with each other cut too.
   */
  private <V> Stream<?> withFewerVariables(MultiBinderNode<V, ?> binder, Slot body) {
    MultiOpened<V, ?> opened = binder.open();
    return Stream.concat(Stream.of(opened.body()), shrinker(body, false).smaller(opened.body()))
        .flatMap(it -> withoutOne(opened.names()).map(names -> MultiBinderNode.closing(names, it)));
  }

  private List<Node> smallestOf(Slot slot) {
    return smallest.computeIfAbsent(
        slot,
        it ->
            grammar
                .constantsOf(slot)
                .<Stream<?>>map(List::stream)
                .getOrElse(
                    () -> Stream.generate(() -> random.smallest(slot)).limit(DRAWS_OF_SMALLEST))
                .filter(Objects::nonNull)
                .map(grammar.syntax::nodeOf)
                .distinct()
                .toList());
  }

  private Stream<Node> variablesAt(Position at, Slot slot) {
    return grammar.productionsOf(slot).stream()
        .flatMap(it -> it instanceof Production.Use use ? Stream.of(use) : Stream.empty())
        .flatMap(
            use ->
                at.boundNames().stream()
                    .filter(name -> name.sort() == use.sort())
                    .map(name -> grammar.syntax.nodeOf(use.build().apply(name))));
  }

  /** Returns a collection without one of its members. */
  private Stream<Node> shorter(Position at, Slot slot) {
    if (!DeclaredContainers.isCollection(slot.type())) {
      return Stream.empty();
    }
    List<List<?>> members = DeclaredContainers.membersOf(valueAt(at));
    return withoutOne(members)
        .map(
            fewer ->
                DeclaredContainers.of(slot.type(), fewer.stream().flatMap(List::stream).toList()))
        .map(grammar.syntax::nodeOf);
  }

  /** Returns the declared type of a position; none inside a constant that the user gave. */
  private @Nullable Slot slotOf(Position at, Slot root) {
    Deque<Position> downwards = new ArrayDeque<>();
    for (Position it = at; it != null; it = it.parent()) {
      downwards.push(it);
    }
    Slot slot = root;
    Position parent = downwards.pop();
    for (Position child : downwards) {
      slot = slot == null ? null : slotOfChild(parent, slot, child.index());
      parent = child;
    }
    return slot;
  }

  private @Nullable Slot slotOfChild(Position parent, Slot slot, int index) {
    if (grammar.constantsOf(slot).isDefined()) {
      return null;
    }
    if (parent.phrase() instanceof MultiBinderNode<?, ?> binder) {
      Slot nested = slot.argument(1);
      for (int i = 0; i < binder.arity(); i++) {
        nested = Slot.of(Binder.class, slot.argument(0), nested);
      }
      return nested;
    }
    if (slot.type() == Binder.class || DeclaredContainers.isCollection(slot.type())) {
      return slot.arguments().getLast();
    }
    return switch (valueAt(parent)) {
      case Tuple tuple -> slot.argument(index);
      case Either<?, ?> either -> slot.argument(either.isLeft() ? 0 : 1);
      case Object record ->
          slot.cases().stream()
              .filter(it -> it.type() == record.getClass() && grammar.constantsOf(it).isEmpty())
              .findFirst()
              .map(it -> it.components().get(index))
              .orElse(null);
    };
  }

  @SuppressWarnings("EnumOrdinal") // An earlier constant counts as simpler.
  private long weightOf(Node node) {
    if (node.isVariable()) {
      return WEIGHT_OF_NODE + WEIGHT_OF_NODE / 2;
    }
    return switch (node.children().isEmpty() ? grammar.mirrors.valueOf(node) : node) {
      case null -> 1;
      case Number n -> 1 + (long) Math.min(100_000, 16 * Math.log1p(Math.abs(n.doubleValue())));
      case String text -> 1 + text.chars().limit(1_000).sum();
      case Character letter -> 1 + letter;
      case Boolean truth -> truth ? 2 : 1;
      case Enum<?> constant -> 1 + constant.ordinal();
      case Aside<?> aside -> 0;
      default -> WEIGHT_OF_NODE;
    };
  }

  private Object valueAt(Position at) {
    return Objects.requireNonNull(grammar.mirrors.valueOf(at.phrase()));
  }

  /** A binder's body is built only when it is opened, so this opens them all. */
  private Stream<Object> unlessRefused(Node node) {
    try {
      Position.allOf(node, ALL).forEach(it -> grammar.mirrors.valueOf(it.phrase()));
      return Stream.ofNullable(grammar.mirrors.valueOf(node));
    } catch (IllegalArgumentException refused) {
      return Stream.empty();
    }
  }
}
