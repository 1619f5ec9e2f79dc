package dev.reduct.meter;

import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * The answers that a run has had from outside. If the run starts again on another engine, it gets
 * them from here, so that nothing outside is asked twice.
 */
public final class Journal {
  /** A long run would fill the heap, so beyond this many answers it cannot start again. */
  private static final int MOST_ANSWERS = 100_000;

  private static final long MOST_BYTES = Sizes.HEAP / 8;

  private final List<Object> answers = new ArrayList<>();
  private long bytes;
  private boolean isWhole = true;
  private boolean isReplaying;

  /** Keeps an answer that holds so many bytes, unless the journal has been abandoned. */
  public void record(Object answer, long size) {
    if (isWhole) {
      answers.add(answer);
      bytes += size;
    }
  }

  /** Tells whether the run must now either start again or {@link #abandon} the journal. */
  public boolean isFull() {
    return isWhole && (answers.size() > MOST_ANSWERS || bytes > MOST_BYTES);
  }

  /** Lets go of the answers, and with them of the chance to start again. */
  public void abandon() {
    isWhole = false;
    answers.clear();
  }

  /** Gives the kept answers again, and tells whether those are all that there were. */
  public boolean startReplaying() {
    // They are taken from the end, and so let go one by one.
    Collections.reverse(answers);
    isReplaying = true;
    return isWhole;
  }

  /** Returns the next answer of the first attempt, if there is one, and otherwise asks. */
  public <T> T answer(Class<T> type, Supplier<T> ask) {
    return isReplaying && !answers.isEmpty() ? type.cast(answers.removeLast()) : ask.get();
  }
}
