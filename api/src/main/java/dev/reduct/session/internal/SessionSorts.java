package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import java.util.List;
import java.util.function.Function;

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

  /** Returns the binder whose body is what {@code body} makes of a fresh variable of a sort. */
  public static <V> Binder<V, Proc> bind(Syntax<V> sort, String hint, Function<V, Proc> body) {
    Name<V> name = Name.fresh(sort.sort(), hint);
    return PROCS.close(name, Lambdas.body(List.of(name), () -> body.apply(sort.variable(name))));
  }
}
