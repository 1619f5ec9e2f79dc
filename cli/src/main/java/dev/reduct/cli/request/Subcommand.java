package dev.reduct.cli.request;

import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;

/** The verbs, each with its description and its example for the help. */
public enum Subcommand {
  RUN("Check and evaluate each command, and print its result.", "examples/tour.f"),
  CHECK("Check each command, and evaluate nothing.", "--syntax f -e 'lambda n:Nat. iszero n;'"),
  TRACE("Run, and print every step with its rules.", "--format html examples/tour.f > steps.html"),
  DERIVE(
      "Print the derivation of each typing and query; with a strategy, of each run.",
      "--format latex examples/tour.f > trees.tex"),
  NORMALIZE("Run under binders too, by default in normal order.", "--syntax lam -e '(\\x y. x) a'"),
  PROJECT(
      "Print what each location of a choreography does.",
      "--at Seller examples/choreography/bookseller.pir"),
  AMEND(
      "Print the selections that a choreography lacks.",
      "--syntax pir -e 'main := if A.true then B.1 else B.2'"),
  EXPLORE(
      "Visit every reachable state, and print each way to end.",
      "--format dot examples/binary.sess | dot -Tsvg > graph.svg"),
  HUNT(
      "Look for counterexamples to the theorems of a definition, or of changed rules.",
      "examples/problem-6a.rules"),
  BENCH(
      "Time strategies, engines and machines on a program, and compare their results.",
      "--sizes 2,4,8 --format html examples/strategies/reuse.lam > chart.html"),
  REPL("Read commands one by one, after those of FILE, if it is given.", "--syntax labt"),
  LANGUAGES(
      "List the languages that Reduct ships, or print the definition of one.", "pcf > mine.ott"),
  COMPLETION(
      "Print a script that completes this command in bash and zsh.",
      "> reduct.bash && source reduct.bash");

  public final String description;
  public final String example;

  Subcommand(String description, String example) {
    this.description = description;
    this.example = example;
  }

  /** Returns the verb that {@code arguments} start with, if it is one that takes a file. */
  public static Option<Subcommand> starting(List<String> arguments) {
    for (Subcommand verb : values()) {
      if (verb != COMPLETION && arguments.indexOf(verb.toString()) == 0) {
        return Option.some(verb);
      }
    }
    return Option.none();
  }

  /** Tells whether the verb may be silent for long, so that it should show progress. */
  public boolean searches() {
    return this == EXPLORE || this == BENCH || this == HUNT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
