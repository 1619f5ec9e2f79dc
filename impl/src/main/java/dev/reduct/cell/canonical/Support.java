package dev.reduct.cell.canonical;

import dev.reduct.binding.Name;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import org.jspecify.annotations.Nullable;

/** The fresh names and the labels in a {@link Form}. */
final class Support {
  final Set<Name<?>> freshNames;

  /** One more than the greatest label, or 0. */
  final int labels;

  /** A cache of what {@link Renaming} makes of the form. */
  @Nullable Form canonical;

  private Support(Set<Name<?>> freshNames, int labels) {
    this.freshNames = freshNames;
    this.labels = labels;
  }

  static @Nullable Support of(Form.Kind kind, @Nullable Object data, Form[] parts) {
    if (data instanceof Name<?> name) {
      return new Support(HashSet.of(name), 0);
    }
    if (kind == Form.Kind.LABEL && data instanceof Integer label) {
      return new Support(HashSet.empty(), label + 1);
    }
    Set<Name<?>> names = HashSet.empty();
    int labels = 0;
    for (Form part : parts) {
      if (part.support != null) {
        labels = Math.max(labels, part.support.labels);
        names = union(names, part.support.freshNames);
      }
    }
    return names.isEmpty() && labels == 0 ? null : new Support(names, labels);
  }

  // Adds the smaller set to the larger, so a chain of n names is not O(n²).
  private static Set<Name<?>> union(Set<Name<?>> one, Set<Name<?>> other) {
    if (one.size() < other.size()) {
      return union(other, one);
    }
    return other.isEmpty() || one == other ? one : one.addAll(other);
  }
}
