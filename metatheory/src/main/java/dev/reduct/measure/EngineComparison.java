package dev.reduct.measure;

import dev.reduct.core.CommandResult;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Runs one program on engines and under strategies. It is immutable.
 *
 * {@snippet :
 * EngineComparison.of(program).withStrategies(List.of(Strategy.CALL_BY_VALUE))
 *     .withPeriod(Duration.ofMillis(20)).runs().forEach(System.out::println);
 * }
 */
public final class EngineComparison {
  private static final Limits PATIENCE = Limits.DEFAULT.withTimeout(Duration.ofSeconds(5));

  private final Program program;
  private final List<Strategy> strategies;
  private final List<Engine> engines;
  private final Limits limits;
  private final Duration period;

  private EngineComparison(
      Program program,
      List<Strategy> strategies,
      List<Engine> engines,
      Limits limits,
      Duration period) {
    this.program = Objects.requireNonNull(program);
    this.strategies = List.copyOf(strategies);
    this.engines = List.copyOf(engines);
    this.limits = Objects.requireNonNull(limits);
    this.period = Objects.requireNonNull(period);
  }

  /**
   * Returns the comparison of all engines under all strategies. Each is repeated for half a second,
   * and a command that takes five seconds is stopped.
   */
  public static EngineComparison of(Program program) {
    return new EngineComparison(
        program, Strategy.all(), Engine.all(), PATIENCE, Duration.ofMillis(500));
  }

  /** Returns the bounds on each command. */
  public Limits limits() {
    return limits;
  }

  /** Returns this comparison for other strategies. */
  public EngineComparison withStrategies(List<Strategy> others) {
    return new EngineComparison(program, others, engines, limits, period);
  }

  /** Returns this comparison for other engines. */
  public EngineComparison withEngines(List<Engine> others) {
    return new EngineComparison(program, strategies, others, limits, period);
  }

  /** Returns this comparison with other bounds on each command. */
  public EngineComparison withLimits(Limits others) {
    return new EngineComparison(program, strategies, engines, others, period);
  }

  /** Returns this comparison with another time for which each run is repeated. */
  public EngineComparison withPeriod(Duration other) {
    return new EngineComparison(program, strategies, engines, limits, other);
  }

  /**
   * Returns a run for each strategy and engine that the program can run with. Each is made when the
   * stream is asked for it, after one run that warms it up.
   */
  public Stream<EngineRun> runs() {
    RunOptions bounded = RunOptions.DEFAULT.withLimits(limits);
    List<RunOptions> choices =
        strategies.stream()
            .flatMap(it -> engines.stream().map(bounded.withStrategy(it)::withEngine))
            .filter(options -> program.objectionTo(options).isEmpty())
            .toList();
    return choices.stream().map(this::run);
  }

  private EngineRun run(RunOptions options) {
    List<String> output = new ArrayList<>();
    List<Either<Diagnostics, Long>> results =
        program.results(options, output::add).map(it -> it.map(CommandResult::stepCount)).toList();
    long steps = results.stream().mapToLong(it -> it.getOrElse(0L)).sum();
    Either<Diagnostics, Cost> cost =
        !results.isEmpty() && results.getLast().isLeft()
            ? Either.left(results.getLast().getLeft())
            : Either.right(Cost.of(() -> program.run(options, line -> {}), period));
    return new EngineRun(options.strategy().get(), options.engine().get(), output, steps, cost);
  }
}
