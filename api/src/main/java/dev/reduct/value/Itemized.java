package dev.reduct.value;

import java.util.Map;

/** A result that lists its printed parts by name, so that JSON is built from data, not lines. */
public interface Itemized {
  /** Returns the parts in their order, as {@code Display.emit} takes them. */
  Map<String, Object> items();
}
