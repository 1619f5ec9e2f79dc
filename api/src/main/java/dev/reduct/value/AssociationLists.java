package dev.reduct.value;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Maps as lists of pairs, for languages that have no maps. */
public final class AssociationLists {
  private AssociationLists() {}

  /** Returns the entries, in the map's order. */
  public static <K, V> List<Tuple2<K, V>> of(Map<K, V> map) {
    return map.entrySet().stream().map(it -> Tuple.of(it.getKey(), it.getValue())).toList();
  }

  /** Returns a map in the list's order, in which the first pair of a key counts. */
  public static <K, V> Map<K, V> toMap(List<Tuple2<K, V>> pairs) {
    Map<K, V> map = new LinkedHashMap<>();
    pairs.forEach(pair -> map.putIfAbsent(pair._1(), pair._2()));
    return Collections.unmodifiableMap(map);
  }
}
