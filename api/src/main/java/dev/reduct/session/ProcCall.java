package dev.reduct.session;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.CallNode;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.ProcNode;
import dev.reduct.session.internal.Spelling;
import java.util.List;
import java.util.function.Function;

/** The name of a process with its arguments: <code>f [A]... {e}... y...</code>. */
@Nodes(base = ProcNode.Call.class, named = "CallNode")
public sealed interface ProcCall permits CallNode {
  /**
   * Returns a call by name alone. It brings no definition along, unlike {@link ProcDef#on} and the
   * methods here that change the arguments.
   */
  static ProcCall of(
      String name, List<SessionType> types, List<DataExpr> values, List<Channel> channels) {
    return new CallNode(Spelling.process(name), types, values, channels, Home.NOWHERE);
  }

  /** Returns {@code f}. */
  String name();

  /** Returns the type arguments. */
  List<SessionType> types();

  /** Returns the value arguments. */
  List<DataExpr> values();

  /** Returns the channels that are passed. */
  List<Channel> channels();

  /** Returns this call with other type arguments. */
  ProcCall withTypes(SessionType... types);

  /** Returns this call with other value arguments. */
  ProcCall withValues(DataExpr... values);

  /** Returns this call with other channels. */
  ProcCall withChannels(Channel... channels);

  /** Returns {@code x <- f ... ; next}. The function runs once, at once, on a fresh channel. */
  default Proc spawn(String hint, Function<Channel, Proc> next) {
    return Proc.Spawn.of(this, Lambdas.bind(Channel.SYNTAX, hint, next));
  }
}
