package dev.reduct.cli.repl;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Verb;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dialogue with the core calculus. An entry that fails leaves the definitions as they were. */
final class Repl {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_']*");

  private static final Set<String> WAYS_OUT = Set.of("help", "quit", "exit");

  private final Dialect dialect;
  private final Terminal terminal;
  private final SortedSet<String> names = new TreeSet<>();
  private Calculus calculus;
  private RunOptions options;
  private @Nullable Stepping stepping;
  private Exit exit = Exit.DONE;
  private boolean isOver;

  Repl(Dialect dialect, Calculus calculus, RunOptions options, Terminal terminal) {
    this.dialect = dialect;
    this.calculus = calculus;
    this.options = options;
    this.terminal = terminal;
  }

  Dialect dialect() {
    return dialect;
  }

  /** Returns the identifiers of the accepted commands, for tab completion. */
  Set<String> names() {
    return names;
  }

  boolean isOver() {
    return isOver;
  }

  /** Returns the exit code of the first failure, if there was one. */
  Exit exit() {
    return exit;
  }

  Either<Diagnostics, Program> parse(String text) {
    return calculus.parseProgram(dialect, Source.of("<input>", text));
  }

  /** Runs commands of the language, or one command of the REPL. */
  void obey(String entry) {
    attempt(
        () -> {
          if (entry.stripLeading().startsWith(":")) {
            ReplCommand command = command(entry);
            obey(command, command.argumentIn(entry));
          } else {
            run(Verb.RUN, entry);
            adviseOn(entry.strip().replace(";", ""));
          }
        });
  }

  private void adviseOn(String word) {
    if (WAYS_OUT.contains(word) && !names.contains(word)) {
      terminal.complain("The REPL's own commands start with a colon, as :help and :quit do.");
    }
  }

  void load(Input file) {
    attempt(
        () ->
            file.read()
                .flatMap(source -> calculus.parseProgram(dialect, source))
                .peekLeft(this::report)
                .forEach(program -> run(program, options)));
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (UsageException e) {
      terminal.flush();
      terminal.complain(String.valueOf(e.getMessage()));
      failed(Exit.USAGE);
    } catch (DiagnosticException e) {
      report(e.diagnostics());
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
    if (!command.appliesTo(dialect)) {
      throw new UsageException(command + " does not apply to " + dialect + " programs.");
    }
    if (command.needsArgument() && argument.isEmpty()) {
      throw new UsageException("Usage: " + command.usage());
    }
    switch (command) {
      case TYPE -> show(Verb.CHECK, argument);
      case DERIVE -> show(Verb.DERIVE, argument);
      case TRACE -> run(Verb.TRACE, argument);
      case STEP -> step(argument);
      case LOAD -> load(ownFile(argument));
      case STRATEGY -> strategy(argument);
      case LANGUAGE -> language(argument);
      case HELP -> help();
      case QUIT -> isOver = true;
    }
  }

  private Input ownFile(String name) {
    Language other =
        Languages.ofFile(name)
            .filter(it -> !it.extension().equals(dialect.extension()))
            .orElse(null);
    if (other != null) {
      throw new UsageException(
          "This REPL reads %s programs, not .%s programs.".formatted(dialect, other.extension()));
    }
    return Input.ofFile(Input.withHome(name));
  }

  private void help() {
    if (dialect == Dialect.LABT) {
      terminal.print(ReplCommand.help("load TERM;", "Check a term, and make it the current one."));
      terminal.print(ReplCommand.help("step [TERM];", "Take one step of it."));
      terminal.print(ReplCommand.help("eval [TERM];", "Evaluate it."));
    }
    ReplCommand.applyingTo(dialect).map(ReplCommand::help).forEach(terminal::print);
  }

  private void run(Verb verb, String text) {
    RunOptions chosen = allowed(options.withVerb(verb));
    parseEntry(text).forEach(program -> run(program, chosen));
  }

  private void run(Program program, RunOptions chosen) {
    program
        .show(chosen, terminal.display())
        .forEach(result -> result.peekLeft(this::report).forEach(this::keep));
  }

  private void keep(CommandResult result) {
    calculus = result.calculus();
    NAME.matcher(result.span().text()).results().forEach(name -> names.add(name.group()));
    terminal.flush();
  }

  /** Does as {@link #run}, but keeps nothing: a definition that is only checked has no value. */
  private void show(Verb verb, String text) {
    RunOptions chosen = allowed(options.withVerb(verb));
    parseEntry(text)
        .forEach(it -> it.show(chosen, terminal.display()).forEach(r -> r.peekLeft(this::report)));
  }

  private void step(String term) {
    if (dialect == Dialect.LABT) {
      run(Verb.RUN, "step " + term);
      return;
    }
    if (!term.isEmpty()) {
      RunOptions tracing = allowed(options.withVerb(Verb.TRACE));
      stepping = parseEntry(term).map(program -> new Stepping(program, tracing)).getOrNull();
    } else if (stepping == null || stepping.isOver()) {
      throw new UsageException("There is nothing to step; start with `:step TERM`.");
    }
    if (stepping != null) {
      stepping.next().peekLeft(this::report).forEach(lines -> lines.forEach(terminal::print));
    }
  }

  private void strategy(String name) {
    if (!name.isEmpty()) {
      options = allowed(options.withStrategy(Flags.STRATEGY.read(":strategy", name)));
    }
    Strategy usual = dialect == Dialect.LAM ? Strategy.NORMAL_ORDER : Strategy.CALL_BY_VALUE;
    boolean isByRules =
        CoreLanguage.objection(dialect, calculus, RunOptions.DEFAULT.withStrategy(usual))
            .isDefined();
    terminal.print(
        "strategy " + (isByRules ? "of the changed rules" : options.strategy().getOrElse(usual)));
  }

  private void language(String name) {
    if (!name.isEmpty()) {
      Calculus other = Calculi.named(":language", name);
      options = CoreLanguage.allowed(dialect, other, options);
      calculus = other;
      names.clear();
      stepping = null;
    }
    terminal.print("language " + calculus + (name.isEmpty() ? "" : ", with no definitions"));
  }

  /** Returns the program, if there is one. Its last semicolon may be left out. */
  private Option<Program> parseEntry(String text) {
    Either<Diagnostics, Program> asTyped = parse(text);
    return asTyped
        .orElse(() -> parse(text + "\n;").mapLeft(ignored -> asTyped.getLeft()))
        .peekLeft(this::report)
        .toOption();
  }

  private RunOptions allowed(RunOptions wanted) {
    return CoreLanguage.allowed(dialect, calculus, wanted);
  }

  private void report(Diagnostics diagnostics) {
    failed(terminal.report(diagnostics));
  }

  private void failed(Exit reason) {
    exit = exit == Exit.DONE ? reason : exit;
  }
}
