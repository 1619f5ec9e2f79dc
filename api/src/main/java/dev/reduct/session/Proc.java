package dev.reduct.session;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.CaseNode;
import dev.reduct.session.internal.CloseNode;
import dev.reduct.session.internal.ForwardNode;
import dev.reduct.session.internal.IfNode;
import dev.reduct.session.internal.LetNode;
import dev.reduct.session.internal.ProcNode;
import dev.reduct.session.internal.RecvChannelNode;
import dev.reduct.session.internal.RecvTypeNode;
import dev.reduct.session.internal.RecvValueNode;
import dev.reduct.session.internal.SelectNode;
import dev.reduct.session.internal.SendChannelNode;
import dev.reduct.session.internal.SendTypeNode;
import dev.reduct.session.internal.SendValueNode;
import dev.reduct.session.internal.SessionSorts;
import dev.reduct.session.internal.SpawnNode;
import dev.reduct.session.internal.Spelling;
import dev.reduct.session.internal.TailCallNode;
import dev.reduct.session.internal.WaitNode;
import java.util.List;

/**
 * A process, which provides one channel and uses others. The methods of {@link Channel} build one.
 *
 * <p>It is immutable, {@code equals} is alpha-equivalence, and {@code toString} parses back unless
 * a string holds a carriage return, which has no escape.
 */
@Nodes(base = ProcNode.class, row = Alternatives.class)
public sealed interface Proc {
  /** The binding operations. A process binds channels, values and types; it is no variable. */
  Syntax<Proc> SYNTAX = SessionSorts.PROCS;

  /** {@code x <-> y}: the provider of y takes over x. */
  sealed interface Forward extends Proc permits ForwardNode {
    /** Builds it from its parts. */
    static Forward of(Channel provided, Channel used) {
      return new ForwardNode(provided, used, null);
    }

    /** Returns {@code x}. */
    Channel provided();

    /** Returns {@code y}. */
    Channel used();
  }

  /** {@code x <- f ... ; P}: starts a process that provides the new channel x. */
  sealed interface Spawn extends Proc permits SpawnNode {
    /** Builds it from its parts. */
    static Spawn of(ProcCall call, Binder<Channel, Proc> next) {
      return new SpawnNode(call, next, null);
    }

    /** Returns {@code f} with its arguments. */
    ProcCall call();

    /** Returns {@code P}, in which x is bound. */
    Binder<Channel, Proc> next();
  }

  /** {@code x <- f ...}: goes on as f. */
  sealed interface TailCall extends Proc permits TailCallNode {
    /** Builds it from its parts. */
    static TailCall of(Channel provided, ProcCall call) {
      return new TailCallNode(provided, call, null);
    }

    /** Returns {@code x}. */
    Channel provided();

    /** Returns {@code f} with its arguments. */
    ProcCall call();
  }

  /** A process that first sends or receives one message. */
  sealed interface Action extends Proc {
    /** Returns the channel on which the message passes. */
    Channel channel();
  }

  /** {@code x.l ; P}. */
  sealed interface Select extends Action permits SelectNode {
    /** Builds it; throws {@link IllegalArgumentException} if the label cannot be written. */
    static Select of(Channel channel, String label, Proc next) {
      return new SelectNode(channel, Spelling.label(label), next, null);
    }

    /** Returns {@code l}. */
    String label();

    /** Returns {@code P}. */
    Proc next();
  }

  /** {@code case x ( l => P | ... )}. */
  @Nodes(base = ProcNode.Branching.class)
  sealed interface Case extends Action permits CaseNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label cannot be written. */
    static Case of(Channel channel, List<ProcBranch> branches) {
      List<Labelled<Proc>> all =
          branches.stream().map(it -> new Labelled<>(it.label(), it.body())).toList();
      return new CaseNode(channel, Alternatives.of(all), null);
    }

    /** Returns the branches, in written order. */
    List<ProcBranch> branches();
  }

  /** {@code close x}. */
  sealed interface Close extends Action permits CloseNode {
    /** Builds it from its parts. */
    static Close of(Channel channel) {
      return new CloseNode(channel, null);
    }
  }

  /** {@code wait x ; P}. */
  sealed interface Wait extends Action permits WaitNode {
    /** Builds it from its parts. */
    static Wait of(Channel channel, Proc next) {
      return new WaitNode(channel, next, null);
    }

    /** Returns {@code P}. */
    Proc next();
  }

  /** {@code send x y ; P}. */
  sealed interface SendChannel extends Action permits SendChannelNode {
    /** Builds it from its parts. */
    static SendChannel of(Channel channel, Channel sent, Proc next) {
      return new SendChannelNode(channel, sent, next, null);
    }

    /** Returns {@code y}. */
    Channel sent();

    /** Returns {@code P}. */
    Proc next();
  }

  /** {@code y <- recv x ; P}. */
  sealed interface RecvChannel extends Action permits RecvChannelNode {
    /** Builds it from its parts. */
    static RecvChannel of(Channel channel, Binder<Channel, Proc> next) {
      return new RecvChannelNode(channel, next, null);
    }

    /** Returns {@code P}, in which y is bound. */
    Binder<Channel, Proc> next();
  }

  /** <code>send x {e} ; P</code>. */
  sealed interface SendValue extends Action permits SendValueNode {
    /** Builds it from its parts. */
    static SendValue of(Channel channel, DataExpr sent, Proc next) {
      return new SendValueNode(channel, sent, next, null);
    }

    /** Returns {@code e}. */
    DataExpr sent();

    /** Returns {@code P}. */
    Proc next();
  }

  /** <code>{n} &lt;- recv x ; P</code>. */
  sealed interface RecvValue extends Action permits RecvValueNode {
    /** Builds it from its parts. */
    static RecvValue of(Channel channel, Binder<DataExpr, Proc> next) {
      return new RecvValueNode(channel, next, null);
    }

    /** Returns {@code P}, in which n is bound. */
    Binder<DataExpr, Proc> next();
  }

  /** {@code send x [A] ; P}. */
  sealed interface SendType extends Action permits SendTypeNode {
    /** Builds it from its parts. */
    static SendType of(Channel channel, SessionType sent, Proc next) {
      return new SendTypeNode(channel, sent, next, null);
    }

    /** Returns {@code A}. */
    SessionType sent();

    /** Returns {@code P}. */
    Proc next();
  }

  /** {@code [a] <- recv x ; P}. */
  sealed interface RecvType extends Action permits RecvTypeNode {
    /** Builds it from its parts. */
    static RecvType of(Channel channel, Binder<SessionType, Proc> next) {
      return new RecvTypeNode(channel, next, null);
    }

    /** Returns {@code P}, in which a is bound. */
    Binder<SessionType, Proc> next();
  }

  /** {@code if e then P else Q}. */
  sealed interface If extends Proc permits IfNode {
    /** Builds it from its parts. */
    static If of(DataExpr condition, Proc thenBranch, Proc elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns {@code e}. */
    DataExpr condition();

    /** Returns {@code P}. */
    Proc thenBranch();

    /** Returns {@code Q}. */
    Proc elseBranch();
  }

  /** {@code let n = e ; P}. */
  sealed interface Let extends Proc permits LetNode {
    /** Builds it from its parts. */
    static Let of(DataExpr value, Binder<DataExpr, Proc> next) {
      return new LetNode(value, next, null);
    }

    /** Returns {@code e}. */
    DataExpr value();

    /** Returns {@code P}, in which n is bound. */
    Binder<DataExpr, Proc> next();
  }
}
