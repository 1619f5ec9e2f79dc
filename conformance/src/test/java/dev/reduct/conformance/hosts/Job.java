package dev.reduct.conformance.hosts;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A use of Reduct that asserts its own result. Its callbacks run the probe that it is given. */
record Job(String name, Kind kind, Consumer<Runnable> body) {
  enum Kind {
    RECURSES,
    /** Its callbacks must run on the calling thread. */
    CALLS_BACK,
    /** Its callbacks have threads of their own, and the caller waits for them like any thread. */
    CONCURRENT
  }

  /** More levels than any job runs on its caller's stack. */
  static final int DEEP = 900;

  static Job recursing(String name, Runnable body) {
    return new Job(name, Kind.RECURSES, probe -> body.run());
  }

  static Job callingBack(String name, Consumer<Runnable> body) {
    return new Job(name, Kind.CALLS_BACK, body);
  }

  static Job concurrent(String name, Runnable body) {
    return new Job(name, Kind.CONCURRENT, probe -> body.run());
  }

  /** Returns the identity, which runs the probe. */
  static <T> UnaryOperator<T> probing(Runnable probe) {
    return value -> after(probe, value);
  }

  static <T> T after(Runnable probe, T result) {
    probe.run();
    return result;
  }

  static String nested(String opening, String innermost, String closing) {
    return opening.repeat(DEEP) + innermost + closing.repeat(DEEP);
  }
}
