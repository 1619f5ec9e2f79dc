package dev.reduct.core.typing;

import dev.reduct.core.Field;
import dev.reduct.core.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the labels of records and variants. */
final class Labelling {
  private Labelling() {}

  /** Returns the first label of {@code wanted} that {@code present} lacks. */
  static @Nullable String firstMissing(Fields<?> wanted, Fields<?> present) {
    for (int i = 0; i < wanted.size(); i++) {
      if (present.labels().indexOf(wanted.label(i)) < 0) {
        return wanted.label(i);
      }
    }
    return null;
  }

  static List<String> labels(List<? extends Field<?>> fields) {
    return fields.stream().map(Field::label).toList();
  }
}
