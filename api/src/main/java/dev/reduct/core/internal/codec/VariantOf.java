package dev.reduct.core.internal.codec;

import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The codec of an enum or a sealed interface. */
final class VariantOf extends Conversion<Object> {
  record Alternative(String label, Predicate<Object> takes, Conversion<Object> codec) {}

  private final List<Alternative> alternatives;

  VariantOf(List<Alternative> alternatives) {
    this.alternatives = alternatives;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    return Type.Variant.of(
        alternatives.stream()
            .map(it -> new Field<>(it.label(), it.codec().typeWithin(enclosing)))
            .toList());
  }

  @Override
  Term encode(Object value, Crossing crossing) {
    for (Alternative it : alternatives) {
      if (it.takes().test(value)) {
        return Term.Tag.of(it.label(), crossing.encode(it.codec(), value), Option.of(type()));
      }
    }
    throw new IllegalArgumentException("%s does not take a %s".formatted(this, value.getClass()));
  }

  @Override
  Object decode(Term value, Crossing crossing) {
    Term.Tag tag = expect(Term.Tag.class, value);
    for (Alternative it : alternatives) {
      if (it.label().equals(tag.label())) {
        return crossing.decode(it.codec(), tag.payload());
      }
    }
    throw Misfit.of(value, this);
  }
}
