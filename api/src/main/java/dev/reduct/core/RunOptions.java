package dev.reduct.core;

import dev.reduct.source.Diagnostic;
import dev.reduct.transition.Limits;
import dev.reduct.value.HiddenClass;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Consumer;
import org.immutables.value.Value;

/** How to run a {@link Program}. {@link Dialect#objectionTo} tells which choices go together. */
@Value.Immutable
@HiddenClass
public sealed interface RunOptions permits ImmutableRunOptions {
  /** The verb {@code run} under the default limits, with nothing else chosen. */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this field leads to the hidden class.
  RunOptions DEFAULT =
      ImmutableRunOptions.builder()
          .verb(Verb.RUN)
          .strategy(Option.none())
          .engine(Option.none())
          .limits(Limits.DEFAULT)
          .printsStore(false)
          .printsStats(false)
          .printsCounts(false)
          .printsNames(false)
          .printsExplicit(false)
          .warningListener(warning -> {})
          .build();

  /** Returns what is done with each command. */
  Verb verb();

  /**
   * Returns the strategy. Without one, {@code normalize} and {@code .lam} use normal order, and all
   * else is by value.
   */
  Option<Strategy> strategy();

  /** Returns the engine. Without one, the library picks. */
  Option<Engine> engine();

  /** Returns the bounds on each command; every command starts afresh. */
  Limits limits();

  /** Tells whether every cell of the store is printed after the last command. */
  boolean printsStore();

  /** Tells whether {@code explore} prints {@code states S transitions T} after each graph. */
  boolean printsStats();

  /**
   * Tells whether a run, or a trace of small steps, takes the {@link Counts} of each command, and
   * prints them. The option {@code --stats} is this for a run, and {@link #printsStats} for a
   * graph.
   */
  boolean printsCounts();

  /**
   * Tells whether the binders of {@code .lam} print with the user's names, and not as {@code x0}.
   */
  boolean printsNames();

  /**
   * Tells whether the states of a trace of {@code .f} are {@linkplain Printer#explicit explicit}.
   */
  boolean printsExplicit();

  /**
   * Returns what hears each {@linkplain Diagnostic#isWarning warning} as it arises, on the calling
   * thread. A warning changes neither the lines of a run nor its result. By default nothing hears
   * them; {@code equals} ignores the listener.
   */
  @Value.Auxiliary
  Consumer<Diagnostic> warningListener();

  /** Returns these options with another {@link #verb}. */
  RunOptions withVerb(Verb verb);

  /** Returns these options with a {@link #strategy}. */
  default RunOptions withStrategy(Strategy strategy) {
    return ((ImmutableRunOptions) this).withStrategy(Option.some(Objects.requireNonNull(strategy)));
  }

  /** Returns these options with an {@link #engine}. */
  default RunOptions withEngine(Engine engine) {
    return ((ImmutableRunOptions) this).withEngine(Option.some(Objects.requireNonNull(engine)));
  }

  /** Returns these options with other {@link #limits}. */
  RunOptions withLimits(Limits limits);

  /** Returns these options with another {@link #printsStore}. */
  RunOptions withPrintsStore(boolean printsStore);

  /** Returns these options with another {@link #printsStats}. */
  RunOptions withPrintsStats(boolean printsStats);

  /** Returns these options with another {@link #printsCounts}. */
  RunOptions withPrintsCounts(boolean printsCounts);

  /** Returns these options with another {@link #printsNames}. */
  RunOptions withPrintsNames(boolean printsNames);

  /** Returns these options with another {@link #printsExplicit}. */
  RunOptions withPrintsExplicit(boolean printsExplicit);

  /** Returns these options with another {@link #warningListener}. */
  RunOptions withWarningListener(Consumer<Diagnostic> listener);
}
