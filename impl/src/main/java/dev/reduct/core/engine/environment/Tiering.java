package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Compiler;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Run;
import org.jspecify.annotations.Nullable;

/**
 * When the interpreter hands a function to a compiler.
 *
 * @param callsInRun how many calls a run makes before it compiles anything. The first class that a
 *     JVM compiles takes about as long as these calls
 * @param callsOfFunction how many calls of a short function are interpreted after that
 * @param callsPerClass how many calls a run with many classes makes before it compiles another.
 *     With hundreds at once HotSpot would fall behind, and all of them would run slowly
 */
public record Tiering(Compiler compiler, long callsInRun, int callsOfFunction, long callsPerClass) {
  private static final long SHORT_LENGTH = 32;
  private static final long MOST_FACTOR = 20_000;
  private static final int MANY_CLASSES = 48;

  /** Compiles each function at its first call. */
  public static Tiering atOnce(Compiler compiler) {
    return new Tiering(compiler, 0, 0, 0);
  }

  /** Compiles the functions that a long run calls often. */
  public static Tiering whenHot(Compiler compiler) {
    return new Tiering(compiler, 500_000, 100, 1_000_000);
  }

  /** Returns the tiering of a run that follows so many calls of the same code. */
  Tiering after(long calls) {
    return new Tiering(compiler, callsInRun - calls, callsOfFunction, callsPerClass);
  }

  boolean isDue(Run run) {
    return run.calls() >= callsInRun && compiler.isAvailable();
  }

  /** Returns the entry of a lambda that is about to be called; null if it is to be interpreted. */
  @Nullable Entry entry(Lambda lambda, Run run) {
    if (lambda.entry == null && lambda.heat >= 0 && isDue(run)) {
      if (lambda.heat < callsBeforeCompiling(lambda.body().length())) {
        lambda.heat++;
      } else if (run.calls() < (run.classes - MANY_CLASSES) * callsPerClass) {
        Credit.awaitTrial(lambda);
      } else {
        lambda.heat = Lambda.COLD_FOR_GOOD;
        lambda.entry = compiler.compile(lambda);
        run.classes += lambda.entry == null ? 0 : 1;
        Credit.open(lambda);
      }
    }
    return lambda.entry;
  }

  /**
   * New bytecode is slower than the interpreter until HotSpot has compiled it, which takes seconds
   * for a thousand instructions. So a long function is compiled only in a much longer run.
   */
  private long callsBeforeCompiling(long length) {
    long factor = Math.clamp(length * length / (SHORT_LENGTH * SHORT_LENGTH), 1, MOST_FACTOR);
    return callsOfFunction * factor;
  }
}
