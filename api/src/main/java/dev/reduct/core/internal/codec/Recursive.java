package dev.reduct.core.internal.codec;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The codec of a Java type that holds itself: a {@code Rec} around the codec of its content. */
final class Recursive<T> extends Conversion<T> {
  private final Name<Type> variable;
  private volatile @Nullable Conversion<T> content;

  Recursive(String hint) {
    this.variable = Name.fresh(Type.class, hint);
  }

  /** Ties the knot, once the content, which refers to this codec, has been derived. */
  void close(Conversion<T> derived) {
    content = derived;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    if (enclosing.contains(this)) {
      return Type.Var.of(variable);
    }
    Set<Recursive<?>> inner = new HashSet<>(enclosing);
    inner.add(this);
    return Type.Rec.of(Type.SYNTAX.close(variable, content().typeWithin(inner)));
  }

  /** Returns the codec for the places where the type holds itself. */
  Conversion<T> reference() {
    Recursive<T> whole = this;
    return new Conversion<>() {
      @Override
      Type typeWithin(Set<Recursive<?>> enclosing) {
        return enclosing.contains(whole) ? whole.typeWithin(enclosing) : whole.type();
      }

      @Override
      Term encode(T value, Crossing crossing) {
        return crossing.encode(whole, value);
      }

      @Override
      T decode(Term value, Crossing crossing) {
        return crossing.decode(whole, value);
      }
    };
  }

  @Override
  Term encode(T value, Crossing crossing) {
    return Term.Fold.of(Option.of(type()), crossing.encode(content(), value));
  }

  @Override
  T decode(Term value, Crossing crossing) {
    return crossing.decode(content(), expect(Term.Fold.class, value).operand());
  }

  private Conversion<T> content() {
    return Objects.requireNonNull(content);
  }
}
