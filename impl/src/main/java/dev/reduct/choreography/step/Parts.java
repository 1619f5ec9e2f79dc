package dev.reduct.choreography.step;

import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.stack.Depth;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** What one location holds of a value. */
final class Parts {
  private final Depth depth = new Depth();
  private final IdentityHashMap<Object, Part> known = new IdentityHashMap<>();

  /** Returns l's part of V, shaped like [[τ]]. One instance serves one location. */
  Part of(Choreography v, ChoreographyType type, Role l) {
    if (!type.locations().contains(l)) {
      return Part.Unit.of();
    }
    return once(
        v,
        () ->
            switch (v) {
              case Choreography.Done it -> Part.Data.of(it.expression());
              case Choreography.Pair it -> pair(it, (ChoreographyType.Product) type, l);
              case Choreography.Left it -> Part.Left.of(of(it.payload(), it.type().left(), l));
              case Choreography.Right it -> Part.Right.of(of(it.payload(), it.type().right(), l));
              default -> Part.Opaque.of();
            });
  }

  Part of(Behaviour v) {
    return once(
        v,
        () ->
            switch (v) {
              case Behaviour.Unit it -> Part.Unit.of();
              case Behaviour.Ret it -> Part.Data.of(it.expression());
              case Behaviour.Pair it -> Part.Pair.of(of(it.first()), of(it.second()));
              case Behaviour.Left it -> Part.Left.of(of(it.payload()));
              case Behaviour.Right it -> Part.Right.of(of(it.payload()));
              default -> Part.Opaque.of();
            });
  }

  private Part pair(Choreography.Pair v, ChoreographyType.Product type, Role l) {
    Part first = of(v.first(), type.first(), l);
    Part second = of(v.second(), type.second(), l);
    if (first instanceof Part.Unit) {
      return second;
    }
    return second instanceof Part.Unit ? first : Part.Pair.of(first, second);
  }

  private Part once(Object value, Supplier<Part> rule) {
    Part part = known.get(value);
    if (part == null) {
      part = depth.descend(rule);
      known.put(value, part);
    }
    return part;
  }
}
