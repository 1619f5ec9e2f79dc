package dev.reduct.metatheory;

import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.Objects;
import java.util.function.BiPredicate;

/** A relation between the values of two types: the hidden types of two packages. */
public final class Relation {
  final Type leftType;
  final Type rightType;
  private final BiPredicate<Term, Term> holds;

  private Relation(Type leftType, Type rightType, BiPredicate<Term, Term> holds) {
    this.leftType = Objects.requireNonNull(leftType);
    this.rightType = Objects.requireNonNull(rightType);
    this.holds = Objects.requireNonNull(holds);
  }

  /**
   * Returns the relation that a test on Java values decides.
   *
   * {@snippet :
   * Relation.of(Codec.BOOLEAN, Codec.LONG, (v, n) -> v == (n == 0))
   * }
   */
  public static <A, B> Relation of(
      Codec<A> left, Codec<B> right, BiPredicate<? super A, ? super B> holds) {
    return new Relation(
        left.type(), right.type(), (v, w) -> holds.test(left.fromTerm(v), right.fromTerm(w)));
  }

  /** Returns the relation that a test on closed values of the two types decides. */
  public static Relation of(Type left, Type right, BiPredicate<Term, Term> holds) {
    return new Relation(left, right, holds);
  }

  boolean holds(Term left, Term right) {
    return holds.test(left, right);
  }

  @Override
  public String toString() {
    return "a relation between " + leftType + " and " + rightType;
  }
}
