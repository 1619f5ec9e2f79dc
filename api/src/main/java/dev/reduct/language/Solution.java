package dev.reduct.language;

import java.util.Map;

/**
 * The answer to a judgment. It prints as {@code yes}, {@code no}, {@code undecided}, or the values
 * of the holes. Only Reduct implements this interface, and later releases may add methods.
 */
public interface Solution {
  /** Tells whether a derivation was found. */
  boolean holds();

  /**
   * Tells whether every derivation is ruled out. If this and {@link #holds} are false, the search
   * gave up.
   */
  boolean isRefuted();

  /**
   * Returns what each hole stands for, under its name without the {@code ?}; nothing, unless the
   * judgment holds. A part that could be anything is a hole again.
   */
  Map<String, Phrase> holes();
}
