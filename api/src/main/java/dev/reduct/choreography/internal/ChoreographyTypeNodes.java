package dev.reduct.choreography.internal;

import static dev.reduct.choreography.internal.Locations.union;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The classes behind the cases of {@link ChoreographyType}. */
public final class ChoreographyTypeNodes {
  private ChoreographyTypeNodes() {}

  public static final class UnitNode extends LocatedTypeNode implements ChoreographyType.Unit {

    public UnitNode() {
      super(Summary.LEAF, Collections.emptySortedSet());
    }
  }

  public static final class AtNode extends LocatedTypeNode implements ChoreographyType.At {
    private final Role location;
    private final LocalType type;

    public AtNode(Role location, LocalType type) {
      super(Summary.of(type), Locations.of(List.of(location)));
      this.location = Objects.requireNonNull(location);
      this.type = Objects.requireNonNull(type);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public LocalType type() {
      return type;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newType = mapper.apply(type);
      return newType == type ? this : new AtNode(location, newType);
    }
  }

  public static final class ProductNode extends LocatedTypeNode
      implements ChoreographyType.Product {
    private final ChoreographyType first;
    private final ChoreographyType second;

    public ProductNode(ChoreographyType first, ChoreographyType second) {
      super(Summary.of(first, second), union(first.locations(), second.locations()));
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public ChoreographyType first() {
      return first;
    }

    @Override
    public ChoreographyType second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType newFirst = mapper.apply(first);
      ChoreographyType newSecond = mapper.apply(second);
      return newFirst == first && newSecond == second ? this : new ProductNode(newFirst, newSecond);
    }
  }

  public static final class SumNode extends LocatedTypeNode implements ChoreographyType.Sum {
    private final ChoreographyType left;
    private final ChoreographyType right;

    public SumNode(ChoreographyType left, ChoreographyType right) {
      super(Summary.of(left, right), union(left.locations(), right.locations()));
      this.left = Objects.requireNonNull(left);
      this.right = Objects.requireNonNull(right);
    }

    @Override
    public ChoreographyType left() {
      return left;
    }

    @Override
    public ChoreographyType right() {
      return right;
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType newLeft = mapper.apply(left);
      ChoreographyType newRight = mapper.apply(right);
      return newLeft == left && newRight == right ? this : new SumNode(newLeft, newRight);
    }
  }

  public static final class ArrowNode extends LocatedTypeNode implements ChoreographyType.Arrow {
    private final ChoreographyType parameter;
    private final ChoreographyType result;

    public ArrowNode(ChoreographyType parameter, ChoreographyType result, Collection<Role> others) {
      super(
          Summary.of(parameter, result),
          union(union(parameter.locations(), result.locations()), others));
      this.parameter = parameter;
      this.result = result;
    }

    @Override
    public ChoreographyType parameter() {
      return parameter;
    }

    @Override
    public ChoreographyType result() {
      return result;
    }

    @Override
    public List<Object> data() {
      return List.copyOf(locations());
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType newParameter = mapper.apply(parameter);
      ChoreographyType newResult = mapper.apply(result);
      return newParameter == parameter && newResult == result
          ? this
          : new ArrowNode(newParameter, newResult, locations());
    }
  }
}
