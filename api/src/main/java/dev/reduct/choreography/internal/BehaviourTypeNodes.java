package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.LocalType;
import java.util.Objects;

/** The classes behind the cases of {@link BehaviourType}. */
public final class BehaviourTypeNodes {
  private BehaviourTypeNodes() {}

  public static final class UnitNode extends Phrase implements BehaviourType.Unit {

    public UnitNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class BoxNode extends Phrase implements BehaviourType.Box {
    private final LocalType type;

    public BoxNode(LocalType type) {
      super(Summary.of(type), null);
      this.type = Objects.requireNonNull(type);
    }

    @Override
    public LocalType type() {
      return type;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newType = mapper.apply(type);
      return newType == type ? this : new BoxNode(newType);
    }
  }

  public static final class ProductNode extends Phrase implements BehaviourType.Product {
    private final BehaviourType first;
    private final BehaviourType second;

    public ProductNode(BehaviourType first, BehaviourType second) {
      super(Summary.of(first, second), null);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public BehaviourType first() {
      return first;
    }

    @Override
    public BehaviourType second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType newFirst = mapper.apply(first);
      BehaviourType newSecond = mapper.apply(second);
      return newFirst == first && newSecond == second ? this : new ProductNode(newFirst, newSecond);
    }
  }

  public static final class SumNode extends Phrase implements BehaviourType.Sum {
    private final BehaviourType left;
    private final BehaviourType right;

    public SumNode(BehaviourType left, BehaviourType right) {
      super(Summary.of(left, right), null);
      this.left = Objects.requireNonNull(left);
      this.right = Objects.requireNonNull(right);
    }

    @Override
    public BehaviourType left() {
      return left;
    }

    @Override
    public BehaviourType right() {
      return right;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType newLeft = mapper.apply(left);
      BehaviourType newRight = mapper.apply(right);
      return newLeft == left && newRight == right ? this : new SumNode(newLeft, newRight);
    }
  }

  public static final class ArrowNode extends Phrase implements BehaviourType.Arrow {
    private final BehaviourType parameter;
    private final BehaviourType result;

    public ArrowNode(BehaviourType parameter, BehaviourType result) {
      super(Summary.of(parameter, result), null);
      this.parameter = Objects.requireNonNull(parameter);
      this.result = Objects.requireNonNull(result);
    }

    @Override
    public BehaviourType parameter() {
      return parameter;
    }

    @Override
    public BehaviourType result() {
      return result;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType newParameter = mapper.apply(parameter);
      BehaviourType newResult = mapper.apply(result);
      return newParameter == parameter && newResult == result
          ? this
          : new ArrowNode(newParameter, newResult);
    }
  }
}
