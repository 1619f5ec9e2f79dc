package dev.reduct.binding;

import dev.reduct.binding.internal.OpenedParts;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The immediate subterms of a {@code T}, in written order: an unmodifiable list that can put its
 * whole together again. The binders in between are opened with fresh names.
 *
 * {@snippet :
 * Parts<Term> parts = term("let x = 1 in x + 2").parts();   // [1, x + 2]
 * parts.map(part -> part.times(3))                          // let x = 1 * 3 in (x + 2) * 3
 * }
 *
 * <p>The law: {@code parts.rebuild(parts)} is the whole itself.
 */
public sealed interface Parts<T> extends List<T> permits OpenedParts {
  /** Returns the names that the whole binds in the part at {@code position}, outermost first. */
  List<Name<?>> boundIn(int position);

  /**
   * Returns the whole with other parts. Its binders bind the names of {@link #boundIn} again, and
   * capture no other.
   *
   * @throws IllegalArgumentException unless there is one replacement for each part, of a form that
   *     may stand in its place
   */
  T rebuild(List<? extends T> replacements);

  /** Returns the whole with {@code function} applied to each part. */
  default T map(UnaryOperator<T> function) {
    return rebuild(stream().map(function).toList());
  }
}
