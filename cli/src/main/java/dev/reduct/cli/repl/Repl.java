package dev.reduct.cli.repl;

import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Option;
import java.util.Set;
import java.util.stream.Stream;

/** Hands entries to a dialogue, and reports their errors. An entry that fails changes nothing. */
final class Repl {
  private static final Set<String> WAYS_OUT = Set.of("help", "quit", "exit");

  private final Dialogue dialogue;
  private final Terminal terminal;
  private Exit exit = Exit.DONE;
  private boolean isOver;

  Repl(Dialogue dialogue, Terminal terminal) {
    this.dialogue = dialogue;
    this.terminal = terminal;
  }

  Dialogue dialogue() {
    return dialogue;
  }

  Stream<ReplCommand> commands() {
    return Stream.of(ReplCommand.values()).filter(dialogue::offers);
  }

  boolean isOver() {
    return isOver;
  }

  /** Returns the exit code of the first failure, if there was one. */
  Exit exit() {
    return exit;
  }

  /** Runs commands of the language, or one command of the REPL. */
  void obey(String entry) {
    attempt(
        () -> {
          if (entry.stripLeading().startsWith(":") && isMeantAsCommand(entry)) {
            ReplCommand command = command(entry);
            obey(command, command.argumentIn(entry));
          } else {
            dialogue.run(entry);
          }
        });
    adviseOn(entry.strip().replace(";", ""));
  }

  /** A phrase may start with the name of its production, as in {@code :t_app: f x}. */
  private static boolean isMeantAsCommand(String entry) {
    return !entry.matches("(?s)\\s*:[\\w']+:.*");
  }

  private void adviseOn(String word) {
    if (WAYS_OUT.contains(word) && dialogue.words(ReplCommand.TYPE).noneMatch(word::equals)) {
      terminal.complain("The REPL's own commands start with a colon, as :help and :quit do.");
    }
  }

  void load(Input file) {
    attempt(() -> dialogue.load(Diagnostics.orThrow(file.read())));
  }

  /** Does {@code work}, and reports its failure. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (UsageException e) {
      terminal.flush();
      terminal.complain(String.valueOf(e.getMessage()));
      failed(Exit.USAGE);
    } catch (DiagnosticException e) {
      failed(terminal.report(e.diagnostics()));
    } catch (OutOfMemoryError e) {
      failed(terminal.reportFullHeap("<input>", Option.none()));
    }
    terminal.flush();
  }

  private static ReplCommand command(String entry) {
    return ReplCommand.of(entry)
        .orElseThrow(() -> new UsageException("There is no such command; :help lists them."));
  }

  private void obey(ReplCommand command, String argument) {
    if (!dialogue.offers(command)) {
      throw new UsageException(
          "%s does not apply to .%s programs.".formatted(command, dialogue.extension()));
    }
    if (command.needsArgument() && argument.isEmpty()) {
      throw new UsageException("Usage: " + command.usage());
    }
    switch (command) {
      case LOAD -> load(ownFile(argument));
      case HELP ->
          Stream.concat(dialogue.help().stream(), commands().map(ReplCommand::help))
              .forEach(terminal::print);
      case QUIT -> isOver = true;
      default -> dialogue.obey(command, argument);
    }
  }

  private Input ownFile(String name) {
    Language other =
        Languages.ofFile(name)
            .filter(it -> !it.extension().equals(dialogue.extension()))
            .orElse(null);
    if (other != null) {
      throw new UsageException(
          "This REPL reads .%s programs, not .%s programs."
              .formatted(dialogue.extension(), other.extension()));
    }
    return Input.ofFile(Input.withHome(name));
  }

  private void failed(Exit reason) {
    exit = exit == Exit.DONE ? reason : exit;
  }
}
