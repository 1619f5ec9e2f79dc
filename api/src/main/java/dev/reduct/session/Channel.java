package dev.reduct.session;

import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.ProcNode;
import dev.reduct.session.internal.SessionSorts;
import java.util.List;
import java.util.function.Function;

/**
 * A channel in the text of a process. Each method builds the process that first acts on it:
 *
 * {@snippet :
 * z.send("e", x.await(z.close()))   // z.e ; wait x ; close z
 * }
 *
 * <p>A function among the arguments runs once, at once, on a fresh variable. The string before it
 * is only a hint for printing.
 */
@Nodes(base = ProcNode.ChannelName.class)
public sealed interface Channel extends Variable<Channel> permits ChannelNode {
  /** The binding operations. */
  Syntax<Channel> SYNTAX = SessionSorts.CHANNELS;

  /** Returns the channel with this name. */
  static Channel of(Name<Channel> name) {
    return SYNTAX.variable(name);
  }

  /** Returns {@code x.label ; next}. */
  default Proc send(String label, Proc next) {
    return Proc.Select.of(this, label, next);
  }

  /** Returns {@code send x sent ; next}. */
  default Proc send(Channel sent, Proc next) {
    return Proc.SendChannel.of(this, sent, next);
  }

  /** Returns <code>send x {sent} ; next</code>. */
  default Proc send(DataExpr sent, Proc next) {
    return Proc.SendValue.of(this, sent, next);
  }

  /** Returns {@code send x [sent] ; next}. */
  default Proc send(SessionType sent, Proc next) {
    return Proc.SendType.of(this, sent, next);
  }

  /** Returns {@code case x ( ... )}. */
  default Proc branch(List<ProcBranch> branches) {
    return Proc.Case.of(this, branches);
  }

  /** Returns {@code case x ( ... )}. */
  default Proc branch(ProcBranch... branches) {
    return branch(List.of(branches));
  }

  /** Returns {@code y <- recv x ; next}. */
  default Proc receiveChannel(String hint, Function<Channel, Proc> next) {
    return Proc.RecvChannel.of(this, Lambdas.bind(SYNTAX, hint, next));
  }

  /** Returns <code>{n} &lt;- recv x ; next</code>. */
  default Proc receiveValue(String hint, Function<DataExpr, Proc> next) {
    return Proc.RecvValue.of(this, Lambdas.bind(DataExpr.SYNTAX, hint, next));
  }

  /** Returns {@code [a] <- recv x ; next}. */
  default Proc receiveType(String hint, Function<SessionType, Proc> next) {
    return Proc.RecvType.of(this, Lambdas.bind(SessionType.SYNTAX, hint, next));
  }

  /** Returns {@code close x}. */
  default Proc close() {
    return Proc.Close.of(this);
  }

  /** Returns {@code wait x ; next}. */
  default Proc await(Proc next) {
    return Proc.Wait.of(this, next);
  }

  /** Returns {@code x <-> used}. */
  default Proc forward(Channel used) {
    return Proc.Forward.of(this, used);
  }

  /** Returns the tail call {@code x <- f ...}. */
  default Proc call(ProcCall call) {
    return Proc.TailCall.of(this, call);
  }

  /** Returns the tail call of a process that takes only channels. */
  default Proc call(ProcDef process, Channel... channels) {
    return call(process.on(channels));
  }
}
