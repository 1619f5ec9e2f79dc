package dev.reduct.session.step;

import dev.reduct.meter.Meter;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import java.util.List;

/** What passes in one communication. */
sealed interface Message {
  record Close() implements Message {}

  record Label(String label) implements Message {}

  record Link(Channel channel) implements Message {}

  record Value(DataExpr.Literal value) implements Message {}

  record Type(SessionType type) implements Message {}

  /** Returns the message that a sender is about to send. */
  static Message sentBy(Proc sender, Meter meter) {
    return switch (sender) {
      case Proc.Close it -> new Close();
      case Proc.Select it -> new Label(it.label());
      case Proc.SendChannel it -> new Link(it.sent());
      case Proc.SendValue it -> new Value(Evaluation.of(it.sent(), meter));
      case Proc.SendType it -> new Type(it.sent());
      default -> throw new IllegalArgumentException("this sends nothing: " + sender);
    };
  }

  default String rule(boolean isFromProvider) {
    return switch (this) {
      case Close it -> "1C";
      case Label it -> isFromProvider ? "+C" : "&C";
      case Link it -> isFromProvider ? "*C" : "-oC";
      case Value it -> isFromProvider ? "^C" : "->C";
      case Type it -> isFromProvider ? "?C" : "!C";
    };
  }

  default List<?> details() {
    return switch (this) {
      case Close it -> List.of();
      case Label it -> List.of(it.label());
      case Link it -> List.of(it.channel());
      case Value it -> List.of(it.value());
      case Type it -> List.of();
    };
  }

  /** Returns what is left of an unfolded type after this message. */
  default SessionType rest(SessionType type) {
    return switch (this) {
      case Close it -> type;
      case Label it ->
          Alternatives.of(((SessionType.Choice) type).alternatives()).after(it.label());
      case Link it -> ((SessionType.Delegation) type).next();
      case Value it -> ((SessionType.Exchange) type).next();
      case Type it -> ((SessionType.Quantified) type).next().instantiate(it.type());
    };
  }
}
