package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Term;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static final int THREADS = 8;

  @Test
  void eightThreadsPrintWhatOnePrints() throws Exception {
    List<String> alone = work(Reduct.core(), terms());
    Calculus shared = Reduct.core();
    List<Term> untouched = terms();
    Callable<List<String>> task = () -> work(shared, untouched);

    try (ExecutorService pool = Executors.newFixedThreadPool(THREADS)) {
      for (Future<List<String>> printed : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        assertThat(printed.get()).isEqualTo(alone);
      }
    }
  }

  /** Returns new terms, so that the threads race to fill their caches. */
  private static List<Term> terms() {
    return TermGenerator.wellTyped(Reduct.core()).stream(3).limit(100).toList();
  }

  private static List<String> work(Calculus calculus, List<Term> terms) {
    Evaluator evaluator = calculus.evaluator().withLimits(Limits.DEFAULT.withFuel(1_000));
    List<String> lines = new ArrayList<>();
    for (Term term : terms) {
      Checked checked = calculus.check(term).get();
      lines.add(checked + " " + term.hashCode() + " " + evaluator.evaluate(checked.term()));
    }
    return lines;
  }
}
