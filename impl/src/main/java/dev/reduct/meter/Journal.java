package dev.reduct.meter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The answers that a run has had from outside. If the run starts again on another engine, it gets
 * them from here, so that nothing outside is asked twice.
 */
public final class Journal {
  /** A long run would fill the heap, so beyond this many answers it cannot start again. */
  private static final int MOST_ANSWERS = 100_000;

  private final List<Object> answers = new ArrayList<>();
  private boolean isRecording;
  private boolean isWhole = true;
  private int replayed;

  /** Keeps the answers from now on. */
  public void startRecording() {
    isRecording = true;
  }

  /** Gives the kept answers again, and tells whether those are all that there were. */
  public boolean startReplaying() {
    isRecording = false;
    return isWhole;
  }

  /** Returns the next answer of the first attempt, if there is one, and otherwise asks. */
  public <T> T answer(Class<T> type, Supplier<T> ask) {
    if (!isRecording && replayed < answers.size()) {
      return type.cast(answers.get(replayed++));
    }
    T answer = ask.get();
    if (isRecording && answers.size() < MOST_ANSWERS) {
      answers.add(answer);
    } else if (isRecording) {
      isRecording = false;
      isWhole = false;
      answers.clear();
    }
    return answer;
  }
}
