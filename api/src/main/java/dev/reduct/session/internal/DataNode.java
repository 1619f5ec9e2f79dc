package dev.reduct.session.internal;

import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** What the classes of expressions share. Each also implements its case of {@link DataExpr}. */
public abstract class DataNode extends PlacedNode {
  DataNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(writer -> writer.expression((DataExpr) this));
  }
}
