package dev.reduct.cli;

import static dev.reduct.cli.ChoreographyLanguage.AT;
import static dev.reduct.cli.ChoreographyLanguage.CAPACITY;
import static dev.reduct.cli.ChoreographyLanguage.INPUT;
import static dev.reduct.cli.ChoreographyLanguage.PROJECTED;
import static dev.reduct.cli.ChoreographyLanguage.STEPS;
import static dev.reduct.cli.Flag.ENGINE;
import static dev.reduct.cli.Flag.FUEL;
import static dev.reduct.cli.Flag.INTERLEAVE;
import static dev.reduct.cli.Flag.LANGUAGE;
import static dev.reduct.cli.Flag.MAX_ALLOCATION;
import static dev.reduct.cli.Flag.MAX_STACK;
import static dev.reduct.cli.Flag.MAX_STATES;
import static dev.reduct.cli.Flag.SEED;
import static dev.reduct.cli.Flag.STATS;
import static dev.reduct.cli.Flag.STORE;
import static dev.reduct.cli.Flag.STRATEGY;
import static dev.reduct.cli.Flag.STRICT;
import static dev.reduct.cli.Flag.SYNTAX;
import static dev.reduct.cli.Flag.TAKE;
import static dev.reduct.cli.Flag.TEXT;
import static dev.reduct.cli.Flag.TIMEOUT;
import static dev.reduct.cli.Flag.UNTYPED;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The verbs. Their grammar is built by hand, since reading annotations would slow every start. */
enum Subcommand {
  RUN("Check and evaluate each command, and print its result.", "examples/tour.f"),
  CHECK("Check each command, and evaluate nothing.", "--syntax f -e 'lambda n:Nat. iszero n;'"),
  TRACE("Run, and print every step with its rules.", "--format html examples/tour.f > steps.html"),
  DERIVE(
      "Check, and print the derivation of each term and query.",
      "--format latex examples/tour.f > trees.tex"),
  NORMALIZE("Run in normal order, under binders too.", "--syntax lam -e '(\\x y. x) a'"),
  PROJECT(
      "Print what each location of a choreography does.",
      "--at Seller examples/choreography/bookseller.pir"),
  AMEND(
      "Print the selections that a choreography lacks.",
      "--syntax pir -e 'main := if A.true then B.1 else B.2'"),
  EXPLORE(
      "Visit every reachable state, and print each way to end.",
      "--format dot examples/binary.sess | dot -Tsvg > graph.svg"),
  HUNT("Look for counterexamples to the soundness of changed rules.", "examples/problem-6a.rules"),
  BENCH(
      "Time the program on each engine, under each strategy.", "--strategy value examples/tour.f"),
  REPL("Read commands one by one, after those of FILE, if it is given.", "--syntax labt"),
  COMPLETION(
      "Print a script that completes this command in bash and zsh.",
      "> reduct.bash && source reduct.bash");

  private static final List<Flag<?>> FLAGS =
      List.of(
          TEXT,
          SYNTAX,
          LANGUAGE,
          STRATEGY,
          ENGINE,
          STORE,
          UNTYPED,
          SEED,
          INTERLEAVE,
          STRICT,
          STATS,
          TAKE,
          Flag.FORMAT,
          Flag.WIDTH,
          ChoreographyLanguage.AMEND,
          PROJECTED,
          CAPACITY,
          AT,
          STEPS,
          INPUT,
          RulesLanguage.TRIALS,
          RulesLanguage.LIST,
          FUEL,
          TIMEOUT,
          MAX_STACK,
          MAX_ALLOCATION,
          MAX_STATES);

  private final String description;
  private final String example;

  Subcommand(String description, String example) {
    this.description = description;
    this.example = example;
  }

  /** Returns as much of the command's grammar as {@code arguments} need, which saves time. */
  static CommandSpec grammarFor(List<String> arguments) {
    for (Subcommand verb : values()) {
      if (verb != COMPLETION && arguments.indexOf(verb.toString()) == 0) {
        return grammarOf(verb);
      }
    }
    return grammarOf(values());
  }

  private static CommandSpec grammarOf(Subcommand... verbs) {
    CommandSpec root = CommandSpec.create().name("reduct").addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    root.usageMessage()
        .customSynopsis("reduct VERB [options] FILE")
        .description("Runs programs of " + Languages.extensions() + " files.")
        .commandListHeading("Verbs:%n")
        .footer(
            "`reduct VERB --help` lists the options.",
            "Exit codes: 0 done, 1 rejected, 2 usage or an unreadable file, 3 a limit.");
    for (Subcommand verb : verbs) {
      root.addSubcommand(verb.toString(), verb.grammar());
    }
    return root;
  }

  /** Tells whether the verb may be silent for long, so that it should show progress. */
  boolean searches() {
    return this == EXPLORE || this == BENCH || this == HUNT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private CommandSpec grammar() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    spec.usageMessage().description(description).abbreviateSynopsis(true).sortOptions(false);
    spec.usageMessage().footerHeading("Example:%n").footer("  reduct " + this + " " + example);
    if (this == COMPLETION) {
      return spec.addOption(help());
    }
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .type(File.class)
            .paramLabel("FILE")
            .description("The program; - reads standard input.")
            .build());
    // An option that does not fit is read too, so that its language can say what is wrong.
    Set<String> fitting = new HashSet<>();
    for (Flag<?> flag : flags()) {
      fitting.add(flag.name());
    }
    for (Flag<?> flag : FLAGS) {
      spec.addOption(worded(flag).grammar(!fitting.contains(flag.name())));
    }
    return spec.addOption(help());
  }

  /** Returns the options that change what this verb does, for some language. */
  private List<Flag<?>> flags() {
    List<Flag<?>> flags = new ArrayList<>(List.of(TEXT, SYNTAX, Flag.FORMAT, Flag.WIDTH, TIMEOUT));
    List<Flag<?>> evaluation = List.of(LANGUAGE, STRATEGY, ENGINE, FUEL, MAX_STACK, MAX_ALLOCATION);
    List<Flag<?>> processes =
        List.of(UNTYPED, INTERLEAVE, STRICT, TAKE, ChoreographyLanguage.AMEND, INPUT);
    switch (this) {
      case RUN, BENCH, TRACE, EXPLORE -> {
        flags.addAll(evaluation);
        flags.addAll(processes);
      }
      case NORMALIZE, REPL -> flags.addAll(evaluation);
      default -> {}
    }
    flags.addAll(
        switch (this) {
          case RUN -> List.of(STORE, STATS, SEED, PROJECTED, CAPACITY);
          case BENCH -> List.of(SEED, PROJECTED, CAPACITY);
          case TRACE -> List.of(STORE, STATS, SEED, AT, STEPS);
          case EXPLORE -> List.of(STATS, MAX_STATES);
          case CHECK, DERIVE -> List.of(LANGUAGE, UNTYPED, ChoreographyLanguage.AMEND);
          case NORMALIZE -> List.of(STORE);
          case PROJECT -> List.of(ChoreographyLanguage.AMEND, AT);
          case HUNT -> List.of(SEED, RulesLanguage.TRIALS, RulesLanguage.LIST, FUEL);
          case AMEND, REPL, COMPLETION -> List.of();
        });
    if (this == EXPLORE) {
      // It takes every order of reduction, by substitution.
      flags.removeAll(List.of(STRATEGY, ENGINE));
    }
    return flags;
  }

  private Flag<?> worded(Flag<?> flag) {
    if (flag == SYNTAX) {
      return SYNTAX.offering("Read the program as a file with this extension", extensions());
    }
    return flag == Flag.FORMAT ? formatFlag() : flag;
  }

  /** Returns the extensions of the languages that have this verb. */
  private List<String> extensions() {
    return switch (this) {
      case RUN, CHECK, BENCH -> List.of("f", "labt", "lam", "sess", "pir", "mcalc");
      case TRACE, EXPLORE -> List.of("f", "lam", "sess", "pir", "mcalc");
      case DERIVE -> List.of("f", "sess", "pir", "mcalc");
      case NORMALIZE -> List.of("f", "lam");
      case REPL -> List.of("f", "labt", "lam");
      case PROJECT, AMEND -> List.of("pir");
      case HUNT -> List.of("rules");
      case COMPLETION -> List.of();
    };
  }

  private Flag<Format> formatFlag() {
    List<Format> formats = new ArrayList<>(Format.suiting(this));
    if (this == TRACE) {
      formats.add(Format.MERMAID);
    }
    return Flag.FORMAT.offering("The form of the output", formats);
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Print this help.")
        .build();
  }
}
