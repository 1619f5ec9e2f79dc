package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** What the classes of types share. Each also implements its case of {@link SessionType}. */
public abstract class SessionTypeNode extends Node {
  SessionTypeNode(long summary) {
    super(summary);
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(writer -> writer.type((SessionType) this));
  }
}
