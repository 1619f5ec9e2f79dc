package dev.reduct.cli;

import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code reduct} command on streams of the caller's choice, so that it can run in process. */
public final class Cli {
  private final InputStream in;
  private final Terminal terminal;
  private final boolean ownsProcess;

  public Cli(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, false);
  }

  /** If the streams are the process's own, the command may use its terminal too. */
  Cli(InputStream in, OutputStream out, OutputStream err, boolean ownsProcess) {
    this.ownsProcess = ownsProcess;
    this.in = in;
    this.terminal = new Terminal(out, err);
  }

  /** Does what {@code arguments} ask for, and returns the exit code. */
  public int run(List<String> arguments) {
    try {
      Exit exit = Request.withoutOptions(arguments).fold(() -> obey(arguments), this::obey);
      terminal.flush();
      return exit.code;
    } catch (UsageException e) {
      terminal.complain("reduct: " + e.getMessage());
      return Exit.USAGE.code;
    } catch (UncheckedIOException e) {
      return afterFailedWrite(Objects.requireNonNull(e.getCause())).code;
    }
  }

  private Exit obey(List<String> arguments) {
    ParseResult root = parse(arguments);
    ParseResult verb = root.hasSubcommand() ? root.subcommand() : root;
    if (root.isVersionHelpRequested()) {
      String version = Cli.class.getPackage().getImplementationVersion();
      terminal.print("reduct " + Objects.requireNonNullElse(version, "(not packaged)"));
      return Exit.DONE;
    }
    if (root.isUsageHelpRequested() || verb.isUsageHelpRequested()) {
      terminal.print(usage(verb));
      return Exit.DONE;
    }
    if (!root.hasSubcommand()) {
      terminal.complain(usage(root));
      return Exit.USAGE;
    }
    Request request = Request.of(verb);
    if (request.verb() == Subcommand.COMPLETION) {
      terminal.print(AutoComplete.bash("reduct", root.commandSpec().commandLine()));
      return Exit.DONE;
    }
    return obey(request);
  }

  private Exit obey(Request request) {
    if (request.verb() == Subcommand.REPL) {
      return ReplVerb.perform(request, in, terminal, ownsProcess);
    }
    // Java cannot tell whether its error stream is a terminal, so the launcher says so.
    if (request.verb().searches() && ownsProcess && Boolean.getBoolean("reduct.progress")) {
      return terminal.withProgress("reduct " + request.verb(), () -> perform(request));
    }
    return perform(request);
  }

  private Exit perform(Request request) {
    Input input = Input.of(request, in);
    Language language = Languages.of(request, input);
    Language.Task task =
        request.verb() == Subcommand.BENCH && !(language instanceof CoreLanguage)
            ? BenchTable.ofRun(language.prepare(request.withVerb(Subcommand.RUN)))
            : language.prepare(request);
    Format format = Format.of(request, language);
    Supplier<Exit> work =
        () -> {
          Either<Diagnostics, Source> source;
          try {
            source = input.read();
          } catch (OutOfMemoryError e) {
            terminal.open(format, request, input.name());
            throw e;
          }
          // Only now, so that an unreadable file leaves the output empty.
          terminal.open(format, request, input.name());
          return source.fold(terminal::report, text -> task.perform(text, terminal));
        };
    Exit exit;
    try {
      // `bench` runs the program many times, and each run has the timeout.
      exit =
          request.has(Flag.TIMEOUT) && request.verb() != Subcommand.BENCH
              ? Deadline.enforce(request.limits().timeout(), input.name(), terminal, work)
              : work.get();
    } catch (OutOfMemoryError e) {
      exit = terminal.reportFullHeap(input.name(), Option.none());
    }
    terminal.display().close();
    return exit;
  }

  private static ParseResult parse(List<String> arguments) {
    try {
      return new CommandLine(Subcommand.grammarFor(arguments))
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw Mistakes.explain(e);
    }
  }

  private static String usage(ParseResult command) {
    return command.commandSpec().commandLine().getUsageMessage(Ansi.OFF).stripTrailing();
  }

  /** A reader that has seen enough is no failure. Java tells that case only by its message. */
  private Exit afterFailedWrite(IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      return Exit.DONE;
    }
    terminal.complain("reduct: cannot write the results: " + reason);
    return Exit.USAGE;
  }
}
