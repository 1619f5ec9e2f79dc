package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.EvaluationException;
import dev.reduct.core.Term;
import dev.reduct.stack.Depth;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One passage of a value between Java and a program. It keeps sharing, at any depth. */
public final class Crossing {
  /** Runs the functions of a program for Java. */
  public interface Caller {
    /** Returns a function that calls a lambda, and throws {@link EvaluationException}. */
    Function<Term, Result> prepare(Term function);

    /** Returns what to throw for the value of a call, which Java's codec cannot read. */
    default RuntimeException refusal(Term value, Misfit misfit) {
      return misfit;
    }
  }

  /** The value of a call, and the caller of the functions in it. */
  public record Result(Term value, Caller caller) {}

  /** What one object has become. Several conversions may meet it, each with a result of its own. */
  private record Converted(Conversion<?> by, Object result, @Nullable Converted other) {}

  private final @Nullable Caller caller;
  private final String name;
  private final Runnable onValue;
  private final Depth depth = new Depth();
  private final IdentityHashMap<Object, Converted> known = new IdentityHashMap<>(2);
  private @Nullable HeldFunctions held;

  /** Starts a passage. A Java function in it is called {@code name} when it is printed. */
  public Crossing(@Nullable Caller caller, String name) {
    this(caller, name, () -> {});
  }

  /**
   * Starts one that runs {@code onValue} before it converts each value, so that it can be counted.
   */
  public Crossing(@Nullable Caller caller, String name, Runnable onValue) {
    this.caller = caller;
    this.name = name;
    this.onValue = onValue;
  }

  public <T> Term encode(Codec<T> codec, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(
          "null is no value of the type `%s`: use Codec.option".formatted(codec.type()));
    }
    Conversion<T> conversion = Conversion.of(codec);
    return once(conversion, value, () -> conversion.encode(value, this));
  }

  public <T> T decode(Codec<T> codec, Term value) {
    Conversion<T> conversion = Conversion.of(codec);
    return once(conversion, value, () -> conversion.decode(value, this));
  }

  /** Tells whether this passage, or one that led to it, gave Java this very function. */
  public boolean holds(Term function) {
    return held != null && held.contains(function);
  }

  /** Returns the functions that Java has been given; null if there are none. */
  @Nullable HeldFunctions held() {
    return held;
  }

  /** Returns the same, to add to. */
  HeldFunctions holding() {
    if (held == null) {
      held = new HeldFunctions();
    }
    return held;
  }

  String name() {
    return name;
  }

  Caller caller() {
    if (caller == null) {
      throw new IllegalArgumentException(
          "a function needs a calculus to run in: use Calculus.toJava in place of fromTerm");
    }
    return caller;
  }

  @SuppressWarnings("unchecked") // One conversion gives one kind of result for one object.
  private <R> R once(Conversion<?> conversion, Object source, Supplier<R> work) {
    onValue.run();
    if (conversion instanceof Scalar || conversion instanceof FunctionOf) {
      return work.get();
    }
    for (Converted earlier = known.get(source); earlier != null; earlier = earlier.other()) {
      if (earlier.by() == conversion) {
        return (R) earlier.result();
      }
    }
    R result = depth.descend(work);
    known.put(source, new Converted(conversion, result, known.get(source)));
    return result;
  }
}
