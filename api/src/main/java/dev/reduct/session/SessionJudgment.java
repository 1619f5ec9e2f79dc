package dev.reduct.session;

import dev.reduct.derivation.Judgment;
import dev.reduct.session.internal.Sequent;
import java.util.List;
import java.util.Objects;

/** {@code D |- P :: (z : C)}: P uses each channel of D exactly once, and provides z. */
public sealed interface SessionJudgment extends Judgment permits Sequent {
  /**
   * A channel with its type.
   *
   * @param channel the channel
   * @param type what is left of its protocol
   */
  record Typed(Channel channel, SessionType type) {
    /** Rejects null. */
    public Typed {
      Objects.requireNonNull(channel);
      Objects.requireNonNull(type);
    }

    @Override
    public String toString() {
      return "(" + channel + " : " + type + ")";
    }
  }

  /** Returns {@code D}. */
  List<Typed> uses();

  /** Returns {@code P}. */
  Proc process();

  /** Returns {@code z : C}. */
  Typed provides();
}
