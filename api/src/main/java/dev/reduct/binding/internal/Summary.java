package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a node knows about itself from birth, packed in one {@code long}.
 *
 * <ul>
 *   <li>weight: its size as a tree, where a binder counts 1, up to {@link #HEAVY}
 *   <li>range: one more than its greatest loose index, or 0
 *   <li>filter: a bit for each free name; it may hold more bits than it needs
 *   <li>two flags: whether it is a variable, and whether it is a value
 * </ul>
 */
public final class Summary {
  /** A node with no parts. */
  public static final long LEAF = 1;

  static final int HEAVY = 127;

  private static final int FILTER_WIDTH = 28;

  /** The bit of a filter that placeholders set, and no other name. */
  static final int PLACEHOLDER = 1 << (FILTER_WIDTH - 1);

  private static final int RANGE_SHIFT = 7;
  private static final int FILTER_SHIFT = Long.SIZE - FILTER_WIDTH;
  private static final long RANGE = ((1L << 27) - 1) << RANGE_SHIFT;
  private static final long VARIABLE = 1L << 34;
  private static final long VALUE = 1L << 35;
  private static final long FILTER = -1L << FILTER_SHIFT;

  private Summary() {}

  /** Returns the summary of a node with this one part, which may be absent. */
  public static long of(@Nullable Object part) {
    return plus(LEAF, part);
  }

  public static long of(@Nullable Object first, @Nullable Object second) {
    return plus(of(first), second);
  }

  public static long ofAll(Object[] parts) {
    return plusAll(LEAF, parts);
  }

  public static long plusAll(long summary, List<?> parts) {
    return plusAll(summary, partsOf(parts));
  }

  private static long plusAll(long summary, Object[] parts) {
    for (Object part : parts) {
      summary = plus(summary, part);
    }
    return summary;
  }

  public static boolean areValues(List<?> parts) {
    for (Object part : partsOf(parts)) {
      if (!((Node) part).isValue()) {
        return false;
      }
    }
    return true;
  }

  private static Object[] partsOf(List<?> parts) {
    return parts instanceof Row<?> row ? row.parts : parts.toArray();
  }

  /** Returns {@code summary} with one more part, and without its flags. */
  public static long plus(long summary, @Nullable Object part) {
    if (part == null) {
      return summary;
    }
    long other = ((Node) part).summary;
    return ((summary | other) & FILTER)
        | Math.max(summary & RANGE, other & RANGE)
        | Math.min(weight(summary) + weight(other), HEAVY);
  }

  /** Returns {@link #of(Object, Object)} for two locally closed parts. */
  public static long ofClosed(Object firstPart, Object secondPart) {
    Node first = (Node) firstPart;
    Node second = (Node) secondPart;
    return ((first.summary | second.summary) & FILTER)
        | Math.min(1 + weight(first.summary) + weight(second.summary), HEAVY);
  }

  /** Returns {@code summary}, marked as that of a value if {@code isValue}. */
  public static long value(long summary, boolean isValue) {
    return isValue ? summary | VALUE : summary;
  }

  /** Returns the summary of a locally closed node whose free names are not known. */
  public static long unknown() {
    return closed(PLACEHOLDER - 1);
  }

  /** Returns the summary of a leaf that stands for something not known yet, and is no variable. */
  public static long placeholder() {
    return closed(PLACEHOLDER);
  }

  public static long free(Name<?> name) {
    return closed(Atom.filterOf(name)) | VARIABLE;
  }

  public static long bound(int index) {
    return LEAF | VARIABLE | ((index + 1L) << RANGE_SHIFT);
  }

  /** Returns the summary of a binder around {@code body}. */
  static long under(Node body) {
    return closed(body.filter()) | ((long) Math.max(0, body.range() - 1) << RANGE_SHIFT);
  }

  static long closed(int filter) {
    return LEAF | ((long) filter << FILTER_SHIFT);
  }

  static int filterBit(String text) {
    return 1 << Integer.remainderUnsigned(text.hashCode(), FILTER_WIDTH - 1);
  }

  static int weight(long summary) {
    return (int) summary & HEAVY;
  }

  static int range(long summary) {
    return (int) ((summary & RANGE) >>> RANGE_SHIFT);
  }

  static int filter(long summary) {
    return (int) (summary >>> FILTER_SHIFT);
  }

  static boolean isVariable(long summary) {
    return (summary & VARIABLE) != 0;
  }

  static boolean isValue(long summary) {
    return (summary & VALUE) != 0;
  }
}
