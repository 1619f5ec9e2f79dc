package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.LocalType;
import java.util.Objects;

/** The classes behind the cases of {@link LocalType}. */
public final class LocalTypeNodes {
  private LocalTypeNodes() {}

  public static final class UnitNode extends Phrase implements LocalType.Unit {

    public UnitNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class IntNode extends Phrase implements LocalType.Int {

    public IntNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class BoolNode extends Phrase implements LocalType.Bool {

    public BoolNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class TextNode extends Phrase implements LocalType.Text {

    public TextNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class ProductNode extends Phrase implements LocalType.Product {
    private final LocalType first;
    private final LocalType second;

    public ProductNode(LocalType first, LocalType second) {
      super(Summary.of(first, second), null);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public LocalType first() {
      return first;
    }

    @Override
    public LocalType second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newFirst = mapper.apply(first);
      LocalType newSecond = mapper.apply(second);
      return newFirst == first && newSecond == second ? this : new ProductNode(newFirst, newSecond);
    }
  }

  public static final class SumNode extends Phrase implements LocalType.Sum {
    private final LocalType left;
    private final LocalType right;

    public SumNode(LocalType left, LocalType right) {
      super(Summary.of(left, right), null);
      this.left = Objects.requireNonNull(left);
      this.right = Objects.requireNonNull(right);
    }

    @Override
    public LocalType left() {
      return left;
    }

    @Override
    public LocalType right() {
      return right;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newLeft = mapper.apply(left);
      LocalType newRight = mapper.apply(right);
      return newLeft == left && newRight == right ? this : new SumNode(newLeft, newRight);
    }
  }

  public static final class ListOfNode extends Phrase implements LocalType.ListOf {
    private final LocalType element;

    public ListOfNode(LocalType element) {
      super(Summary.of(element), null);
      this.element = Objects.requireNonNull(element);
    }

    @Override
    public LocalType element() {
      return element;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newElement = mapper.apply(element);
      return newElement == element ? this : new ListOfNode(newElement);
    }
  }
}
