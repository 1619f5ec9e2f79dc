package dev.reduct.session.internal;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;

/** The four sorts. Making them loads no class of node, so no initialisers can cycle. */
public final class SessionSorts {
  public static final Syntax<SessionType> TYPES =
      new NodeSyntax<>(SessionType.class, TypeVariableNode::free);
  public static final Syntax<Channel> CHANNELS = new NodeSyntax<>(Channel.class, ChannelNode::free);
  public static final Syntax<DataExpr> DATA =
      new NodeSyntax<>(DataExpr.class, name -> DataVariableNode.free(name, null));
  public static final Syntax<Proc> PROCS =
      new NodeSyntax<>(
          Proc.class,
          name -> {
            throw new UnsupportedOperationException("no variable stands for a process");
          });

  private SessionSorts() {}
}
