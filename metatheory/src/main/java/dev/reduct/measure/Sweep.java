package dev.reduct.measure;

import dev.reduct.core.Counts;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** One pass of a comparison over its sizes. It remembers what failed, so as not to wait again. */
final class Sweep {
  private final Limits limits;
  private final Duration period;
  private final List<Contender> contenders;

  /** The contenders that have reached a limit, and so would at a larger size. */
  private final Map<Contender, Diagnostics> stopped = new HashMap<>();

  /** The strategies that have reached a limit on {@code small-step}, where counts are taken. */
  private final Set<Strategy> uncountable = new HashSet<>();

  Sweep(List<Contender> contenders, Limits limits, Duration period) {
    this.contenders = contenders;
    this.limits = limits;
    this.period = period;
  }

  /** Returns a row for each contender, made when it is asked for. */
  Iterable<EngineRun> rows(Option<Integer> size, Subject subject) {
    return io.vavr.collection.Iterator.ofAll(contenders).map(new AtSize(size, subject)::row);
  }

  /** A first run, which shows the result. */
  private record Probe(Transcript transcript, Either<Diagnostics, Trial> trial, boolean wasRun) {}

  /** The runs at one size. */
  private final class AtSize {
    private final Option<Integer> size;
    private final Subject subject;
    private final Referee referee = new Referee(limits);
    private final Map<Contender, Probe> probes = new HashMap<>();
    private final Map<Strategy, List<Counts>> counts = new HashMap<>();

    AtSize(Option<Integer> size, Subject subject) {
      this.size = size;
      this.subject = subject;
    }

    EngineRun row(Contender contender) {
      Probe probe = probe(contender);
      Either<Diagnostics, Cost> cost = probe.trial.flatMap(trial -> cost(contender, trial));
      if (cost.isLeft() && cost.getLeft().first().isLimit()) {
        stopped.put(contender, cost.getLeft());
        if (contender instanceof Contender.OnEngine it && it.engine() == Engine.SMALL_STEP) {
          uncountable.add(it.strategy());
        }
      }
      return new EngineRun(
          contender,
          size,
          probe.transcript,
          cost,
          !probe.wasRun,
          cost.isRight() ? countsOf(contender) : List.of(),
          cost.toOption().map(it -> referee.admit(contender, probe.transcript)));
    }

    private Probe probe(Contender contender) {
      if (!probes.containsKey(contender)) {
        probes.put(contender, hopeless(contender).getOrElse(() -> run(contender)));
      }
      return probes.get(contender);
    }

    private Option<Probe> hopeless(Contender contender) {
      if (stopped.containsKey(contender)) {
        return Option.some(new Probe(new Transcript(), Either.left(stopped.get(contender)), false));
      }
      return scoutFor(contender)
          .map(this::probe)
          .filter(it -> it.trial.isLeft() && stopsSlowerEngines(it.trial.getLeft().first()))
          .map(it -> new Probe(it.transcript, it.trial, false));
    }

    /** Each engine has its own unit of fuel and of frames, so a chosen bound may suit another. */
    private boolean stopsSlowerEngines(Diagnostic stop) {
      return stop.kind().equals(Limit.STACK.kind())
          ? limits.maxStack() >= Limits.DEFAULT.maxStack()
          : stop.isLimit() && !stop.kind().equals(Limit.FUEL.kind());
    }

    /** Where the engine with environments is stopped, those that substitute have no chance. */
    private Option<Contender> scoutFor(Contender contender) {
      if (!(contender instanceof Contender.OnEngine slow)
          || slow.engine() == Engine.ENVIRONMENT
          || slow.engine() == Engine.COMPILED) {
        return Option.none();
      }
      return Option.ofOptional(
          contenders.stream()
              .filter(
                  it ->
                      it instanceof Contender.OnEngine fast
                          && fast.engine() == Engine.ENVIRONMENT
                          && fast.strategy() == slow.strategy())
              .findFirst());
    }

    private Probe run(Contender contender) {
      Transcript transcript = new Transcript();
      Supplier<Trial> first =
          () -> {
            Trial trial = contender.on(subject, limits).get();
            trial.recorded().accept(transcript);
            return trial;
          };
      return new Probe(transcript, guard(contender, 0).run(first), true);
    }

    private Either<Diagnostics, Cost> cost(Contender contender, Trial trial) {
      // The result escapes, or HotSpot could leave out the work.
      AtomicReference<Object> sink = new AtomicReference<>();
      return guard(contender, Sampler.MOST_PERIODS + 1)
          .run(() -> Cost.of(() -> sink.lazySet(trial.timed().get()), period));
    }

    /** Reduct's engines watch the clock themselves, afresh for each command. */
    private Guard guard(Contender contender, int periods) {
      boolean isTimed = limits.timeout().compareTo(Limits.DEFAULT.timeout().dividedBy(2)) < 0;
      return contender instanceof Contender.OnEngine || !isTimed
          ? Guard.ofHeap()
          : Guard.of(limits.timeout().plus(period.multipliedBy(periods)));
    }

    private List<Counts> countsOf(Contender contender) {
      return contender instanceof Contender.OnEngine it
          ? counts.computeIfAbsent(it.strategy(), this::count)
          : List.of();
    }

    private List<Counts> count(Strategy strategy) {
      if (uncountable.contains(strategy)) {
        return List.of();
      }
      return Guard.ofHeap()
          .run(() -> subject.count(strategy, limits))
          .peekLeft(stop -> uncountable.add(strategy))
          .getOrElse(List.of());
    }
  }
}
