package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** An exception on its way up the stack: a raised number, or {@code error} if there is none. */
public record Thrown(@Nullable Object number) {
  public static final Thrown ERROR = new Thrown(null);
}
