package dev.reduct.json;

import dev.reduct.binding.internal.derived.Slot;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The form of a map: an array of entries, which keeps their order and takes any kind of key. */
final class Entries {
  private Entries() {}

  static Shape shapeIn(Shape map) {
    return new Shape(new Slot(Map.Entry.class, map.slot().arguments()), map.isOwn());
  }

  static Form form(Shape entry) {
    // A key is plain data, for which no node stands.
    List<Shape> shapes = List.of(Shape.of(entry.argument(0).type()), entry.argument(1));
    return new Form.Compound(
        new Form.Members("an entry", false, List.of("key", "value"), shapes),
        it -> Arrays.asList(((Map.Entry<?, ?>) it).getKey(), ((Map.Entry<?, ?>) it).getValue()),
        parts -> Map.entry(parts.getFirst(), parts.getLast()));
  }

  static Map<Object, Object> toMap(List<Object> entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object each : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
      if (map.put(entry.getKey(), entry.getValue()) != null) {
        throw new Fault("the key " + Fault.quoted(entry.getKey().toString()) + " is repeated");
      }
    }
    return map;
  }
}
