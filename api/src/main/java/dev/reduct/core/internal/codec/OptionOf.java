package dev.reduct.core.internal.codec;

import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import io.vavr.control.Option;
import java.util.List;
import java.util.Set;

/** The codec of an option: {@code <none:Unit, some:A>}. */
public final class OptionOf<A> extends Conversion<Option<A>> {
  private static final String NONE = "none";
  private static final String SOME = "some";

  private final Conversion<A> content;

  public OptionOf(Conversion<A> content) {
    this.content = content;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    Type some = content.typeWithin(enclosing);
    return Type.Variant.of(List.of(new Field<>(NONE, CommonTypes.UNIT), new Field<>(SOME, some)));
  }

  @Override
  Term encode(Option<A> value, Crossing crossing) {
    return value.isEmpty()
        ? Term.Tag.of(NONE, Term.UnitLit.of(), Option.of(type()))
        : Term.Tag.of(SOME, crossing.encode(content, value.get()), Option.of(type()));
  }

  @Override
  Option<A> decode(Term value, Crossing crossing) {
    Term.Tag tag = expect(Term.Tag.class, value);
    return switch (tag.label()) {
      case NONE -> Option.none();
      case SOME -> Option.some(crossing.decode(content, tag.payload()));
      default -> throw Misfit.of(value, this);
    };
  }
}
