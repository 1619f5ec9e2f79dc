package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** Turns a lambda into JVM code. */
public interface Compiler {
  /** Returns the way into the compiled lambda; null if it is too large, or the JVM refuses. */
  @Nullable Entry compile(Lambda lambda);

  /** Tells whether it is worth asking: false once the JVM has refused to load a class. */
  boolean isAvailable();
}
