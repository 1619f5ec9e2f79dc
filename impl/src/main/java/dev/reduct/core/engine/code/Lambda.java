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

    /**
     * Returns the lambda for E-FixBeta. It has the same captures, and takes {@code given} arguments
     * and then a thunk of the whole {@code fix}.
     */
    Lambda unrolled(Lambda lambda, int given);
  }

  /** The {@link #heat} of a lambda that has already been handed to the compiler. */
  public static final int COLD_FOR_GOOD = -1;

  public final int signature;
  public final Origin origin;

  /** The shape of its closures. */
  public final Shape shape;

  // Written without a lock: a thread that misses a write only repeats some work.
  public @Nullable Entry entry;
  public int heat;

  /**
   * The recent benefit of calling the compiled entry. Below 0, the interpreter does not call it.
   */
  public int credit;

  private @Nullable Body body;
  private final @Nullable Shape[] partials;

  public Lambda(int signature, Origin origin) {
    this.signature = signature;
    this.origin = origin;
    Shape.Core core = signature == Signature.SIDE ? Shape.Core.LAZY_PAIR : Shape.Core.CLOSURE;
    this.shape = new Shape(core, this, signature, null);
    this.partials = new Shape[Signature.arity(signature) - 1];
  }

  /** Returns the shape of its partial applications to so many arguments. */
  public Shape partial(int given) {
    Shape known = partials[given - 1];
    if (known == null) {
      known = new Shape(Shape.Core.PARTIAL, this, Signature.drop(signature, given), null);
      partials[given - 1] = known;
    }
    return known;
  }

  public int arity() {
    return Signature.arity(signature);
  }

  public Body body() {
    Body known = body;
    if (known == null) {
      known = keepFirst(origin.translate(this));
    }
    return known;
  }

  /** The compiler tells statements apart by identity, so all threads must see one translation. */
  private synchronized Body keepFirst(Body translated) {
    if (body == null) {
      body = translated;
    }
    return body;
  }
}
