package dev.reduct.benchmarks;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** How the costs of a defined language grow with the depth of a term. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class DefinedScaleBenchmark extends Timed {
  @Param({"10000", "100000"})
  public int nodes = 1;

  private final Language pcf = DefinedPcfBenchmark.pcf();
  private String successors = "";
  private Phrase deep = orThrow(pcf.parse("0"));
  private Phrase lambdas = deep;

  @Setup
  public void prepare() {
    successors = "succ (".repeat(nodes) + "0" + ")".repeat(nodes);
    deep = parse();
    lambdas = orThrow(pcf.parse(each(nodes, i -> "\\x" + i + ":Nat. ") + "x0"));
    Programs.require(stepAtEachDepth().toString(), Integer.toString(nodes));
  }

  @Benchmark
  public Phrase parse() {
    return orThrow(pcf.parse(successors));
  }

  @Benchmark
  public Phrase stepAtEachDepth() {
    return pcf.evaluate(deep).value();
  }

  @Benchmark
  public Phrase checkSuccessors() {
    return orThrow(pcf.typeOf(deep));
  }

  @Benchmark
  public Phrase checkLambdas() {
    return orThrow(pcf.typeOf(lambdas));
  }

  /**
   * Reads a definition with a production, a typing rule and a congruence for each hundred nodes.
   */
  @Benchmark
  public Language load() {
    int forms = nodes / 100;
    String definition =
        "grammar\nt :: t_ ::=\n"
            + each(forms, i -> "  | op%1$d ( t1 , t2 ) :: :: op%1$d\n".formatted(i))
            + "T :: T_ ::=\n  | T1 -> T2 :: :: arrow\ndefns\nJ :: '' ::=\n"
            + "defn\n|- t : T :: :: typing :: T_ by\n"
            + each(
                forms,
                i ->
                    "\n|- t1 : T1\n|- t2 : T2\n---- :: Op%1$d\n|- op%1$d(t1, t2) : T1 -> T2\n"
                        .formatted(i))
            + "\ndefn\nt --> t' :: :: step :: E_ by\n"
            + each(
                forms,
                i -> "\nt --> t'\n---- :: Op%1$d\nop%1$d(t, t2) --> op%1$d(t', t2)\n".formatted(i));
    return orThrow(Reduct.language(Source.of("many.ott", definition)));
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }
}
