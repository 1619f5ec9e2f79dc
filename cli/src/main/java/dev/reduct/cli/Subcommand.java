package dev.reduct.cli;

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

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The verbs. Their grammar is built by hand, since reading annotations would slow every start. */
enum Subcommand {
  RUN("Check and evaluate each command, and print its result."),
  CHECK("Check each command, and evaluate nothing."),
  TRACE("Run, and print every step with its rules."),
  DERIVE("Check, and print the derivation of each term and query."),
  PROJECT("Print what each location of a choreography does."),
  AMEND("Print the selections that a choreography lacks."),
  EXPLORE("Visit every reachable state, and print each way to end."),
  HUNT("Look for counterexamples to soundness under the changes in a .rules file."),
  BENCH("Time the program on each engine, under each strategy."),
  NORMALIZE("Run in normal order, under binders too.");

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
          ChoreographyLanguage.PROJECTED,
          ChoreographyLanguage.CAPACITY,
          ChoreographyLanguage.AT,
          ChoreographyLanguage.STEPS,
          ChoreographyLanguage.INPUT,
          RulesLanguage.TRIALS,
          RulesLanguage.LIST,
          FUEL,
          TIMEOUT,
          MAX_STACK,
          MAX_ALLOCATION,
          MAX_STATES);

  private final String description;

  Subcommand(String description) {
    this.description = description;
  }

  /** Returns the grammar of the whole command. */
  static CommandSpec grammarOfAll() {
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
    for (Subcommand verb : values()) {
      root.addSubcommand(verb.toString(), verb.grammar());
    }
    return root;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private CommandSpec grammar() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    spec.usageMessage().description(description).abbreviateSynopsis(true).sortOptions(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .type(String.class)
            .paramLabel("FILE")
            .description("The program; - reads standard input.")
            .build());
    FLAGS.forEach(flag -> spec.addOption(flag.grammar()));
    return spec.addOption(help());
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Print this help.")
        .build();
  }
}
