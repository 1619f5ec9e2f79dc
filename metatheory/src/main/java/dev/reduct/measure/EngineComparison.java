package dev.reduct.measure;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.language.Language;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Times strategies, engines and machines of your own on one input or a family of them, and holds
 * their results to each other. It is immutable.
 *
 * {@snippet :
 * EngineComparison.of(program).withStrategies(List.of(Strategy.CALL_BY_VALUE))
 *     .withPeriod(Duration.ofMillis(20)).runs().forEach(System.out::println);
 * }
 *
 * <p>All runs are on the calling thread. One that reaches a limit, or that is filling the heap, is
 * stopped and marked. Its contender is then skipped at larger sizes; and where the engine {@code
 * environment} ran out of time or memory, so is that strategy on the engines that substitute.
 */
public final class EngineComparison {
  private final ImmutablePlan plan;

  private EngineComparison(ImmutablePlan plan) {
    this.plan = plan;
  }

  /**
   * Returns the comparison of all engines under all strategies. Each is repeated for at least half
   * a second, and a command that takes five seconds is stopped.
   *
   * <p>With sizes or a machine, the input is only the program's {@linkplain Program#lastTerm last
   * term}. The commands before it then run once, by value, and are not timed.
   */
  public static EngineComparison of(Program program) {
    Subject whole = new Subject.WholeProgram(Objects.requireNonNull(program));
    return of((size, plan) -> input(whole, size, plan)).withEngines(Engine.all());
  }

  /**
   * Does the same for a term, which is not checked, on the engines {@code small-step} and {@code
   * environment}.
   */
  public static EngineComparison of(Term term) {
    Objects.requireNonNull(term);
    return of((size, plan) -> input(new Subject.OneTerm(plan.calculus(), term, false), size, plan));
  }

  /**
   * Does the same for the term of each size.
   *
   * @throws IllegalArgumentException if there is no size, or one is negative
   */
  public static EngineComparison of(List<Integer> sizes, IntFunction<Term> family) {
    Objects.requireNonNull(family);
    return of((size, plan) -> new Subject.OneTerm(plan.calculus(), family.apply(size.get()), false))
        .withSizes(sizes);
  }

  private static EngineComparison of(Plan.Inputs inputs) {
    return new EngineComparison(
        ImmutablePlan.builder()
            .inputs(inputs)
            .calculus(Reduct.core())
            .strategies(Strategy.all())
            .addEngines(Engine.SMALL_STEP, Engine.ENVIRONMENT)
            .limits(Limits.DEFAULT.withTimeout(Duration.ofSeconds(5)))
            .period(Duration.ofMillis(500))
            .build());
  }

  private static Subject input(Subject given, Option<Integer> size, Plan plan) {
    if (size.isEmpty() && plan.added().stream().allMatch(Contender.OnEngine.class::isInstance)) {
      return given;
    }
    Subject.OneTerm term = given.asTerm(plan.limits());
    if (size.isEmpty()) {
      return term;
    }
    if (given instanceof Subject.WholeProgram) {
      term.requireFunctionOfNumbers();
    }
    return term.appliedTo(size.get());
  }

  /** Returns the bounds on each command. */
  public Limits limits() {
    return plan.limits();
  }

  /** Returns this comparison for other strategies, each on every engine that supports it. */
  public EngineComparison withStrategies(List<Strategy> others) {
    return new EngineComparison(plan.withStrategies(others));
  }

  /** Returns this comparison for other engines. */
  public EngineComparison withEngines(List<Engine> others) {
    return new EngineComparison(plan.withEngines(others));
  }

  /** Returns this comparison with other bounds on each command. */
  public EngineComparison withLimits(Limits others) {
    return new EngineComparison(plan.withLimits(others));
  }

  /** Returns this comparison with another period for {@link Cost#of}. */
  public EngineComparison withPeriod(Duration other) {
    return new EngineComparison(plan.withPeriod(other));
  }

  /**
   * Returns this comparison for terms that see the definitions and the store of {@code calculus}. A
   * program has its own.
   */
  public EngineComparison withCalculus(Calculus calculus) {
    return new EngineComparison(plan.withCalculus(calculus));
  }

  /**
   * Returns this comparison at each of these sizes, from the least. Unless it was given a family,
   * its term is a function that gets the size: as a Church numeral in a {@code .lam} program, and
   * otherwise as a number.
   *
   * @throws IllegalArgumentException if there is no size, or one is negative
   */
  public EngineComparison withSizes(List<Integer> sizes) {
    if (sizes.isEmpty() || Collections.min(sizes) < 0) {
      throw new IllegalArgumentException("expected one or more sizes from 0, but got " + sizes);
    }
    return new EngineComparison(plan.withSizes(new TreeSet<>(sizes)));
  }

  /**
   * Returns this comparison with a row for {@code strategy}, such as one that you {@linkplain
   * Strategy#choosing choose}, on the engine {@code small-step}.
   *
   * @throws IllegalArgumentException if an added row has that name
   */
  public EngineComparison with(String name, Strategy strategy) {
    return with(new Contender.OnEngine(name, Objects.requireNonNull(strategy), Engine.SMALL_STEP));
  }

  /**
   * Returns this comparison with a row for a machine: any function from a term to its result. In
   * the term, definitions stand in place of their names.
   *
   * <p>A machine that throws or overflows its stack loses only its own row. At the timeout its
   * thread is interrupted, but Java cannot stop one that takes no notice. If yours may loop, use
   * {@link #with(String, BiFunction)}.
   *
   * @throws IllegalArgumentException if an added row has that name
   */
  public EngineComparison with(String name, Function<Term, Term> machine) {
    Objects.requireNonNull(machine);
    return with(name, (term, beta) -> machine.apply(term));
  }

  /**
   * Does the same for a machine that runs its second argument at each beta. That counts the beta,
   * and ends the run with an exception when the fuel, the time or the heap is used up.
   *
   * @throws IllegalArgumentException if an added row has that name
   */
  public EngineComparison with(String name, BiFunction<Term, Runnable, Term> machine) {
    return with(new Contender.InJava(name, Objects.requireNonNull(machine)));
  }

  /**
   * Returns this comparison with a row for a defined language, such as the shipped {@code cek}.
   *
   * <p>The term is written with the productions {@code t_var}, {@code t_lam}, {@code t_app}, {@code
   * t_true}, {@code t_false} and {@code t_if}; the row of any other is {@code unsupported}. The
   * last state is read back by {@code t_unload} and {@code formula_equal}, if the language has
   * them. Only the run is timed.
   *
   * @throws IllegalArgumentException if an added row has that name
   */
  public EngineComparison with(String name, Language machine) {
    return with(new Contender.Defined(name, Objects.requireNonNull(machine)));
  }

  private EngineComparison with(Contender contender) {
    if (plan.added().stream().map(Contender::name).anyMatch(contender.name()::equals)) {
      throw new IllegalArgumentException("there is already a row called " + contender.name());
    }
    return new EngineComparison(
        plan.withAdded(Stream.concat(plan.added().stream(), Stream.of(contender)).toList()));
  }

  /**
   * Measures every row, and returns them with the verdict.
   *
   * @throws DiagnosticException as {@link #runs} does
   */
  public Comparison run() {
    return run(soFar -> {});
  }

  /** Does the same, and shows {@code listener} the comparison so far after each row. */
  public Comparison run(Consumer<Comparison> listener) {
    int longestName =
        candidates().mapToInt(it -> Table.oneLine(it.name()).length()).max().orElse(0);
    List<EngineRun> rows = new ArrayList<>();
    runs()
        .forEachOrdered(
            row -> {
              rows.add(row);
              listener.accept(new Comparison(rows, longestName));
            });
    return new Comparison(rows, longestName);
  }

  /**
   * Returns a run for each strategy and engine that the input can run with, and then for each added
   * row; size by size. Each is made when the stream is asked for it.
   *
   * @throws DiagnosticException if sizes or machines need a program's last term, and it has none
   *     that fits
   */
  public Stream<EngineRun> runs() {
    List<Option<Integer>> sizes = sizes();
    Subject first = subject(sizes.getFirst());
    Sweep sweep = new Sweep(contenders(first), plan.limits(), plan.period());
    // A stream's own flatMap is not lazy under an iterator.
    return io.vavr.collection.Iterator.ofAll(sizes)
        .flatMap(size -> sweep.rows(size, size.equals(sizes.getFirst()) ? first : subject(size)))
        .toJavaStream();
  }

  /**
   * Returns one run of the row with this {@linkplain EngineRun#name name}, just as it is timed
   * here, for JMH to call. Of a family it takes the largest size. A run without a result throws a
   * {@link DiagnosticException}.
   *
   * @throws IllegalArgumentException if no row has that name
   */
  public Supplier<?> workload(String name) {
    Subject subject = subject(sizes().getLast());
    List<Contender> all = contenders(subject);
    for (Contender contender : all) {
      if (contender.name().equals(name)) {
        return contender.on(subject, plan.limits()).get().timed();
      }
    }
    throw new IllegalArgumentException(
        "no row is called %s; there are %s"
            .formatted(name, all.stream().map(Contender::name).toList()));
  }

  private List<Option<Integer>> sizes() {
    return plan.sizes().isEmpty()
        ? List.of(Option.none())
        : plan.sizes().stream().map(Option::some).toList();
  }

  private Subject subject(Option<Integer> size) {
    return orThrow(Guard.ofHeap().run(() -> plan.inputs().at(size, plan)));
  }

  private List<Contender> contenders(Subject subject) {
    return candidates()
        .filter(
            it -> !(it instanceof Contender.OnEngine) || it.on(subject, plan.limits()).isDefined())
        .toList();
  }

  private Stream<Contender> candidates() {
    Stream<Contender> builtIn =
        plan.strategies().stream()
            .flatMap(
                strategy ->
                    plan.engines().stream()
                        .map(it -> new Contender.OnEngine(strategy + "/" + it, strategy, it)));
    return Stream.concat(builtIn, plan.added().stream()).distinct();
  }
}
