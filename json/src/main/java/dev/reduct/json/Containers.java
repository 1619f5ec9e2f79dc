package dev.reduct.json;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.DeclaredContainers;
import dev.reduct.binding.internal.derived.Mirrors;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of the collections, options and tuples in a user's records. */
final class Containers {
  private static final Set<Object> NATURAL_ORDERS =
      Set.of(Comparator.naturalOrder(), io.vavr.collection.TreeSet.<String>empty().comparator());

  private Containers() {}

  /** Returns the form of {@code shape}, if it is a container. */
  static @Nullable Form formOf(Shape shape) {
    if (shape.type() == Either.class) {
      return either(shape);
    }
    Object model = DeclaredContainers.modelOf(shape.type());
    if (model == null) {
      return null;
    }
    Function<List<Object>, Object> join = parts -> Mirrors.container(model, parts);
    return switch (model) {
      case Optional<?> it -> new Form.Maybe(shape.argument(0), Containers::partsOf, join);
      case Option<?> it -> new Form.Maybe(shape.argument(0), Containers::partsOf, join);
      case Tuple it -> {
        List<String> keys = List.of("_1", "_2", "_3").subList(0, it.arity());
        yield new Form.Compound(
            new Form.Members("a tuple", false, keys, shape.arguments()), Containers::partsOf, join);
      }
      case Map<?, ?> it -> map(shape, model);
      case io.vavr.collection.Map<?, ?> it -> map(shape, model);
      default -> collection(shape, model);
    };
  }

  private static Form either(Shape shape) {
    Form left = side("Either.Left", shape.argument(0), Either.left(0));
    Form right = side("Either.Right", shape.argument(1), Either.right(0));
    return new Form.Choice(
        "Either",
        Map.of("Either.Left", () -> left, "Either.Right", () -> right),
        node -> ((Either<?, ?>) Mirrors.modelOf(node)).isLeft() ? "Either.Left" : "Either.Right");
  }

  private static Form side(String name, Shape content, Object model) {
    return new Form.Compound(
        new Form.Members(name, true, List.of("value"), List.of(content)),
        Containers::partsOf,
        parts -> Mirrors.container(model, parts));
  }

  private static Form collection(Shape shape, Object model) {
    return new Form.Sequence(
        shape.argument(0),
        node -> partsOf(inNaturalOrder(shape, model, node)),
        parts -> {
          Node node = Mirrors.container(model, parts);
          if (node.children().size() < parts.size()) {
            throw new Fault("an element of the set is repeated");
          }
          return node;
        });
  }

  private static Form map(Shape shape, Object model) {
    return new Form.Sequence(
        Entries.shapeIn(shape),
        node -> {
          Object nodes = Mirrors.modelOf(inNaturalOrder(shape, model, node));
          return nodes instanceof io.vavr.collection.Map<?, ?> map
              ? map.iterator().map(Tuple2::toEntry).toJavaList()
              : List.copyOf(((Map<?, ?>) nodes).entrySet());
        },
        entries -> {
          Map<Object, Object> nodes = Entries.toMap(entries);
          if (orderOf(model) != null && new TreeMap<>(nodes).size() < nodes.size()) {
            throw new Fault("two keys compare as equal");
          }
          return Mirrors.container(
              DeclaredContainers.mapLike(model, new LinkedHashMap<>(nodes)),
              nodes.keySet().stream().sorted().map(nodes::get).toList());
        });
  }

  /** Returns {@code node}, unless it is declared as sorted and its order is the user's code. */
  private static Object inNaturalOrder(Shape shape, Object model, Object node) {
    if (orderOf(model) != null) {
      Object order = orderOf(Mirrors.modelOf(node));
      if (!NATURAL_ORDERS.contains(Objects.requireNonNull(order))) {
        throw new Fault("a " + shape.name() + " has a comparator; only natural order is stored");
      }
    }
    return node;
  }

  private static @Nullable Object orderOf(Object collection) {
    return switch (collection) {
      case SortedSet<?> it ->
          Objects.<Object>requireNonNullElse(it.comparator(), Comparator.naturalOrder());
      case SortedMap<?, ?> it ->
          Objects.<Object>requireNonNullElse(it.comparator(), Comparator.naturalOrder());
      case io.vavr.collection.Ordered<?> it -> it.comparator();
      default -> null;
    };
  }

  private static List<?> partsOf(Object node) {
    return ((Node) node).children();
  }
}
