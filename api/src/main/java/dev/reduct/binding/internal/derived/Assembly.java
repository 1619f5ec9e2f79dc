package dev.reduct.binding.internal.derived;

import org.jspecify.annotations.Nullable;

/** A way to put a value together from parts. Assemblies are equal if they do it alike. */
sealed interface Assembly permits RecordAssembly, Container {
  @Nullable Object[] split(Object value);

  Object join(@Nullable Object[] parts);
}
