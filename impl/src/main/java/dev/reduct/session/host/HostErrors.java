package dev.reduct.session.host;

import static dev.reduct.session.typing.TypeErrors.quoted;

import dev.reduct.session.Channel;
import dev.reduct.session.DataSort;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.concurrent.RejectedExecutionException;

/** The wording of the mistakes that only Java can make. */
final class HostErrors {
  private HostErrors() {}

  static Rejection hasBody(String process) {
    return rejection("duplicate-name", quoted(process) + " has a body already");
  }

  static Rejection usedUp(Channel channel, String how) {
    return rejection("reused-channel", "this end of " + quoted(channel) + " was already " + how);
  }

  static Rejection usedTwice(Channel channel) {
    return rejection("reused-channel", quoted(channel) + " is used twice in one call");
  }

  static Rejection clientForwards(Channel channel) {
    return rejection(
        "wrong-channel", "only the provider of " + quoted(channel) + " can forward it");
  }

  static Rejection otherSortComes(Channel channel, DataSort sent, DataSort wanted) {
    return rejection(
        "type-mismatch", "a " + sent + " comes next on " + quoted(channel) + ", not a " + wanted);
  }

  static Rejection deadlock(Channel channel) {
    return rejection(
        "deadlock",
        "no message can come on " + quoted(channel) + " until Java acts on another end");
  }

  /** A body run on the receiver's own thread could deadlock, waiting for that receiver to send. */
  static RejectedExecutionException ranInline(String process) {
    return new RejectedExecutionException(
        "the Java body of "
            + quoted(process)
            + " needs a thread of its own, but the executor ran it on the caller's");
  }

  private static Rejection rejection(String kind, String message) {
    return new Rejection(Report.of(kind, null, message));
  }
}
