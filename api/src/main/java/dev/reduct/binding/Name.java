package dev.reduct.binding;

import dev.reduct.binding.internal.Atom;

/**
 * The name of a free variable that stands for a {@code V}.
 *
 * <p>A written name equals every written name of the same sort and text. A fresh name equals only
 * itself.
 */
public sealed interface Name<V> permits Atom {
  /** Returns the name that a parser gives a free variable spelled {@code text}. */
  static <V> Name<V> of(Class<V> sort, String text) {
    return Atom.written(sort, text);
  }

  /** Returns a name that differs from every other, and prints like {@code hint}. */
  static <V> Name<V> fresh(Class<V> sort, String hint) {
    return Atom.fresh(sort, hint);
  }

  /** Returns the class of the things that this name stands for. */
  Class<V> sort();

  /** Returns the spelling, which for a fresh name is only a hint. */
  String text();

  /** Tells whether this name equals only itself. */
  boolean isFresh();
}
