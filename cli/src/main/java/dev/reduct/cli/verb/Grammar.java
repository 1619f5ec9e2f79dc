package dev.reduct.cli.verb;

import dev.reduct.Reduct;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import io.vavr.control.Option;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The grammar and help of the command, for picocli. It is built by hand, since reading annotations
 * would slow every start.
 */
public final class Grammar {
  private Grammar() {}

  /** Parses {@code arguments}, or throws a {@link UsageException} that explains the mistake. */
  public static ParseResult parse(List<String> arguments) {
    try {
      return new CommandLine(root(verbsNeededBy(arguments)))
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw Mistakes.explain(e);
    }
  }

  /** Building the grammar of just one verb saves time. */
  private static List<Subcommand> verbsNeededBy(List<String> arguments) {
    Option<Subcommand> verb = Subcommand.starting(arguments);
    return verb.isDefined() ? List.of(verb.get()) : List.of(Subcommand.values());
  }

  private static CommandSpec root(List<Subcommand> verbs) {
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
      root.addSubcommand(verb.toString(), command(verb));
    }
    return root;
  }

  private static CommandSpec command(Subcommand verb) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(verb);
    spec.usageMessage().description(verb.description).abbreviateSynopsis(true).sortOptions(false);
    spec.usageMessage().footerHeading("Example:%n").footer("  reduct " + verb + " " + verb.example);
    if (verb == Subcommand.COMPLETION) {
      return spec.addOption(help());
    }
    PositionalParamSpec.Builder operand = PositionalParamSpec.builder().index("0").arity("0..1");
    if (verb == Subcommand.LANGUAGES) {
      operand.type(String.class).paramLabel("NAME").description("A language of the list.");
      return spec.addPositional(operand.completionCandidates(Reduct.shippedNames()).build())
          .addOption(help());
    }
    operand.type(File.class).paramLabel("FILE").description("The program; - reads standard input.");
    spec.addPositional(operand.build());
    List<Flag<?>> listed = effectiveIn(verb);
    // The other options are hidden, but parsed, so that the language can say why they do not fit.
    for (Flag<?> flag : Flags.ALL) {
      spec.addOption(option(withChoicesOf(verb, flag), !listed.contains(flag)));
    }
    return spec.addOption(help());
  }

  /** Returns the options that change what {@code verb} does, for some language. */
  private static List<Flag<?>> effectiveIn(Subcommand verb) {
    List<Flag<?>> flags = new ArrayList<>(Flags.GENERAL);
    flags.addAll(
        switch (verb) {
          case RUN, BENCH, TRACE, NORMALIZE, REPL ->
              List.of(Flags.FUEL, Flags.MAX_STACK, Flags.MAX_ALLOCATION);
          case EXPLORE -> Flags.LIMITS;
          case HUNT -> List.of(Flags.FUEL);
          case CHECK, DERIVE, PROJECT, AMEND, LANGUAGES, COMPLETION -> List.of();
        });
    for (Language language : Languages.having(verb)) {
      flags.addAll(language.options(verb));
    }
    // These are accepted, but the verb makes them pointless.
    switch (verb) {
      case EXPLORE -> flags.removeAll(List.of(Flags.STRATEGY, Flags.ENGINE));
      case BENCH -> flags.removeAll(List.of(Flags.STATS));
      case AMEND -> flags.remove(Flags.AMEND);
      default -> {}
    }
    return flags;
  }

  private static Flag<?> withChoicesOf(Subcommand verb, Flag<?> flag) {
    if (verb == Subcommand.BENCH && (flag == Flags.STRATEGY || flag == Flags.ENGINE)) {
      return flag == Flags.STRATEGY ? Flags.STRATEGIES : Flags.ENGINES;
    }
    if (flag == Flags.SYNTAX) {
      List<String> extensions = Languages.having(verb).stream().map(Language::extension).toList();
      return Flags.SYNTAX.offering("Read the program as a file with this extension", extensions);
    }
    if (flag == Flags.FORMAT) {
      List<Format> formats =
          Languages.having(verb).stream()
              .flatMap(it -> it.formats(verb).stream())
              .distinct()
              .toList();
      return Flags.FORMAT.offering("The form of the output", formats);
    }
    return flag;
  }

  private static OptionSpec option(Flag<?> flag, boolean isHidden) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.name()).description(flag.description()).hidden(isHidden);
    if (!flag.choices().isEmpty()) {
      option.completionCandidates(flag.choices());
    }
    return (flag.label().isEmpty() ? option : option.type(String.class).paramLabel(flag.label()))
        .build();
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Print this help.")
        .build();
  }
}
