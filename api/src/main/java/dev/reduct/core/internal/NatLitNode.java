package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link Term.NatLit}. A number that fits a {@code long} is always held as one.
 */
public final class NatLitNode extends TermNode implements Term.NatLit {
  private static final long TOO_BIG = -1;

  private final long small;
  private final @Nullable BigInteger big;

  private NatLitNode(long small, @Nullable BigInteger big, @Nullable Span span) {
    super(Form.NAT_LIT, Summary.value(Summary.LEAF, true), span);
    this.small = small;
    this.big = big;
  }

  public static NatLitNode of(long n, @Nullable Span span) {
    if (n < 0) {
      throw negative(n);
    }
    return new NatLitNode(n, null, span);
  }

  public static NatLitNode of(BigInteger n, @Nullable Span span) {
    if (n.signum() < 0) {
      throw negative(n);
    }
    return n.bitLength() < Long.SIZE ? of(n.longValue(), span) : new NatLitNode(TOO_BIG, n, span);
  }

  /** Returns the number if it fits a {@code long}, and otherwise -1. */
  public long small() {
    return small;
  }

  public boolean isZero() {
    return small == 0;
  }

  public NatLitNode next(@Nullable Span at) {
    return big == null && small < Long.MAX_VALUE
        ? of(small + 1, at)
        : of(value().add(BigInteger.ONE), at);
  }

  /** Returns the predecessor; that of zero is zero. */
  public NatLitNode previous() {
    return big == null ? of(Math.max(0, small - 1), null) : of(big.subtract(BigInteger.ONE), null);
  }

  @Override
  public BigInteger value() {
    return big == null ? BigInteger.valueOf(small) : big;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NatLitNode that && small == that.small && Objects.equals(big, that.big);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + (big == null ? Long.hashCode(small) : big.hashCode());
  }

  private static IllegalArgumentException negative(Number n) {
    return new IllegalArgumentException("a natural number cannot be negative, but got " + n);
  }
}
