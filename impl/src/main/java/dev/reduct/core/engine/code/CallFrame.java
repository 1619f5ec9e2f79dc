package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** A call that waits for its value, or a {@code try} for its end. Frames live in the heap. */
public final class CallFrame {
  private static final Object[] NONE = {};

  public final Instruction site;
  public final Object[] locals;
  public @Nullable CallFrame caller;

  public CallFrame(Instruction site, Object[] locals, @Nullable CallFrame caller) {
    this.site = site;
    this.locals = site.target() == Instruction.NO_LOCALS ? NONE : locals;
    this.caller = caller;
  }
}
