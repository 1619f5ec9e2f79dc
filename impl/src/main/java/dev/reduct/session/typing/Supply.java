package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Parts;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The fresh variables of one comparison. A fixed supply lets a goal under a recursive quantifier
 * come round again.
 */
final class Supply {
  private final List<SessionType> variables = new ArrayList<>();
  private final NameMap<Integer> positions = new NameMap<>();
  private final Depth depth = new Depth();

  /**
   * Caches the variables that are free in each type, since later goals contain the earlier ones.
   */
  private final IdentityHashMap<SessionType, BitSet> taken = new IdentityHashMap<>();

  /** Returns the first variable that is free in neither type. */
  SessionType freshFor(SessionType left, SessionType right) {
    int position = takenBy(List.of(left, right)).nextClearBit(0);
    if (position == variables.size()) {
      Name<SessionType> name = Name.fresh(SessionType.class, "a" + position);
      positions.put(name, position);
      variables.add(SessionType.SYNTAX.variable(name));
    }
    return variables.get(position);
  }

  /** Returns how many parts have been searched. Each is kept, and may be a copy. */
  int partsKept() {
    return taken.size();
  }

  private BitSet takenBy(List<SessionType> types) {
    BitSet all = new BitSet();
    for (SessionType type : types) {
      if (((Node) type).filter() != 0) {
        all.or(takenBy(type));
      }
    }
    return all;
  }

  private BitSet takenBy(SessionType type) {
    BitSet found = taken.get(type);
    if (found == null) {
      found = depth.descend(() -> takenBy(Parts.ofType(type)));
      Integer position = type instanceof SessionType.Var it ? positions.get(it.name()) : null;
      if (position != null) {
        found.set(position);
      }
      taken.put(type, found);
    }
    return found;
  }
}
