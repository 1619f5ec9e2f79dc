package dev.reduct.core.print;

import dev.reduct.core.internal.print.Style;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;

/** The text of one result. Growing past the limit on results is a {@link Rejection}. */
final class BoundedText {
  private static final int PIECES_PER_POLL = 1 << 14;

  private final StringBuilder text = new StringBuilder();
  private final Runnable poll;
  private int pieces;

  /** {@code poll} runs now and then, and may end the printing by throwing. */
  BoundedText(Runnable poll) {
    this.poll = poll;
  }

  BoundedText add(String more) {
    requireRoom(more.length());
    text.append(more);
    return this;
  }

  BoundedText add(int number) {
    text.append(number);
    return this;
  }

  BoundedText repeat(String more, int times) {
    requireRoom((long) more.length() * times);
    text.repeat(more, times);
    return this;
  }

  int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void requireRoom(long characters) {
    if (++pieces % PIECES_PER_POLL == 0) {
      poll.run();
    }
    if (text.length() + characters > Sizes.TEXT) {
      throw Style.tooLarge();
    }
  }
}
