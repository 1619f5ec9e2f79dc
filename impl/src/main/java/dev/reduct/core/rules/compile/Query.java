package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Meter;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Prover;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The setting of the searches for one answer.
 *
 * @param efforts gives each search an effort of its own
 * @param work the most that one search may do
 * @param encoder the one that has encoded the question, and so knows its size
 */
public record Query(Supplier<Effort> efforts, long work, Globals globals, Encoder encoder) {
  private static final long WORK_FOR_A_USER = 20_000_000;
  private static final int LEAST_HEIGHT = 400;
  private static final int HEIGHT_PER_NODE = 8;

  /** Returns the query for a user's question. Of the limits of {@code clock}, it heeds the time. */
  public static Query of(Globals globals, Meter clock) {
    Limits time = Limits.DEFAULT.withTimeout(clock.withTimeLeft().timeout());
    return new Query(
        () -> new Effort(new Meter(time), false, Map.of()),
        WORK_FOR_A_USER,
        globals,
        new Encoder());
  }

  <T> Finding<T> first(Prover.Question<T> question) {
    return search(effort -> Prover.withoutTables(effort, prepared(question)));
  }

  <T> Finding<List<T>> all(Prover.Question<T> question) {
    return search(effort -> Prover.all(effort, prepared(question)));
  }

  private <T> Finding<T> search(Function<Effort, Finding<T>> search) {
    Effort effort = efforts.get();
    return effort.attempt(work, () -> search.apply(effort), new Finding.Undecided<>(null));
  }

  private <T> Prover.Question<T> prepared(Prover.Question<T> question) {
    return solver -> {
      SearchSettings settings = SearchSettings.of(solver);
      settings.globals = globals;
      settings.encoder = encoder;
      solver.keepProofs();
      solver.allowHeight(LEAST_HEIGHT + HEIGHT_PER_NODE * encoder.nodes());
      return question.ask(solver);
    };
  }
}
