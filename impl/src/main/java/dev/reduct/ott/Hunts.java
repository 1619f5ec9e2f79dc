package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.hunt.Domain;
import dev.reduct.hunt.Hunt;
import dev.reduct.hunt.Instances;
import dev.reduct.hunt.Judge;
import dev.reduct.hunt.Safety;
import dev.reduct.hunt.Shrinker;
import dev.reduct.hunt.Statement;
import dev.reduct.hunt.Theorem;
import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.TheoremVerdict;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.ott.compile.Running;
import dev.reduct.ott.compile.Theorems;
import dev.reduct.rules.Effort;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hunts and the generators of a defined language, for the module that offers them. */
public final class Hunts {
  private record Outcome(
      SequencedMap<String, TheoremVerdict> verdicts,
      List<String> unusedRules,
      Option<Diagnostic> problem)
      implements Findings {
    @Override
    public String toString() {
      Stream<String> coverage =
          Stream.of(
              unusedRules.isEmpty()
                  ? "every rule was used"
                  : "no trial used " + String.join(", ", unusedRules));
      Stream<String> stop =
          problem
              .filter(Diagnostic::isLimit)
              .map(it -> "the hunt was stopped before its last trial")
              .toJavaStream();
      return Stream.of(verdicts.values().stream().map(Object::toString), coverage, stop)
          .flatMap(it -> it)
          .collect(Collectors.joining("\n"));
    }
  }

  /** The most states of one run that a hunt looks at. */
  private static final long MOST_STATES = 100;

  /** One search may make so many nodes or words of digits. */
  private static final long MOST_ALLOCATION = 1 << 20;

  private final DefinedLanguage language;
  private final Theorems theorems;

  public Hunts(Language language) {
    this.language = (DefinedLanguage) Objects.requireNonNull(language);
    this.theorems = this.language.semantics.theorems();
  }

  /** Tests the theorems whose names are {@code wanted}. A timeout ends that with what it has. */
  public Findings run(Predicate<String> wanted, long seed, int count, long fuel) {
    Meter meter = new Meter(limits());
    Judge judge = new Judge(() -> language.effort(meter.withSameDeadline(), false));
    Hunt hunt =
        new Hunt(
            theorems(fuel).filter(it -> wanted.test(it.name())).toList(),
            judge,
            it -> new Conclusion(language, it));
    Report problem;
    try {
      hunt.run(seed, count);
      problem = Optional.ofNullable(judge.lack()).map(Report::asWarning).orElse(null);
    } catch (LimitReached reached) {
      problem = Rejection.stopped("the hunt", reached.limit(), null).report();
    }
    SequencedMap<String, TheoremVerdict> verdicts = new LinkedHashMap<>();
    hunt.tallies()
        .forEach(it -> verdicts.put(it.theorem().name(), DefinedVerdict.of(language, it)));
    List<String> unused =
        language.semantics.rules().stream().distinct().filter(it -> judge.usesOf(it) == 0).toList();
    return new Outcome(Collections.unmodifiableSequencedMap(verdicts), unused, Option.of(problem));
  }

  private Stream<Theorem> theorems(long fuel) {
    Stream<Theorem> stated =
        theorems.stated().stream()
            .map(
                it ->
                    new Statement(
                        it.name(), it.domain(), it.conclusion(), it.claim(), language::shown));
    Running running = language.semantics.running();
    if (running == null) {
      return stated;
    }
    Safety safety =
        new Safety(new DefinedMachine(language, running), programs(), Math.min(fuel, MOST_STATES));
    return Stream.concat(theorems.standard().stream().map(safety::theorem), stated);
  }

  /** Returns random programs, without end unless the rules give none. */
  public Stream<Phrase> random(long seed) {
    return programsIn(judge -> new Instances(programs(), judge, seed).random());
  }

  public Stream<Phrase> smallestFirst() {
    return programsIn(judge -> new Instances(programs(), judge, 0).smallestFirst()).distinct();
  }

  public Stream<Phrase> smaller(Phrase program) {
    List<Node> instance =
        Collections.nCopies(programs().names().size(), language.own(program).node());
    return programsIn(judge -> new Shrinker(programs(), judge).smaller(instance));
  }

  /**
   * Each search is bounded by its work, and the user's own code runs between them, so no clock
   * runs.
   */
  private Stream<Phrase> programsIn(Function<Judge, Stream<List<Node>>> instances) {
    Limits untimed = limits().withTimeout(Limits.DEFAULT.timeout());
    Supplier<Effort> efforts = () -> language.effort(new Meter(untimed), false);
    Iterator<List<Node>> all =
        unlessInterrupted(() -> instances.apply(new Judge(efforts)).iterator());
    Supplier<Optional<List<Node>>> next =
        () -> all.hasNext() ? Optional.of(all.next()) : Optional.empty();
    return Stream.generate(() -> unlessInterrupted(next))
        .takeWhile(Optional::isPresent)
        .map(it -> programIn(it.orElseThrow()));
  }

  private static <T> T unlessInterrupted(Supplier<T> work) {
    try {
      return work.get();
    } catch (LimitReached interrupt) {
      throw new CancellationException("the search for a program was interrupted");
    }
  }

  private Phrase programIn(List<Node> instance) {
    return language.phrase(instance.getFirst(), programs().premises().sorts().getFirst());
  }

  private Domain programs() {
    return Objects.requireNonNull(theorems.programs());
  }

  private Limits limits() {
    return language.limits.withMaxAllocation(
        Math.min(language.limits.maxAllocation(), MOST_ALLOCATION));
  }
}
