package dev.reduct.core.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Distinct labels in order. Every copy that substitution makes of a record shares them. */
public final class Labels {
  private static final int LONGEST_SCAN = 8;

  private final String[] labels;
  private final @Nullable Map<String, Integer> positions;

  /** Throws {@link IllegalArgumentException} if a label is repeated. */
  public Labels(List<String> labels) {
    this.labels = labels.toArray(new String[0]);
    this.positions = this.labels.length > LONGEST_SCAN ? index(this.labels) : null;
    for (int i = 0; i < this.labels.length; i++) {
      if (indexOf(this.labels[i]) != i) {
        throw new IllegalArgumentException("the label `" + this.labels[i] + "` is repeated");
      }
    }
  }

  public int size() {
    return labels.length;
  }

  public String get(int position) {
    return labels[position];
  }

  /** Returns the position of {@code label} from 0, or -1. */
  public int indexOf(String label) {
    if (positions != null) {
      return positions.getOrDefault(label, -1);
    }
    for (int i = 0; i < labels.length; i++) {
      if (labels[i].equals(label)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Labels that && Arrays.equals(labels, that.labels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(labels);
  }

  private static Map<String, Integer> index(String[] labels) {
    Map<String, Integer> positions = HashMap.newHashMap(labels.length);
    for (int i = 0; i < labels.length; i++) {
      positions.put(labels[i], i);
    }
    return positions;
  }
}
