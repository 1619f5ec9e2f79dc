package dev.reduct.session.typing;

import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** What one end of a channel can do next, with its typing rule at each end. */
public enum Move {
  CLOSE("close", "1R", "1L"),
  WAIT("wait", "1R", "1L"),
  SEND_LABEL("send a label", "+R", "&L"),
  RECEIVE_LABEL("receive a label", "&R", "+L"),
  SEND_CHANNEL("send a channel", "*R", "-oL"),
  RECEIVE_CHANNEL("receive a channel", "-oR", "*L"),
  SEND_VALUE("send a value", "^R", "->L"),
  RECEIVE_VALUE("receive a value", "->R", "^L"),
  SEND_TYPE("send a type", "?R", "!L"),
  RECEIVE_TYPE("receive a type", "!R", "?L");

  private final String words;
  private final String rightRule;
  private final String leftRule;

  Move(String words, String rightRule, String leftRule) {
    this.words = words;
    this.rightRule = rightRule;
    this.leftRule = leftRule;
  }

  public static Move of(Proc.Action action) {
    return switch (action) {
      case Proc.Close it -> CLOSE;
      case Proc.Wait it -> WAIT;
      case Proc.Select it -> SEND_LABEL;
      case Proc.Case it -> RECEIVE_LABEL;
      case Proc.SendChannel it -> SEND_CHANNEL;
      case Proc.RecvChannel it -> RECEIVE_CHANNEL;
      case Proc.SendValue it -> SEND_VALUE;
      case Proc.RecvValue it -> RECEIVE_VALUE;
      case Proc.SendType it -> SEND_TYPE;
      case Proc.RecvType it -> RECEIVE_TYPE;
    };
  }

  /** Returns the move that an unfolded type asks of one end; none if it is a variable. */
  static @Nullable Move askedBy(SessionType head, boolean isProvider) {
    Move provider =
        switch (head) {
          case SessionType.One it -> CLOSE;
          case SessionType.Plus it -> SEND_LABEL;
          case SessionType.With it -> RECEIVE_LABEL;
          case SessionType.Tensor it -> SEND_CHANNEL;
          case SessionType.Lolli it -> RECEIVE_CHANNEL;
          case SessionType.Output it -> SEND_VALUE;
          case SessionType.Input it -> RECEIVE_VALUE;
          case SessionType.Exists it -> SEND_TYPE;
          case SessionType.Forall it -> RECEIVE_TYPE;
          case SessionType.Var it -> null;
          case SessionType.Named it -> throw new IllegalArgumentException("not unfolded: " + it);
        };
    return isProvider || provider == null ? provider : provider.dual();
  }

  /** Returns the unfolded type of {@code end}, or rejects this move on it. */
  public SessionType on(End end, Signature signature, @Nullable Span place) {
    SessionType head = signature.unfold(end.type());
    if (askedBy(head, end.isProvider()) != this) {
      throw TypeErrors.wrongMove(this, end, head, place);
    }
    return head;
  }

  public boolean sends() {
    return switch (this) {
      case CLOSE, SEND_LABEL, SEND_CHANNEL, SEND_VALUE, SEND_TYPE -> true;
      case WAIT, RECEIVE_LABEL, RECEIVE_CHANNEL, RECEIVE_VALUE, RECEIVE_TYPE -> false;
    };
  }

  /** Returns what the other end does meanwhile. */
  Move dual() {
    return switch (this) {
      case CLOSE -> WAIT;
      case WAIT -> CLOSE;
      case SEND_LABEL -> RECEIVE_LABEL;
      case RECEIVE_LABEL -> SEND_LABEL;
      case SEND_CHANNEL -> RECEIVE_CHANNEL;
      case RECEIVE_CHANNEL -> SEND_CHANNEL;
      case SEND_VALUE -> RECEIVE_VALUE;
      case RECEIVE_VALUE -> SEND_VALUE;
      case SEND_TYPE -> RECEIVE_TYPE;
      case RECEIVE_TYPE -> SEND_TYPE;
    };
  }

  String rule(boolean isProvider) {
    return isProvider ? rightRule : leftRule;
  }

  @Override
  public String toString() {
    return words;
  }
}
