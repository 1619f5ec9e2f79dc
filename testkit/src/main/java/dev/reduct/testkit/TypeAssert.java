package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Type;
import dev.reduct.derivation.Derivation;
import org.assertj.core.api.AbstractObjectAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on a type. */
public final class TypeAssert extends AbstractObjectAssert<TypeAssert, Type> {
  private Calculus calculus = Reduct.core();

  TypeAssert(Type actual) {
    super(actual, TypeAssert.class);
  }

  /** Makes the following assertions use the subtyping of another calculus. */
  public TypeAssert under(Calculus other) {
    calculus = other;
    return this;
  }

  /** Verifies alpha-equivalence. A failure shows where the types differ. */
  @Override
  public TypeAssert isEqualTo(@Nullable Object expected) {
    if (actual != null && expected instanceof Type && !actual.equals(expected)) {
      throw failure("%s", Messages.difference(expected, actual));
    }
    return super.isEqualTo(expected);
  }

  /**
   * Verifies equality up to bound names, the order of labels, and abbreviations.
   *
   * {@snippet :
   * assertThat(type("{a:Nat, b:Top}")).isEquivalentTo(type("{b:Top, a:Nat}"));   // passes
   * assertThat(type("{a:Nat, b:Top}")).isEquivalentTo(type("{a:Nat}"));          // fails
   * }
   */
  public TypeAssert isEquivalentTo(Type expected) {
    isNotNull();
    if (!calculus.equivalent(actual, expected)) {
      throw failure("the types are not equivalent%n%s", Messages.difference(expected, actual));
    }
    return this;
  }

  /**
   * Verifies subtyping. A failure shows the part that does not fit.
   *
   * {@snippet :
   * assertThat(type("Ref Nat")).isSubtypeOf(type("Source Top"));   // passes
   * assertThat(type("Ref Nat")).isSubtypeOf(type("Ref Top"));      // fails
   * }
   */
  public TypeAssert isSubtypeOf(Type supertype) {
    isNotNull();
    calculus
        .deriveSubtype(actual, supertype)
        .getOrElseThrow(errors -> failure("%s", errors.render()));
    return this;
  }

  /** Verifies that {@link #isSubtypeOf} fails. A failure shows the derivation. */
  public TypeAssert isNotSubtypeOf(Type supertype) {
    isNotNull();
    for (Derivation derivation : calculus.deriveSubtype(actual, supertype)) {
      throw failure("expected no subtype, but:%n%s", derivation.toText());
    }
    return this;
  }
}
