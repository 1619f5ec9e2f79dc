package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.NatLitNode;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;

/** The codec of a primitive type. */
public final class Scalar<T, F extends Term> extends Conversion<T> {
  private final Type type;
  private final Class<F> form;
  private final Function<T, Term> write;
  private final Function<F, T> read;

  private Scalar(Type type, Class<F> form, Function<T, Term> write, Function<F, T> read) {
    this.type = type;
    this.form = form;
    this.write = write;
    this.read = read;
  }

  public static Codec<Boolean> booleans() {
    return new Scalar<>(
        CommonTypes.BOOL, Term.BoolLit.class, Term.BoolLit::of, Term.BoolLit::value);
  }

  public static Codec<Integer> integers() {
    return new Scalar<Integer, NatLitNode>(
        CommonTypes.NAT,
        NatLitNode.class,
        n -> n < 0 ? refuse(n, "INTEGER") : Term.NatLit.of(n),
        n -> (int) atMost(Integer.MAX_VALUE, n, "int"));
  }

  public static Codec<Long> longs() {
    return new Scalar<Long, NatLitNode>(
        CommonTypes.NAT,
        NatLitNode.class,
        n -> n < 0 ? refuse(n, "LONG") : Term.NatLit.of(n),
        n -> atMost(Long.MAX_VALUE, n, "long"));
  }

  public static Codec<BigInteger> bigIntegers() {
    return new Scalar<BigInteger, NatLitNode>(
        CommonTypes.NAT,
        NatLitNode.class,
        n -> n.signum() < 0 ? refuse(n, "BIG_INTEGER") : Term.NatLit.of(n),
        NatLitNode::value);
  }

  public static Codec<Double> doubles() {
    return new Scalar<>(
        CommonTypes.FLOAT, Term.FloatLit.class, Term.FloatLit::of, Term.FloatLit::value);
  }

  public static Codec<String> strings() {
    return new Scalar<>(
        CommonTypes.STRING, Term.StringLit.class, Term.StringLit::of, Term.StringLit::value);
  }

  public static Codec<Term.UnitLit> units() {
    return new Scalar<Term.UnitLit, Term.UnitLit>(
        CommonTypes.UNIT, Term.UnitLit.class, unit -> unit, unit -> unit);
  }

  private static Term refuse(Number negative, String constant) {
    throw new IllegalArgumentException(
        ("a natural number cannot be negative, but got %s: use Codec.SIGNED_%s, or mark the"
                + " record's component @Codec.Signed")
            .formatted(negative, constant));
  }

  private static long atMost(long most, NatLitNode n, String javaType) {
    if (n.small() < 0 || n.small() > most) {
      throw Misfit.tooLarge(n.value(), javaType, "BIG_INTEGER");
    }
    return n.small();
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    return type;
  }

  @Override
  Term encode(T value, Crossing crossing) {
    return write.apply(value);
  }

  @Override
  T decode(Term value, Crossing crossing) {
    return read.apply(expect(form, value));
  }
}
