package dev.reduct.binding.internal.derived;

import org.jspecify.annotations.Nullable;

/** A way to put a value together from parts. Shapes are equal if they do it alike. */
sealed interface Shape permits RecordShape, Container {
  @Nullable Object[] split(Object value);

  Object join(@Nullable Object[] parts);
}
