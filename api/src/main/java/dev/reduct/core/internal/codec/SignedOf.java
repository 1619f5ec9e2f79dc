package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** The codec of a signed number, as its sign and magnitude: {@code <pos:Nat, neg:Nat>}. */
public final class SignedOf extends Conversion<BigInteger> {
  private static final String POS = "pos";
  private static final String NEG = "neg";

  public static Codec<Integer> integers() {
    return new SignedOf()
        .converted(n -> within(Integer.SIZE, n, "int").intValue(), n -> BigInteger.valueOf(n));
  }

  public static Codec<Long> longs() {
    return new SignedOf()
        .converted(n -> within(Long.SIZE, n, "long").longValue(), BigInteger::valueOf);
  }

  private static BigInteger within(int bits, BigInteger n, String javaType) {
    if (n.bitLength() >= bits) {
      throw Misfit.tooLarge(n, javaType, "SIGNED_BIG_INTEGER");
    }
    return n;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    return Type.Variant.of(
        List.of(new Field<>(POS, CommonTypes.NAT), new Field<>(NEG, CommonTypes.NAT)));
  }

  @Override
  Term encode(BigInteger n, Crossing crossing) {
    return Term.Tag.of(n.signum() < 0 ? NEG : POS, Term.NatLit.of(n.abs()), Option.of(type()));
  }

  @Override
  BigInteger decode(Term value, Crossing crossing) {
    Term.Tag tag = expect(Term.Tag.class, value);
    if (!(tag.payload() instanceof Term.NatLit magnitude)) {
      throw Misfit.of(value, this);
    }
    return switch (tag.label()) {
      case POS -> magnitude.value();
      case NEG -> magnitude.value().negate();
      default -> throw Misfit.of(value, this);
    };
  }
}
