package dev.reduct.metatheory;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.generate.RandomTerms;
import dev.reduct.metatheory.search.Shrinking;
import dev.reduct.source.DiagnosticException;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A source of random closed terms that a calculus accepts. It is immutable.
 *
 * <p>The terms are as a user would write them: they parse back, and may leave to the checker what
 * it can infer. So run {@code orThrow(calculus.check(term)).term()}. They use no definitions. With
 * {@code fix} or references, a few of them run for ever.
 *
 * <p>{@link #stream} and {@link #shrink} plug into any test framework. With jqwik, map {@code
 * Arbitraries.longs()} through this:
 *
 * {@snippet :
 * TermGenerator generator = TermGenerator.wellTyped(core);
 * Function<Long, Term> fromSeed = seed -> generator.stream(seed).findFirst().orElseThrow();
 * }
 */
public final class TermGenerator implements Generator<Term> {
  private static final int DEFAULT_MAX_SIZE = 60;

  private final Calculus calculus;
  private final Option<Type> type;
  private final int maxSize;

  private TermGenerator(Calculus calculus, Option<Type> type, int maxSize) {
    this.calculus = calculus;
    this.type = type;
    this.maxSize = maxSize;
  }

  /**
   * Returns the generator of terms of any type, with at most 60 nodes. For an untyped calculus it
   * makes typed terms and leaves their types out, so these never get stuck either.
   */
  public static TermGenerator wellTyped(Calculus calculus) {
    return new TermGenerator(Objects.requireNonNull(calculus), Option.none(), DEFAULT_MAX_SIZE);
  }

  /** Returns a generator of terms whose least type is equivalent to {@code wanted}. */
  public TermGenerator withType(Type wanted) {
    return new TermGenerator(calculus, Option.some(Objects.requireNonNull(wanted)), maxSize);
  }

  /** Returns a generator of terms with at most so many nodes. Types and patterns do not count. */
  public TermGenerator withMaxSize(int nodes) {
    if (nodes < 1) {
      throw new IllegalArgumentException("every term has a node; give a size of 1 or more");
    }
    return new TermGenerator(calculus, type, nodes);
  }

  /**
   * Returns the endless stream of terms that {@code seed} decides. It throws {@link
   * IllegalStateException} if it finds no term of the wanted type and size.
   */
  @Override
  public Stream<Term> stream(long seed) {
    RandomTerms terms = new RandomTerms(calculus, new Dice(seed));
    return Stream.generate(() -> terms.next(type, maxSize));
  }

  /**
   * Returns smaller terms of a type equivalent to that of {@code term}, the boldest cuts first.
   * Shrinking again and again comes to an end.
   *
   * @throws DiagnosticException if the calculus rejects the term
   */
  @Override
  public Stream<Term> shrink(Term term) {
    if (!calculus.isTyped()) {
      return Shrinking.smaller(term);
    }
    Type kept = orThrow(calculus.typeOf(term));
    return Shrinking.smaller(term)
        .filter(it -> calculus.typeOf(it).exists(found -> calculus.equivalent(found, kept)));
  }

  @Override
  public void check(Trials trials, Consumer<? super Term> property) {
    Generator.super.check(trials, property);
  }

  /** Returns which rules the terms of these trials use, when they are checked and run by value. */
  public RuleCoverage coverage(Trials trials) {
    return RuleCoverage.of(calculus, stream(trials), trials.fuel());
  }

  Stream<Term> stream(Trials trials) {
    return stream(trials.seed()).limit(trials.count());
  }
}
