package dev.reduct.cell.canonical;

import dev.reduct.cell.scope.NameKey;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fresh names and the labels in a {@link Form}. */
final class Support {
  final List<NameKey> freshNames;

  /** One more than the greatest label, or 0. */
  final int labels;

  /** A cache of what {@link Renaming} makes of the form. */
  @Nullable Form canonical;

  private Support(List<NameKey> freshNames, int labels) {
    this.freshNames = freshNames;
    this.labels = labels;
  }

  static @Nullable Support of(Form.Kind kind, @Nullable Object data, Form[] parts) {
    if (data instanceof NameKey name) {
      return new Support(List.of(name), 0);
    }
    if (kind == Form.Kind.LABEL && data instanceof Integer label) {
      return new Support(List.of(), label + 1);
    }
    List<NameKey> first = List.of();
    Set<NameKey> union = null;
    int labels = 0;
    for (Form part : parts) {
      if (part.support == null) {
        continue;
      }
      labels = Math.max(labels, part.support.labels);
      List<NameKey> names = part.support.freshNames;
      if (first.isEmpty()) {
        first = names;
      } else if (!names.isEmpty() && !names.equals(first)) {
        union = union == null ? new LinkedHashSet<>(first) : union;
        union.addAll(names);
      }
    }
    if (first.isEmpty() && labels == 0) {
      return null;
    }
    return new Support(union == null ? first : List.copyOf(union), labels);
  }
}
