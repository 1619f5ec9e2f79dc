package dev.reduct.choreography.project;

import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Role;
import dev.reduct.stack.Depth;
import java.util.IdentityHashMap;

/** [[τ]] at one location. */
public final class TypeProjection {
  private final Role l;
  private final Depth depth;
  private final IdentityHashMap<ChoreographyType, BehaviourType> known = new IdentityHashMap<>();

  public TypeProjection(Role l, Depth depth) {
    this.l = l;
    this.depth = depth;
  }

  public BehaviourType of(ChoreographyType type) {
    if (!isIn(type)) {
      return BehaviourType.UNIT;
    }
    BehaviourType projected = known.get(type);
    if (projected == null) {
      projected = depth.descend(() -> rule(ownSideOf(type)));
      known.put(type, projected);
    }
    return projected;
  }

  private BehaviourType rule(ChoreographyType type) {
    return switch (type) {
      case ChoreographyType.Unit it -> BehaviourType.UNIT;
      case ChoreographyType.At it -> BehaviourType.Box.of(it.type());
      case ChoreographyType.Product it -> BehaviourType.Product.of(of(it.first()), of(it.second()));
      case ChoreographyType.Sum it -> BehaviourType.Sum.of(of(it.left()), of(it.right()));
      case ChoreographyType.Arrow it -> BehaviourType.Arrow.of(of(it.parameter()), of(it.result()));
    };
  }

  /** A product of which l has one side projects as that side. */
  private ChoreographyType ownSideOf(ChoreographyType type) {
    ChoreographyType side = type;
    while (side instanceof ChoreographyType.Product it
        && !(isIn(it.first()) && isIn(it.second()))) {
      side = isIn(it.first()) ? it.first() : it.second();
    }
    return side;
  }

  private boolean isIn(ChoreographyType type) {
    return type.locations().contains(l);
  }
}
