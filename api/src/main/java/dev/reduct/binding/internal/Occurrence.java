package dev.reduct.binding.internal;

import dev.reduct.binding.Name;

/** A node that is a variable. It keeps its sort and position when it is opened or closed. */
public interface Occurrence {
  /** Returns the name of a free occurrence. A bound one has the index {@code range() - 1}. */
  Name<?> name();

  Node asFree(Name<?> name);

  Node asBound(int index);
}
