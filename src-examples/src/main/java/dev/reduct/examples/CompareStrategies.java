package dev.reduct.examples;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Term;
import dev.reduct.measure.Comparison;
import dev.reduct.measure.EngineComparison;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Compares every strategy and a machine of our own on {@code .lam} programs at growing sizes. The
 * arguments are a folder for the charts, and then the programs.
 */
public final class CompareStrategies {
  private CompareStrategies() {}

  /** Call by name, with the arguments on a stack. */
  static Term stackMachine(Term start, Runnable beta) {
    Deque<Term> arguments = new ArrayDeque<>();
    Term term = start;
    while (true) {
      if (term instanceof Term.App call) {
        arguments.push(call.argument());
        term = call.function();
      } else if (term instanceof Term.Lam function && !arguments.isEmpty()) {
        beta.run();
        term = function.body().instantiate(arguments.pop());
      } else {
        return arguments.stream().reduce(term, Term.App::of);
      }
    }
  }

  static EngineComparison comparison(Path file) throws IOException {
    Source source = Source.of(file.toString(), Files.readString(file));
    return EngineComparison.of(orThrow(Reduct.core().parseProgram(source)))
        .withSizes(List.of(2, 4, 6, 8, 10))
        .withEngines(List.of(Engine.SMALL_STEP))
        .with("my machine", CompareStrategies::stackMachine);
  }

  public static void main(String[] arguments) throws IOException {
    for (String program : List.of(arguments).subList(1, arguments.length)) {
      Path file = Path.of(program);
      String name = String.valueOf(file.getFileName());
      Comparison result = comparison(file).run();
      System.out.println(result);
      Files.writeString(Path.of(arguments[0], name.replace(".lam", ".svg")), result.toSvg(name));
    }
  }
}
