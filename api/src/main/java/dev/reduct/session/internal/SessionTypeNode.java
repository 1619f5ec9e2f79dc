package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.print.SessionWriter;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the classes of types share. Each also implements its case of {@link SessionType}. */
public abstract class SessionTypeNode extends Node {
  SessionTypeNode(long summary) {
    super(summary);
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(this);
  }

  /** The use of a declared name, which knows where that is declared. Equality ignores it. */
  public abstract static class Reference extends SessionTypeNode {
    final Home home;
    final @Nullable Span span;

    Reference(long summary, Home home, @Nullable Span span) {
      super(summary);
      this.home = home;
      this.span = span;
    }

    public final SessionType.Named withArguments(SessionType... arguments) {
      return new NamedNode(((SessionType.Named) this).name(), List.of(arguments), home, span);
    }

    public final Home home() {
      return home;
    }

    public final @Nullable Span span() {
      return span;
    }
  }
}
