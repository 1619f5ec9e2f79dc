package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.stack.UserCode;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The classes behind {@link Codec}. */
public abstract non-sealed class Conversion<T> implements Codec<T> {
  /** The name that a Java function gets when {@code define} has given it none. */
  public static final String ANONYMOUS = "java";

  private volatile @Nullable Type type;

  Conversion() {}

  public static <T> Conversion<T> of(Codec<T> codec) {
    return (Conversion<T>) Objects.requireNonNull(codec);
  }

  /** Returns the type, in which each of the {@code enclosing} classes is its variable. */
  abstract Type typeWithin(Set<Recursive<?>> enclosing);

  abstract Term encode(T value, Crossing crossing);

  abstract T decode(Term value, Crossing crossing);

  @Override
  public final Type type() {
    Type known = type;
    if (known == null) {
      known = typeWithin(Set.of());
      type = known;
    }
    return known;
  }

  @Override
  public final Term toTerm(T value) {
    return new Crossing(null, ANONYMOUS).encode(this, value);
  }

  @Override
  public final T fromTerm(Term value) {
    return new Crossing(null, ANONYMOUS).decode(this, value);
  }

  @Override
  public final <U> Codec<U> map(
      Function<? super T, ? extends U> to, Function<? super U, ? extends T> from) {
    return converted(
        value -> UserCode.call(() -> to.apply(value)),
        value -> UserCode.call(() -> from.apply(value)));
  }

  /** Does as {@link #map}, with functions that may run on any thread. */
  final <U> Codec<U> converted(Function<T, U> to, Function<U, T> from) {
    Conversion<T> inner = this;
    return new Conversion<>() {
      @Override
      Type typeWithin(Set<Recursive<?>> enclosing) {
        return inner.typeWithin(enclosing);
      }

      @Override
      Term encode(U value, Crossing crossing) {
        return crossing.encode(inner, from.apply(value));
      }

      @Override
      U decode(Term value, Crossing crossing) {
        return to.apply(crossing.decode(inner, value));
      }
    };
  }

  @Override
  public final String toString() {
    return "the codec of " + type();
  }

  /** Returns {@code value} as a form of the given class, or says that it does not fit. */
  final <F extends Term> F expect(Class<F> form, Term value) {
    if (!form.isInstance(value)) {
      throw Misfit.of(value, this);
    }
    return form.cast(value);
  }

  final Term field(Term record, String label) {
    return expect(Term.Rcd.class, record)
        .field(label)
        .getOrElseThrow(() -> Misfit.of(record, this));
  }
}
