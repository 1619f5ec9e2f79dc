package dev.reduct.benchmarks;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import dev.reduct.transition.Trace;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** The programs of {@link PcfBenchmark}, run by the rules of {@code languages/pcf.ott}. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class DefinedPcfBenchmark extends Timed {
  private final Language pcf = pcf();
  private final Phrase fibonacci = phrase(pcf, PcfBenchmark.FIB_9);
  private final Phrase balanced = phrase(pcf, PcfBenchmark.BALANCED);

  static Language pcf() {
    String file = Programs.HOME.resolveSibling("languages").resolve("pcf.ott").toString();
    return orThrow(Reduct.language(Source.of(file, Programs.text(file))));
  }

  private static Phrase phrase(Language pcf, String ofTheCore) {
    return orThrow(pcf.parse(ofTheCore.replace("lambda ", "\\")));
  }

  /** Returns how many steps {@link #evaluate} takes, which are the steps that Redex takes. */
  public static long steps() {
    Language pcf = pcf();
    return pcf.evaluate(phrase(pcf, PcfBenchmark.FIB_9)).stepCount();
  }

  @Setup
  public void verify() {
    Programs.require(evaluate().toString(), "34");
    Programs.require(check().toString(), "Nat");
  }

  @Benchmark
  public Phrase evaluate() {
    return pcf.evaluate(fibonacci).value();
  }

  /** Takes the same steps as {@link #evaluate}, and builds the whole term after each. */
  @Benchmark
  public Trace<Phrase> watchEveryTerm() {
    return orThrow(pcf.trace(fibonacci));
  }

  @Benchmark
  public Phrase check() {
    return orThrow(pcf.typeOf(balanced));
  }
}
