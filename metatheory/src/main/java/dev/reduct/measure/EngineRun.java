package dev.reduct.measure;

import dev.reduct.core.Counts;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.ToLongFunction;

/** One row of a comparison: what one contender gave and cost, at one size. */
public final class EngineRun {
  private final Contender contender;
  private final Option<Integer> size;
  private final Transcript transcript;
  private final Either<Diagnostics, Cost> cost;
  private final boolean wasSkipped;
  private final List<Counts> counts;
  private final Option<Referee.Ruling> ruling;

  EngineRun(
      Contender contender,
      Option<Integer> size,
      Transcript transcript,
      Either<Diagnostics, Cost> cost,
      boolean wasSkipped,
      List<Counts> counts,
      Option<Referee.Ruling> ruling) {
    this.contender = contender;
    this.size = size;
    this.transcript = transcript;
    this.cost = cost;
    this.wasSkipped = wasSkipped;
    this.counts = counts;
    this.ruling = ruling;
  }

  /** Returns the name that it was added under, or else one such as {@code need/environment}. */
  public String name() {
    return contender.name();
  }

  /** Returns the size of the input, if that is one of a family. */
  public Option<Integer> size() {
    return size;
  }

  /** Tells whether this is the run of an added machine, which has no strategy and no engine. */
  public boolean isMachine() {
    return !(contender instanceof Contender.OnEngine);
  }

  /**
   * Returns the strategy.
   *
   * @throws IllegalStateException for {@linkplain #isMachine a machine}
   */
  public Strategy strategy() {
    return onEngine().strategy();
  }

  /**
   * Returns the engine.
   *
   * @throws IllegalStateException for {@linkplain #isMachine a machine}
   */
  public Engine engine() {
    return onEngine().engine();
  }

  /** Returns the lines that the program printed. The run of one term prints none. */
  public List<String> output() {
    return List.copyOf(transcript.output);
  }

  /**
   * Returns the fuel of the commands that ended: rules or calls, as the engine counts. It is 0 for
   * the run of one term. To compare runs, use {@link #betas}.
   */
  public long stepCount() {
    return transcript.steps;
  }

  /**
   * Returns the betas of the whole run. There are none if counting reached a limit, or for a
   * machine that reports none.
   */
  public Option<Long> betas() {
    return total(Counts::betas).orElse(transcript.betas);
  }

  /** Returns the counts of each term that was evaluated; none where counting reached a limit. */
  public List<Counts> counts() {
    return counts;
  }

  /**
   * Returns the cost, or why the run did not end. That of a whole program includes checking and
   * printing.
   */
  public Either<Diagnostics, Cost> cost() {
    return cost;
  }

  /**
   * Returns how the result stands to that of the first row of its size that has one: {@code
   * reference}, {@code same}, {@code same-normal-form}, {@code not-compared}, {@code differs} or
   * {@code engines-disagree}. Without a result it is {@code skipped}, or the kind of a diagnostic.
   * Later releases may add more.
   */
  public String status() {
    return ruling.fold(
        () -> wasSkipped ? "skipped" : cost.getLeft().first().kind(), it -> it.standing().status);
  }

  /** Tells whether the two printed the same or gave equal terms, as far as both got. */
  public boolean agreesWith(EngineRun other) {
    boolean bothEnded = cost.isRight() && other.cost.isRight();
    return transcript.agreesWith(other.transcript)
        && (!bothEnded || transcript.output.equals(other.transcript.output));
  }

  @Override
  public String toString() {
    return "%s%s: %s".formatted(name(), atSize(), cost.fold(Diagnostics::first, it -> it));
  }

  String atSize() {
    return size.fold(() -> "", it -> " at size " + it);
  }

  boolean differs() {
    return ruling.exists(it -> it.standing().compareTo(Referee.Standing.DIFFERENT) >= 0);
  }

  boolean wasSkipped() {
    return wasSkipped;
  }

  Option<Referee.Ruling> ruling() {
    return ruling;
  }

  Option<Long> total(ToLongFunction<Counts> figure) {
    return Option.when(!counts.isEmpty(), counts.stream().mapToLong(figure).sum());
  }

  Option<Long> deepestStack() {
    return Option.ofOptional(counts.stream().map(Counts::deepestStack).max(Long::compare));
  }

  private Contender.OnEngine onEngine() {
    if (contender instanceof Contender.OnEngine it) {
      return it;
    }
    throw new IllegalStateException(name() + " is a machine, without a strategy or an engine");
  }
}
