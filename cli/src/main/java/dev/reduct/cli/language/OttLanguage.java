package dev.reduct.cli.language;

import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import java.util.List;

/** The definition of a language, in Ott's notation. */
final class OttLanguage extends Language {
  static final String EXTENSION = "ott";

  OttLanguage() {
    super(EXTENSION);
  }

  @Override
  public List<Subcommand> verbs() {
    return List.of(Subcommand.CHECK, Subcommand.HUNT, Subcommand.REPL);
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return verb == Subcommand.HUNT ? List.of(Flags.SEED, Flags.TRIALS, Flags.THEOREM) : List.of();
  }

  @Override
  Task prepare(Request request) {
    checkVerb(request);
    checkOptions(request);
    if (request.verb() == Subcommand.HUNT) {
      refuse(request, Flags.MAX_STACK, Flags.MAX_ALLOCATION, Flags.MAX_STATES);
      return new DefinitionHunt(request, RulesLanguage.trials(request));
    }
    return (source, terminal) -> {
      dev.reduct.language.Language defined = Definitions.read(source);
      terminal.print("rules " + defined.rules().size());
      defined.summary().forEach(terminal::print);
      defined.warnings().forEach(terminal::warn);
      terminal.emit(
          () ->
              new Event("result")
                  .with("rules", defined.rules().size())
                  .with("typed", defined.isTyped())
                  .with("runnable", defined.isRunnable()));
      return Exit.DONE;
    };
  }
}
