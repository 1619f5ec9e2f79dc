package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link Term.NatLit}. A number that fits a {@code long} is always held as one.
 */
public final class NatLitNode extends TermNode implements Term.NatLit {
  private static final long TOO_BIG = -1;

  /**
   * The number {@code base + offset}. Its neighbours share its digits, since {@code succ} of a
   * numeral is no step, and so no limit counts what it makes.
   */
  private record Big(BigInteger base, long offset) {
    BigInteger value() {
      return offset == 0 ? base : base.add(BigInteger.valueOf(offset));
    }
  }

  private final long small;
  private final @Nullable Big big;

  private NatLitNode(long small, @Nullable Big big, @Nullable Span span) {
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
    return n.bitLength() < Long.SIZE
        ? of(n.longValue(), span)
        : new NatLitNode(TOO_BIG, new Big(n, 0), span);
  }

  /** Returns the number if it fits a {@code long}, and otherwise -1. */
  public long small() {
    return small;
  }

  public boolean isZero() {
    return small == 0;
  }

  public NatLitNode next(@Nullable Span at) {
    return big == null && small < Long.MAX_VALUE ? of(small + 1, at) : plus(1, at);
  }

  /** Returns the predecessor; that of zero is zero. */
  public NatLitNode previous() {
    return big == null ? of(Math.max(0, small - 1), null) : plus(-1, null);
  }

  /** No offset can bring a base of more than two words down to a {@code long}. */
  private NatLitNode plus(int change, @Nullable Span at) {
    return big != null && big.base().bitLength() > 2 * Long.SIZE
        ? new NatLitNode(TOO_BIG, new Big(big.base(), big.offset() + change), at)
        : of(value().add(BigInteger.valueOf(change)), at);
  }

  @Override
  public BigInteger value() {
    return big == null ? BigInteger.valueOf(small) : big.value();
  }

  @Override
  public List<Object> data() {
    return List.of(value());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NatLitNode that
        && small == that.small
        && (big == null || value().equals(that.value()));
  }

  @Override
  protected int dataHash() {
    return big == null ? Long.hashCode(small) : value().hashCode();
  }

  private static IllegalArgumentException negative(Number n) {
    return new IllegalArgumentException("a natural number cannot be negative, but got " + n);
  }
}
