package dev.reduct.cli.verb;

import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Explains what picocli could not parse: the problem on one line, and advice on the next. */
final class Mistakes {
  private Mistakes() {}

  static UsageException explain(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String help = "Try `" + command.qualifiedName() + " --help`.";
    return new UsageException(
        switch (mistake) {
          case UnmatchedArgumentException it ->
              problem(it, command) + "\n" + advice(it, command, help);
          case MissingParameterException it
              when it.getMissing().getFirst() instanceof OptionSpec option ->
              option.longestName() + " lacks its " + option.paramLabel() + "\n" + help;
          default -> mistake.getMessage() + "\n" + help;
        });
  }

  private static String problem(UnmatchedArgumentException mistake, CommandSpec command) {
    String word = "`" + mistake.getUnmatched().getFirst() + "`";
    if (mistake.isUnknownOption()) {
      return "there is no option " + word + " here";
    }
    if (command.parent() == null) {
      return "expected a verb, such as `run`, but found " + word;
    }
    return command.positionalParameters().isEmpty()
        ? "expected no argument, but found " + word
        : "expected one file, but also found " + word;
  }

  private static String advice(
      UnmatchedArgumentException mistake, CommandSpec command, String help) {
    String word = mistake.getUnmatched().getFirst();
    if (command.parent() == null && Languages.ofFile(word).isPresent()) {
      Subcommand verb = Languages.ofFile(word).get().verbs().getFirst();
      return "Did you mean `reduct " + verb + " " + word + "`?";
    }
    return word.equals("help") || mistake.getSuggestions().isEmpty()
        ? help
        : "Did you mean " + String.join(" or ", mistake.getSuggestions()) + "?";
  }
}
