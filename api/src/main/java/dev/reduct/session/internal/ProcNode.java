package dev.reduct.session.internal;

import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** What the classes of processes share. Each also implements its case of {@link Proc}. */
public abstract class ProcNode extends PlacedNode {
  ProcNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(writer -> writer.process((Proc) this));
  }
}
