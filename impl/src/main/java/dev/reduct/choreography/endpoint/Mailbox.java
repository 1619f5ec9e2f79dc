package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Communication;
import java.util.ArrayDeque;
import java.util.Queue;

/** The messages from one location of an {@link Ensemble} to another. */
final class Mailbox {
  private record Letter(Communication message, int bytes) {}

  /** A sender that is this far ahead waits, so that it cannot fill the heap. */
  private static final int MOST_BYTES = 1 << 20;

  private static final int BYTES_AROUND_A_MESSAGE = 32;

  private final Queue<Letter> letters = new ArrayDeque<>(2);
  private int bytes;

  boolean isEmpty() {
    return letters.isEmpty();
  }

  boolean isFull() {
    return bytes >= MOST_BYTES;
  }

  void add(Communication message) {
    // Measuring is slow, so it is skipped while the receiver keeps up and the mailbox is empty.
    Letter letter = new Letter(message, letters.isEmpty() ? 0 : bytesOf(message));
    letters.add(letter);
    bytes += letter.bytes();
  }

  Communication remove() {
    Letter letter = letters.remove();
    bytes -= letter.bytes();
    return letter.message();
  }

  private static int bytesOf(Communication message) {
    try {
      return BYTES_AROUND_A_MESSAGE + FrameWriter.of(message, MOST_BYTES).length;
    } catch (Wire.Misfit tooLarge) {
      return MOST_BYTES;
    }
  }
}
