package dev.reduct.benchmarks;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The inputs of the benchmarks. */
public final class Programs {
  /** The folder of this module. */
  public static final Path HOME =
      Path.of(System.getProperty("reduct.benchmarks", ".")).toAbsolutePath();

  private Programs() {}

  /** Returns the file of this name in {@code programs}; an absolute path stays as it is. */
  public static Path path(String name) {
    return HOME.resolve("programs").resolve(name);
  }

  /** Returns the files of a folder that have this extension, in the order of their names. */
  public static List<Source> sourcesIn(Path folder, String extension) {
    try (Stream<Path> files = Files.list(folder.normalize())) {
      return files
          .map(Path::toString)
          .filter(file -> file.endsWith(extension))
          .sorted()
          .map(file -> Source.of(file, text(file)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name of a file, without its folder and its extension. */
  public static String name(Source file) {
    return Path.of(file.name()).getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  /** Returns the text of the file of this name in {@code programs}. */
  public static String text(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Program program(String name) {
    return orThrow(Reduct.core().parseProgram(Source.of(name, text(name))));
  }

  /** Returns the lines that {@code program} prints. */
  static List<String> output(Program program, RunOptions options) {
    List<String> lines = new ArrayList<>();
    orThrow(program.run(options, lines::add));
    return lines;
  }

  /** Returns the terms of a {@code .lam} file, which {@code check} prints in the core's syntax. */
  static List<Term> lambdaTerms(String name) {
    return output(program(name), RunOptions.DEFAULT.withVerb(Verb.CHECK)).stream()
        .map(Programs::term)
        .toList();
  }

  static Term term(String text) {
    return orThrow(Reduct.core().parse(text));
  }

  static Engine engine(String name) {
    return Engine.named(name)
        .getOrElseThrow(() -> new IllegalArgumentException("no engine " + name));
  }

  /** Returns the value of {@code term}, and throws if it has none. */
  static Term value(Evaluator evaluator, Term term) {
    Outcome outcome = evaluator.evaluate(term);
    if (outcome instanceof Outcome.Returned returned) {
      return returned.value();
    }
    throw new IllegalStateException("the benchmark ended in " + outcome);
  }

  /** Throws unless the two are equal, so that no figure is that of a wrong answer. */
  public static void require(Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new IllegalStateException("expected " + expected + ", but got " + actual);
    }
  }
}
