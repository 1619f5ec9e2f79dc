package dev.reduct.binding.internal.derived;

import static java.util.stream.Collectors.groupingBy;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set. Its parts stay in the order in which they came, which equality and the hash ignore. */
final class Unordered extends Mirror.Compound {
  /** Substitution may have made two elements equal. */
  Unordered(Assembly assembly, Node[] parts, @Nullable Object value) {
    super(assembly, Arrays.stream(parts).distinct().toArray(Node[]::new), value);
  }

  @Override
  protected boolean hasOrderedParts() {
    return false;
  }

  @Override
  protected boolean matches(Node other, Comparison comparison) {
    if (!(other instanceof Unordered that) || parts.length != that.parts.length) {
      return false;
    }
    if (comparison.ignoresParts()) {
      return true;
    }
    Map<Integer, List<Node>> byHash = Arrays.stream(that.parts).collect(groupingBy(Node::hashCode));
    for (Node part : parts) {
      List<Node> candidates = byHash.getOrDefault(part.hashCode(), List.of());
      // With one candidate there is nothing to choose, so the comparison may put it off.
      if (!(candidates.size() == 1
          ? comparison.same(part, candidates.getFirst())
          : candidates.contains(part))) {
        return false;
      }
    }
    return true;
  }
}
