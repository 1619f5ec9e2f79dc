package dev.reduct.core.internal.codec;

import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Labels;
import dev.reduct.stack.UserCode;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The codec of a list: {@code Rec L. <nil:Unit, cons:{A, L}>}. */
public final class ListOf<A> extends Conversion<List<A>> {
  private static final String NIL = "nil";
  private static final String CONS = "cons";
  static final Labels PAIR = new Labels(List.of("1", "2"));

  private final Conversion<A> element;

  public ListOf(Conversion<A> element) {
    this.element = element;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    Type head = element.typeWithin(enclosing);
    return Type.Rec.of(Type.SYNTAX.bind("L", tail -> unrolled(head, tail)));
  }

  private static Type unrolled(Type head, Type tail) {
    Type pair = Type.Rcd.of(Fields.of(PAIR, List.of(head, tail)));
    return Type.Variant.of(List.of(new Field<>(NIL, CommonTypes.UNIT), new Field<>(CONS, pair)));
  }

  @Override
  Term encode(List<A> values, Crossing crossing) {
    Option<Type> rolled = Option.of(type());
    Option<Type> unrolled = Option.of(unrolled(element.type(), type()));
    Term list = Term.Fold.of(rolled, Term.Tag.of(NIL, Term.UnitLit.of(), unrolled));
    for (A value : UserCode.call(() -> new ArrayList<>(values)).reversed()) {
      Term pair = Term.Rcd.of(Fields.of(PAIR, List.of(crossing.encode(element, value), list)));
      list = Term.Fold.of(rolled, Term.Tag.of(CONS, pair, unrolled));
    }
    return list;
  }

  @Override
  List<A> decode(Term list, Crossing crossing) {
    List<A> values = new ArrayList<>();
    Term.Tag link = link(list);
    while (link.label().equals(CONS)) {
      values.add(crossing.decode(element, field(link.payload(), "1")));
      link = link(field(link.payload(), "2"));
    }
    if (!link.label().equals(NIL)) {
      throw Misfit.of(list, this);
    }
    return Collections.unmodifiableList(values);
  }

  private Term.Tag link(Term list) {
    return expect(Term.Tag.class, expect(Term.Fold.class, list).operand());
  }
}
