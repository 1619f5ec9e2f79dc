package dev.reduct.benchmarks.compare;

import static dev.reduct.benchmarks.Programs.name;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.benchmarks.Programs;
import dev.reduct.language.Language;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The command {@code benchmarks/run mutants [--sample N] [--seed N] [NAME...]}. It prints each
 * mutant of a shipped language that no hunt refutes, for a reader to judge, since many are sound.
 * It exits with 1 if a language is refuted as it stands.
 */
public final class Mutants {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Mutants() {}

  public static void main(String[] arguments) {
    List<String> names = new ArrayList<>(List.of(arguments));
    int sample = take(names, "--sample", Integer.MAX_VALUE);
    int seed = take(names, "--seed", 0);
    List<Source> sources = Programs.sourcesIn(Programs.HOME.resolve("../languages"), ".ott");
    List<String> known = sources.stream().map(Programs::name).toList();
    if (!known.containsAll(names)) {
      fail(2, "the languages are " + String.join(", ", known));
    }
    List<Mutant> mutants = new ArrayList<>();
    for (Source source : sources) {
      if (names.isEmpty() || names.contains(name(source))) {
        mutants.addAll(mutantsOf(source, seed));
      }
    }
    Collections.shuffle(mutants, new Random(seed));
    hunt(mutants.subList(0, Math.min(sample, mutants.size())), seed);
    System.out.printf("There are %d mutants in all.%n", mutants.size());
  }

  /** Hunts the language itself first, as a false theorem would refute each of its mutants. */
  private static List<Mutant> mutantsOf(Source source, int seed) {
    List<Source> imports = new ArrayList<>();
    Resolver recorder =
        (importer, path) -> {
          imports.add(Resolver.files().resolve(importer, path));
          return imports.getLast();
        };
    Chase chase = Chase.of(orThrow(Reduct.language(source, recorder)), seed, PATIENCE);
    if (chase.isRefuted()) {
      fail(1, name(source) + " is refuted as it stands:\n" + chase.findings());
    }
    return Mutant.allOf(source, imports);
  }

  private static void hunt(List<Mutant> mutants, int seed) {
    int loaded = 0;
    int refuted = 0;
    for (Mutant mutant : mutants) {
      for (Language language : Reduct.language(mutant.source(), Resolver.files())) {
        loaded++;
        Chase chase = Chase.of(language, seed, PATIENCE);
        if (chase.isRefuted()) {
          refuted++;
        } else {
          System.out.printf(
              "%s, %s (%d trials)%n  %s%n",
              name(mutant.source()), mutant.change(), chase.tried(), mutant.rule());
        }
      }
    }
    System.out.printf(
        "%nOf %d mutants, %d are refuted in %d s, %d survive, and %d do not load.%n",
        mutants.size(), refuted, PATIENCE.toSeconds(), loaded - refuted, mutants.size() - loaded);
  }

  /** Removes an option from the arguments, and returns its value. */
  private static int take(List<String> arguments, String option, int otherwise) {
    int at = arguments.indexOf(option);
    if (at < 0) {
      return otherwise;
    }
    arguments.remove(at);
    if (at == arguments.size() || !arguments.get(at).matches("\\d{1,9}")) {
      fail(2, option + " takes a number");
    }
    return Integer.parseInt(arguments.remove(at));
  }

  private static void fail(int status, String message) {
    System.err.println(message);
    System.exit(status);
  }
}
