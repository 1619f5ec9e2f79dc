package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The classes behind {@link DataExpr.Literal}. */
public abstract sealed class LiteralNode<T> extends DataNode {
  private final T value;

  private LiteralNode(T value, @Nullable Span span) {
    super(Summary.LEAF, span);
    this.value = Objects.requireNonNull(value);
  }

  public static DataExpr.Literal of(Object value, @Nullable Span span) {
    return switch (value) {
      case Boolean truth -> new Bool(truth, span);
      case String text -> new Text(text, span);
      default -> new Nat((BigInteger) value, span);
    };
  }

  public T value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LiteralNode<?> that && value.equals(that.value);
  }

  @Override
  protected int dataHash() {
    return "Literal".hashCode() + value.hashCode();
  }

  public static final class Nat extends LiteralNode<BigInteger> implements DataExpr.NatLit {
    private Nat(BigInteger value, @Nullable Span span) {
      super(value, span);
    }
  }

  public static final class Bool extends LiteralNode<Boolean> implements DataExpr.BoolLit {
    private Bool(Boolean value, @Nullable Span span) {
      super(value, span);
    }
  }

  public static final class Text extends LiteralNode<String> implements DataExpr.StringLit {
    private Text(String value, @Nullable Span span) {
      super(value, span);
    }
  }
}
