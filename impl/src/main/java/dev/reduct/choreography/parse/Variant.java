package dev.reduct.choreography.parse;

import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A variant type. It is sugar for a balanced tree of sums, with the payload of a constructor at
 * each leaf.
 *
 * @param alias a second name of the type, which nobody can write and so nothing hides
 */
record Variant(String name, String alias, List<Constructor> constructors) {
  /**
   * One constructor.
   *
   * @param bystanders the locations that only other constructors mention. Each gets a unit in the
   *     payload, so that it knows the tag at every level of the tree
   */
  record Constructor(String name, int position, List<RawType> parameters, List<Role> bystanders) {}

  RawType definition(Span span) {
    List<RawType> payloads = new ArrayList<>();
    RawType unit = new RawType.Base(LocalType.UNIT, span);
    for (Constructor constructor : constructors) {
      List<RawType> parts = new ArrayList<>(constructor.parameters());
      constructor.bystanders().forEach(l -> parts.add(new RawType.At(l, unit, span)));
      payloads.add(
          tuple(parts, () -> new RawType.Bare(span), (a, b) -> new RawType.Product(a, b, span)));
    }
    return sum(payloads, span);
  }

  /** Returns the constructor applied to all its arguments. */
  <L> Raw<L> value(Layer<L> layer, Constructor constructor, List<Raw<L>> arguments, Span span) {
    List<Raw<L>> parts = new ArrayList<>(arguments);
    constructor
        .bystanders()
        .forEach(l -> parts.add(layer.at().apply(l, new Raw.Bare<>(span), span)));
    Raw<L> payload = tuple(parts, () -> new Raw.Bare<>(span), (a, b) -> new Raw.Pair<>(a, b, span));
    Raw<L> injected = injection(payload, constructor.position(), constructors.size(), span);
    return new Raw.Annotated<>(injected, new RawType.Named(alias, span), span);
  }

  /** Returns the pattern for a payload whose arguments match these patterns. */
  static RawPattern pattern(Constructor constructor, List<RawPattern> arguments, Span span) {
    List<RawPattern> parts = new ArrayList<>(arguments);
    if (!constructor.bystanders().isEmpty()) {
      parts.add(new RawPattern.Wildcard(span));
    }
    return tuple(
        parts, () -> new RawPattern.Wildcard(span), (a, b) -> new RawPattern.Pair(a, b, span));
  }

  /** Returns {@code payload} at this leaf of a tree that has {@code leaves} of them. */
  static <L> Raw<L> injection(Raw<L> payload, int leaf, int leaves, Span span) {
    if (leaves == 1) {
      return payload;
    }
    int left = leaves / 2;
    return leaf < left
        ? new Raw.Injection<>(true, injection(payload, leaf, left, span), span)
        : new Raw.Injection<>(false, injection(payload, leaf - left, leaves - left, span), span);
  }

  private static RawType sum(List<RawType> leaves, Span span) {
    int left = leaves.size() / 2;
    return left == 0
        ? leaves.getFirst()
        : new RawType.Sum(
            sum(leaves.subList(0, left), span),
            sum(leaves.subList(left, leaves.size()), span),
            span);
  }

  private static <T> T tuple(List<T> parts, Supplier<T> unit, BinaryOperator<T> pair) {
    return parts.reversed().stream().reduce((rest, part) -> pair.apply(part, rest)).orElseGet(unit);
  }
}
