package dev.reduct.core.code;

import org.jspecify.annotations.Nullable;

/** Turns a lambda into JVM code. */
public interface Compiler {
  /** Returns the way into the compiled lambda; null if it is too large to be worth compiling. */
  @Nullable Entry compile(Lambda lambda);
}
