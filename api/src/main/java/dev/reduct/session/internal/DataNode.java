package dev.reduct.session.internal;

import dev.reduct.session.DataExpr;
import dev.reduct.session.internal.print.SessionWriter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What the classes of expressions share. Each also implements its case of {@link DataExpr}. */
public abstract class DataNode extends PlacedNode {
  DataNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  /** Returns the literal for a {@code BigInteger}, a {@code Boolean} or a {@code String}. */
  public static DataExpr.Literal literal(Object value, @Nullable Span span) {
    return switch (value) {
      case Boolean truth -> new BoolLitNode(truth, span);
      case String text -> new StringLitNode(text, span);
      default -> new NatLitNode((BigInteger) value, span);
    };
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(this);
  }
}
