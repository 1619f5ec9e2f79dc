package dev.reduct.choreography.step;

import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.meter.Footprint;
import dev.reduct.stack.Depth;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type of a local value, in time that depends only on the size of the type as a graph.
 */
final class ValueTyping {
  private final Depth depth = new Depth();
  private final Footprint footprint;
  private @Nullable IdentityHashMap<Local, LocalType> pairs;

  ValueTyping(Footprint footprint) {
    this.footprint = footprint;
  }

  LocalType of(Local value) {
    if (value instanceof Local.Pair
        || value instanceof Local.Binary
        || value instanceof Local.Nil) {
      footprint.addParts(1);
    }
    return switch (value) {
      case Local.IntLit it -> LocalType.INT;
      case Local.BoolLit it -> LocalType.BOOL;
      case Local.StringLit it -> LocalType.STRING;
      case Local.Left it -> it.type();
      case Local.Right it -> it.type();
      case Local.Nil it -> LocalType.ListOf.of(it.element());
      case Local.Binary it -> depth.descend(() -> LocalType.ListOf.of(of(it.left())));
      case Local.Pair it -> ((Node) it).isLight() ? product(it) : once(it);
      default -> LocalType.UNIT;
    };
  }

  private LocalType once(Local.Pair pair) {
    IdentityHashMap<Local, LocalType> known = pairs == null ? new IdentityHashMap<>() : pairs;
    pairs = known;
    LocalType type = known.get(pair);
    if (type == null) {
      type = product(pair);
      known.put(pair, type);
    }
    return type;
  }

  private LocalType product(Local.Pair pair) {
    return depth.descend(() -> LocalType.Product.of(of(pair.first()), of(pair.second())));
  }
}
