package dev.reduct.cli;

import dev.reduct.cli.repl.ReplVerb;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.cli.verb.FileVerb;
import dev.reduct.cli.verb.Grammar;
import dev.reduct.cli.verb.LanguagesVerb;
import dev.reduct.source.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine.Help.Ansi;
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
    ParseResult root = Grammar.parse(arguments);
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
    try {
      return perform(request);
    } catch (DiagnosticException malformed) {
      // The file that --language names is read before the output is opened.
      terminal.open(request, request.get(Flags.LANGUAGE).getOrElse(""));
      Exit exit = terminal.report(malformed.diagnostics());
      terminal.close();
      return exit;
    }
  }

  private Exit perform(Request request) {
    if (request.verb() == Subcommand.REPL) {
      return ReplVerb.perform(request, in, terminal, ownsProcess);
    }
    if (request.verb() == Subcommand.LANGUAGES) {
      return LanguagesVerb.perform(request, terminal);
    }
    // Java cannot tell whether its error stream is a terminal, so the launcher says so.
    if (request.verb().searches() && ownsProcess && Boolean.getBoolean("reduct.progress")) {
      return terminal.withProgress(
          "reduct " + request.verb(), () -> FileVerb.perform(request, in, terminal));
    }
    return FileVerb.perform(request, in, terminal);
  }

  private static String usage(ParseResult command) {
    return command.commandSpec().commandLine().getUsageMessage(Ansi.OFF).stripTrailing();
  }

  /** A closed pipe, as after {@code | head}, is no failure. Only the message identifies it. */
  private Exit afterFailedWrite(IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      return Exit.DONE;
    }
    terminal.complain("reduct: cannot write the results: " + reason);
    return Exit.USAGE;
  }
}
