package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a peer can do to one location, at the place that the location's program has reached. */
record PeerErrors(Role self, Role peer, @Nullable Span place) {
  private static final String LOST = "peer-lost";

  Rejection lost(IOException cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return error(LOST, "%s has lost %s: %s".formatted(self, peer, reason));
  }

  /** The reason comes from the peer, so it is shown only if it looks like a diagnostic's kind. */
  Rejection aborted(String reason) {
    return error(
        LOST,
        "%s has lost %s, which gave up%s"
            .formatted(self, peer, reason.matches("[a-z-]{1,40}") ? " (" + reason + ")" : ""));
  }

  Rejection timeout(Duration limit) {
    return error(
        "peer-timeout",
        "%s has waited for %s for more than %d ms".formatted(self, peer, limit.toMillis()));
  }

  Rejection mismatch() {
    return error(
        "choreography-mismatch",
        "%s runs another choreography than %s, or another version of Reduct".formatted(peer, self));
  }

  Rejection badMessage(String expected) {
    return error(
        "bad-message",
        "%s expected %s from %s, but got something else".formatted(self, expected, peer));
  }

  Rejection tooLarge(int mostBytes) {
    return error(
        "too-large",
        "a message from %s to %s has more than %d bytes".formatted(self, peer, mostBytes));
  }

  private Rejection error(String kind, String message) {
    return new Rejection(Report.of(kind, place, message));
  }
}
