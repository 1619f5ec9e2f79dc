package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** The code of a function. Nested lambdas of the source are one function of several parameters. */
public final class Lambda {
  /**
   * A translated body: a statement over so many slots, and its instructions over {@code size}.
   *
   * @param length about how many instructions it has
   * @param frameBytes the most that a {@link FrameSize} of it may be
   */
  public record Body(
      Statement statement, int slots, Instruction start, int size, int length, int frameBytes) {}

  /** The source of a lambda, which is translated when it is first needed. */
  public interface Origin {
    Body translate(Lambda lambda);

    /** Returns the body for {@link Statement.Unroll}, after {@code given} other arguments. */
    Body unrolled(Lambda lambda, int given);
  }

  /** The {@link #heat} of a lambda that has already been handed to the compiler. */
  public static final int COLD_FOR_GOOD = -1;

  public final int signature;
  public final Origin origin;

  // Written without a lock: a thread that misses a write only repeats some work.
  public @Nullable Entry entry;
  public int heat;

  /**
   * The recent benefit of calling the compiled entry. Below 0, the interpreter does not call it.
   */
  public int credit;

  private @Nullable Body body;

  public Lambda(int signature, Origin origin) {
    this.signature = signature;
    this.origin = origin;
  }

  public int arity() {
    return Signature.arity(signature);
  }

  public Body body() {
    Body known = body;
    if (known == null) {
      known = origin.translate(this);
      body = known;
    }
    return known;
  }
}
