package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcBranch;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.print.SessionWriter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the classes of processes share. Each also implements its case of {@link Proc}. */
public abstract class ProcNode extends PlacedNode {
  ProcNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  @Override
  public final String toString() {
    return SessionWriter.whole(this);
  }

  /** A {@code case}, whose branches are kept as a row. */
  public abstract static class Branching extends ProcNode {
    Branching(long summary, @Nullable Span span) {
      super(summary, span);
    }

    public abstract Alternatives<Proc> alternatives();

    public final List<ProcBranch> branches() {
      return alternatives().stream().map(it -> new ProcBranch(it.label(), it.next())).toList();
    }
  }

  /** A call, which knows where its process is declared. Equality ignores it. */
  public abstract static class Call extends Node {
    final Home home;

    Call(long summary, Home home) {
      super(summary);
      this.home = home;
    }

    public final ProcCall withTypes(SessionType... types) {
      ProcCall call = (ProcCall) this;
      return new CallNode(call.name(), List.of(types), call.values(), call.channels(), home);
    }

    public final ProcCall withValues(DataExpr... values) {
      ProcCall call = (ProcCall) this;
      return new CallNode(call.name(), call.types(), List.of(values), call.channels(), home);
    }

    public final ProcCall withChannels(Channel... channels) {
      ProcCall call = (ProcCall) this;
      return new CallNode(call.name(), call.types(), call.values(), List.of(channels), home);
    }

    @Override
    public final String toString() {
      return SessionWriter.whole(this);
    }
  }

  /** A channel, which is always a variable. */
  public abstract static class ChannelName extends Node {
    ChannelName(long summary) {
      super(summary);
    }

    @Override
    public final String toString() {
      return ((Channel) this).name().text();
    }
  }
}
