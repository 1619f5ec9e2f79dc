package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Fields;
import dev.reduct.value.AssociationLists;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The codec of an entry of a map: {@code {K, V}}. */
public final class EntryOf<K, V> extends Conversion<Tuple2<K, V>> {
  private final Conversion<K> keys;
  private final Conversion<V> values;

  private EntryOf(Conversion<K> keys, Conversion<V> values) {
    this.keys = keys;
    this.values = values;
  }

  /** Returns the codec of a map, as an association list. */
  public static <K, V> Codec<Map<K, V>> maps(Conversion<K> keys, Conversion<V> values) {
    // Not `converted`: a map's iterator and a key's hash are the user's code.
    return new ListOf<>(new EntryOf<>(keys, values))
        .map(AssociationLists::toMap, AssociationLists::of);
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    List<Type> types = List.of(keys.typeWithin(enclosing), values.typeWithin(enclosing));
    return Type.Rcd.of(Fields.of(ListOf.PAIR, types));
  }

  @Override
  Term encode(Tuple2<K, V> entry, Crossing crossing) {
    Term key = crossing.encode(keys, entry._1());
    Term value = crossing.encode(values, entry._2());
    return Term.Rcd.of(Fields.of(ListOf.PAIR, List.of(key, value)));
  }

  @Override
  Tuple2<K, V> decode(Term entry, Crossing crossing) {
    return Tuple.of(
        crossing.decode(keys, field(entry, "1")), crossing.decode(values, field(entry, "2")));
  }
}
