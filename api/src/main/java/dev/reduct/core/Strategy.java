package dev.reduct.core;

import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An order of evaluation. Later releases may add constants, so this is no enum.
 *
 * <p>The constants from {@link #NORMAL_ORDER} on go under binders. They do not reduce {@code fix},
 * references or exceptions.
 */
public final class Strategy {
  /** Operands first, from left to right. */
  public static final Strategy CALL_BY_VALUE = new Strategy("value");

  /** An argument or a part of data is evaluated at each use. */
  public static final Strategy CALL_BY_NAME = new Strategy("name");

  /** An argument or a part of data is evaluated at its first use, and shared. */
  public static final Strategy CALL_BY_NEED = new Strategy("need");

  /** By name, and then on into every part, under binders too. */
  public static final Strategy NORMAL_ORDER = new Strategy("normal");

  /** Leftmost innermost, under binders too: a redex is contracted once all its parts are normal. */
  public static final Strategy APPLICATIVE = new Strategy("applicative");

  /** As {@link #APPLICATIVE}, but a function that is applied is evaluated only by value. */
  public static final Strategy HYBRID_APPLICATIVE = new Strategy("hybrid-applicative");

  /** By name, and on under the leading lambdas, to a head normal form. */
  public static final Strategy HEAD = new Strategy("head");

  /** As {@link #HEAD}, but a function is taken to its head normal form before it is applied. */
  public static final Strategy HEAD_SPINE = new Strategy("head-spine");

  /** By {@link #HEAD_SPINE}, and then on into every part. */
  public static final Strategy HYBRID_NORMAL = new Strategy("hybrid-normal");

  /** By need, and then on into every part, under binders too. */
  public static final Strategy STRONG_CALL_BY_NEED = new Strategy("strong-need");

  private final String name;

  @SuppressWarnings("UnusedVariable") // `Strategies` reads it.
  private final Function<List<Redex>, Option<Redex>> choice;

  private Strategy(String name) {
    this(name, redexes -> Option.none());
  }

  private Strategy(String name, Function<List<Redex>, Option<Redex>> choice) {
    this.name = name;
    this.choice = choice;
  }

  /**
   * Returns the strategy that contracts the redex which {@code choice} picks, until none is left.
   * The term is then {@linkplain Outcome.Returned returned} as a normal form, unless it is an
   * exception.
   *
   * {@snippet :
   * Strategy rightmost = Strategy.choosing(List::getLast);
   * core.evaluator().withStrategy(rightmost).steps(term("{pred 1, iszero 1}")).map(Step::path).toList()   // [[1], [0]]
   * }
   *
   * <p>The redexes are those of {@link Evaluator#explore}, from left to right, each before those
   * inside it. The list is never empty. Each step costs the size of the whole term, and only {@link
   * Engine#SMALL_STEP} can follow such a strategy.
   */
  public static Strategy choosing(Function<List<Redex>, Redex> choice) {
    return choosing(redex -> true, choice);
  }

  /**
   * Does as {@link #choosing(Function)}, among the redexes that are {@code allowed}. The run ends
   * when there is none, so {@code redex -> !redex.isUnderBinder()} makes a weak strategy.
   */
  public static Strategy choosing(Predicate<Redex> allowed, Function<List<Redex>, Redex> choice) {
    Objects.requireNonNull(allowed);
    Objects.requireNonNull(choice);
    return new Strategy(
        "chosen",
        redexes ->
            Option.some(redexes.stream().filter(allowed).toList())
                .filter(candidates -> !candidates.isEmpty())
                .map(choice));
  }

  /** Returns every constant, in the order above. */
  public static List<Strategy> all() {
    return List.of(
        CALL_BY_VALUE,
        CALL_BY_NAME,
        CALL_BY_NEED,
        NORMAL_ORDER,
        APPLICATIVE,
        HYBRID_APPLICATIVE,
        HEAD,
        HEAD_SPINE,
        HYBRID_NORMAL,
        STRONG_CALL_BY_NEED);
  }

  /** Returns the constant whose {@link #toString} is {@code name}, if there is one. */
  public static Option<Strategy> named(String name) {
    return Option.ofOptional(all().stream().filter(it -> it.name.equals(name)).findFirst());
  }

  /** Returns the short name, such as {@code value}. */
  @Override
  public String toString() {
    return name;
  }
}
