package dev.reduct.binding;

/** The case of a sort {@code V} that is an occurrence of a variable. */
public interface Variable<V> {
  /** Returns the name that occurs here. */
  Name<V> name();
}
