package dev.reduct.core.parse;

import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Labels;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fields as they are read: a label, which must be new, and then its value. */
final class FieldList<T> {
  private final Map<String, Span> labels = new LinkedHashMap<>(2);
  private final List<T> values = new ArrayList<>(2);

  void addLabel(String label, Span place) {
    Span first = labels.putIfAbsent(label, place);
    if (first != null) {
      throw ReadErrors.duplicateLabel(label, place, first);
    }
  }

  void addValue(T value) {
    values.add(value);
  }

  int size() {
    return values.size();
  }

  List<T> values() {
    return values;
  }

  Fields<T> build() {
    return Fields.of(new Labels(List.copyOf(labels.keySet())), values);
  }

  static <T> Fields<T> tuple(List<? extends T> values) {
    List<String> positions =
        IntStream.rangeClosed(1, values.size()).mapToObj(Integer::toString).toList();
    return Fields.of(new Labels(positions), values);
  }
}
