package dev.reduct.conformance.hosts;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A use of Reduct that asserts its own result. Its callbacks run the probe that it is given.
 *
 * @param callsBack whether it has callbacks
 */
record Job(String name, boolean callsBack, Consumer<Runnable> body) {
  /** More levels than any job runs on its caller's stack. */
  static final int DEEP = 900;

  static Job recursing(String name, Runnable body) {
    return new Job(name, false, probe -> body.run());
  }

  static Job callingBack(String name, Consumer<Runnable> body) {
    return new Job(name, true, body);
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
