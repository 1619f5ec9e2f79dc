package dev.reduct.core.code;

import org.jspecify.annotations.Nullable;

/** A statement that waits for a value or an exception, with its locals. Frames live in the heap. */
public final class CallFrame {
  public final Statement.Waiting site;
  public final Object[] locals;
  public @Nullable CallFrame caller;

  public CallFrame(Statement.Waiting site, Object[] locals, @Nullable CallFrame caller) {
    this.site = site;
    this.locals = locals;
    this.caller = caller;
  }
}
