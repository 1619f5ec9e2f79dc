package dev.reduct.session;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.CaseNode;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.CloseNode;
import dev.reduct.session.internal.ForwardNode;
import dev.reduct.session.internal.ProcNode;
import dev.reduct.session.internal.RecvChannelNode;
import dev.reduct.session.internal.RecvTypeNode;
import dev.reduct.session.internal.RecvValueNode;
import dev.reduct.session.internal.SelectNode;
import dev.reduct.session.internal.SendChannelNode;
import dev.reduct.session.internal.SendTypeNode;
import dev.reduct.session.internal.SendValueNode;
import dev.reduct.session.internal.SessionSorts;
import dev.reduct.session.internal.Spelling;
import dev.reduct.session.internal.TailCallNode;
import dev.reduct.session.internal.WaitNode;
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

  /** Returns {@code x.label ; next}. */
  default Proc send(String label, Proc next) {
    return new SelectNode(this, Spelling.label(label), next, null);
  }

  /** Returns {@code send x sent ; next}. */
  default Proc send(Channel sent, Proc next) {
    return new SendChannelNode(this, sent, next, null);
  }

  /** Returns <code>send x {sent} ; next</code>. */
  default Proc send(DataExpr sent, Proc next) {
    return new SendValueNode(this, sent, next, null);
  }

  /** Returns {@code send x [sent] ; next}. */
  default Proc send(SessionType sent, Proc next) {
    return new SendTypeNode(this, sent, next, null);
  }

  /** Returns {@code case x ( ... )}. */
  default Proc branch(List<ProcBranch> branches) {
    List<Labelled<Proc>> all =
        branches.stream().map(it -> new Labelled<>(it.label(), it.body())).toList();
    return new CaseNode(this, Alternatives.of(all), null);
  }

  /** Returns {@code case x ( ... )}. */
  default Proc branch(ProcBranch... branches) {
    return branch(List.of(branches));
  }

  /** Returns {@code y <- recv x ; next}. */
  default Proc receiveChannel(String hint, Function<Channel, Proc> next) {
    return new RecvChannelNode(this, SessionSorts.bind(SessionSorts.CHANNELS, hint, next), null);
  }

  /** Returns <code>{n} &lt;- recv x ; next</code>. */
  default Proc receiveValue(String hint, Function<DataExpr, Proc> next) {
    return new RecvValueNode(this, SessionSorts.bind(SessionSorts.DATA, hint, next), null);
  }

  /** Returns {@code [a] <- recv x ; next}. */
  default Proc receiveType(String hint, Function<SessionType, Proc> next) {
    return new RecvTypeNode(this, SessionSorts.bind(SessionSorts.TYPES, hint, next), null);
  }

  /** Returns {@code close x}. */
  default Proc close() {
    return new CloseNode(this, null);
  }

  /** Returns {@code wait x ; next}. */
  default Proc await(Proc next) {
    return new WaitNode(this, next, null);
  }

  /** Returns {@code x <-> used}. */
  default Proc forward(Channel used) {
    return new ForwardNode(this, used, null);
  }

  /** Returns the tail call {@code x <- f ...}. */
  default Proc call(ProcCall call) {
    return new TailCallNode(this, call, null);
  }

  /** Returns the tail call of a process that takes only channels. */
  default Proc call(ProcDef process, Channel... channels) {
    return call(process.on(channels));
  }
}
