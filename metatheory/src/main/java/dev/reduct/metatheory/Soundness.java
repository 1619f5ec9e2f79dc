package dev.reduct.metatheory;

import dev.reduct.core.Calculus;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.hunt.CoreHunt;
import dev.reduct.core.hunt.Theorem;
import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.generate.RandomTypes;
import dev.reduct.metatheory.safety.Inversion;
import dev.reduct.metatheory.safety.Safety;
import dev.reduct.metatheory.search.Counterexample;
import dev.reduct.metatheory.search.Shrinking;
import dev.reduct.ott.Hunts;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The theorems about a typed calculus, as searches for a counterexample among random terms.
 *
 * {@snippet :
 * Soundness.termination(Reduct.systemT(), Trials.DEFAULT)   // unrefuted in 300 trials
 * Soundness.termination(Reduct.core(), Trials.DEFAULT)      // refuted by fix lambda
 * }
 *
 * <p>For a calculus with {@linkplain Calculus#withRule changed rules}, progress and preservation
 * are tested as {@link #hunt} does. The theorems that a hunt does not test throw {@link
 * IllegalArgumentException} for it, except {@link #subtypingInversion}.
 *
 * <p>Terms run by value. Each method throws {@link IllegalArgumentException} for an untyped
 * calculus.
 */
public final class Soundness {
  private Soundness() {}

  /**
   * Returns the verdicts on {@code progress}, {@code preservation} and {@code determinism}, under
   * those names. Later releases may add theorems after them.
   *
   * {@snippet :
   * Calculus odd = Reduct.core().withRule(rule("S-Odd").infer("{} <: <>"));
   * Soundness.hunt(odd, Trials.DEFAULT).get("progress")   // refuted by case {} of
   * }
   *
   * <p>A hunt goes by the {@linkplain Calculus#rules rules}. It tries as many different terms as
   * the count says, aimed at the changes: first the smallest ones in order, then random ones. It
   * follows each for at most 60 steps. Each verdict is the one that its own method gives for
   * changed rules, but the terms are written only once. A long hunt writes them on a second thread,
   * which changes no verdict.
   *
   * @throws IllegalStateException if the rules give no term a type
   * @throws CancellationException if the thread is interrupted, which it then still is
   */
  public static SequencedMap<String, Verdict> hunt(Calculus calculus, Trials trials) {
    return hunt(calculus, trials, List.of(Theorem.values()));
  }

  /**
   * Tests each of the {@linkplain Language#theorems theorems} of a defined language.
   *
   * <p>A hunt runs the rules of what a theorem assumes backwards. It tries as many different
   * instances as the count says, both the smallest ones in order and random ones, and follows a run
   * for at most 100 states. The timeout of the language's limits, or an interrupt, ends it with
   * what it has found so far.
   */
  public static Findings hunt(Language language, Trials trials) {
    return new Hunts(language).run(name -> true, trials.seed(), trials.huntCount(), trials.fuel());
  }

  /**
   * Does the same for one theorem.
   *
   * @throws IllegalArgumentException if the language has none of that name
   */
  public static Findings hunt(Language language, String theorem, Trials trials) {
    if (!language.theorems().contains(theorem)) {
      throw new IllegalArgumentException(
          "%s has no theorem `%s`; it has %s"
              .formatted(language.name(), theorem, language.theorems()));
    }
    return new Hunts(language)
        .run(theorem::equals, trials.seed(), trials.huntCount(), trials.fuel());
  }

  /** Tests that a well-typed closed term never gets stuck. */
  public static Verdict progress(Calculus calculus, Trials trials) {
    return CoreHunt.hasChangedRules(calculus)
        ? hunt(calculus, trials, Theorem.PROGRESS)
        : onTerms(calculus, trials, Safety::progress);
  }

  /**
   * Tests that each step keeps the type of the term, and that the store has a typing that only
   * grows. Cyclic stores are among those tried.
   *
   * <p>The checker does not find every type that the rules allow, so the branches of the term are
   * first ascribed the types that its derivation gives them. An explanation shows those.
   */
  public static Verdict preservation(Calculus calculus, Trials trials) {
    return CoreHunt.hasChangedRules(calculus)
        ? hunt(calculus, trials, Theorem.PRESERVATION)
        : onTerms(calculus, trials, Safety::preservation);
  }

  /** Tests, as {@link #hunt} does, that a well-typed closed term steps in at most one way. */
  public static Verdict determinism(Calculus calculus, Trials trials) {
    return hunt(calculus, trials, Theorem.DETERMINISM);
  }

  /** Tests that each state of the K machine on a well-typed term is final or takes a step. */
  public static Verdict machineProgress(Calculus calculus, Trials trials) {
    return onTerms(calculus, trials, Safety::machineProgress);
  }

  /**
   * Tests {@link #preservation} for the states of the K machine, as {@link MachineTyping} types
   * them.
   */
  public static Verdict machinePreservation(Calculus calculus, Trials trials) {
    return onTerms(calculus, trials, Safety::machinePreservation);
  }

  /**
   * Tests that a well-typed term ends within the {@linkplain Trials#fuel fuel}. A witness runs out
   * of it, and so may be only slow; the trials here get 100 times their fuel.
   */
  public static Verdict termination(Calculus calculus, Trials trials) {
    return onTerms(calculus, trials.toTheEnd(), Safety::termination);
  }

  /**
   * Tests that a value of a function type is a lambda, one of a record type a record, and so on.
   */
  public static Verdict canonicalForms(Calculus calculus, Trials trials) {
    return onTerms(calculus, trials, Safety::canonicalForms);
  }

  /**
   * Tests the inversion lemmas: below an arrow lie only {@code Bot} and arrows with related parts,
   * below {@code Source T} only {@code Bot} and a {@code Ref} or {@code Source} of a subtype of T,
   * and so on. The witness for {@code S <: T} is {@code inert[S] as T}.
   */
  public static Verdict subtypingInversion(Calculus calculus, Trials trials) {
    requireTypes(calculus);
    record Pair(Type s, Type t) {
      Stream<Pair> smaller() {
        return Stream.concat(
            Shrinking.smaller(s).map(it -> new Pair(it, t)),
            Shrinking.smaller(t).map(it -> new Pair(s, it)));
      }
    }
    Dice dice = new Dice(trials.seed());
    RandomTypes types = new RandomTypes(calculus, dice);
    Inversion inversion = new Inversion(calculus);
    // Pairs in the wrong order, and unrelated ones, catch a relation that holds too often.
    List<Pair> related =
        Stream.generate(() -> types.any(3))
            .flatMap(
                t ->
                    Stream.of(types.below(t), types.above(t), types.any(1))
                        .map(s -> new Pair(s, t)))
            .limit(100L * trials.count())
            .filter(pair -> inversion.isSubtype(pair.s, pair.t))
            .limit(trials.count())
            .toList();
    return Counterexample.search(
            related.stream(), pair -> inversion.test(pair.s, pair.t), Pair::smaller)
        .<Verdict>map(
            found ->
                new Verdicts.Refuted(
                    Term.Inert.of(found.input().s).as(found.input().t),
                    calculus.deriveSubtype(found.input().s, found.input().t).get(),
                    found.failure()))
        .getOrElse(new Verdicts.Unrefuted(related.size()));
  }

  private static Verdict hunt(Calculus calculus, Trials trials, Theorem theorem) {
    return hunt(calculus, trials, List.of(theorem)).firstEntry().getValue();
  }

  private static SequencedMap<String, Verdict> hunt(
      Calculus calculus, Trials trials, List<Theorem> theorems) {
    requireTypes(calculus);
    SequencedMap<String, Verdict> verdicts = new LinkedHashMap<>();
    CoreHunt.run(calculus, theorems, trials.seed(), trials.huntCount(), trials.fuel())
        .forEach((theorem, found) -> verdicts.put(theorem.title(), verdict(found)));
    return Collections.unmodifiableSequencedMap(verdicts);
  }

  private static Verdict verdict(CoreHunt.Findings found) {
    if (found.tried() == 0) {
      throw new IllegalStateException("these rules give no term a type, so a search shows nothing");
    }
    return found
        .witness()
        .<Verdict>map(it -> new Verdicts.Refuted(it.term(), it.derivation(), it.explanation()))
        .getOrElse(new Verdicts.Unrefuted(found.tried(), found.undecided(), found.unusedRules()));
  }

  private static Verdict onTerms(
      Calculus calculus, Trials trials, BiFunction<Safety, Term, Option<String>> theorem) {
    requireTypes(calculus);
    if (CoreHunt.hasChangedRules(calculus)) {
      throw new IllegalArgumentException(
          "the random terms for this theorem know no changed rules; use Soundness.hunt");
    }
    Safety safety = new Safety(calculus, Strategy.CALL_BY_VALUE, trials.fuel());
    // The theorems are about every type, so a witness may shrink to a term of another.
    return Counterexample.search(
            TermGenerator.wellTyped(calculus).stream(trials),
            term -> theorem.apply(safety, term),
            term -> Shrinking.smaller(term).filter(it -> calculus.typeOf(it).isRight()))
        .<Verdict>map(
            found ->
                new Verdicts.Refuted(
                    found.input(), calculus.derive(found.input()).get(), found.failure()))
        .getOrElse(new Verdicts.Unrefuted(trials.count()));
  }

  private static void requireTypes(Calculus calculus) {
    if (!calculus.isTyped()) {
      throw new IllegalArgumentException(
          "the language `%s` has no types to be sound; use a typed one".formatted(calculus.name()));
    }
  }
}
