package dev.reduct.cli.verb;

import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Deadline;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.InputStream;
import java.util.function.Supplier;

/** Does a verb on one program: reads it, hands it to its language, and enforces the timeout. */
public final class FileVerb {
  private FileVerb() {}

  public static Exit perform(Request request, InputStream in, Terminal terminal) {
    Input input = Input.of(request, in);
    Language language = Languages.of(request, input);
    Language.Task task =
        request.verb() == Subcommand.BENCH ? Bench.task(language, request) : language.task(request);
    language.checkFormat(request);
    Supplier<Exit> work =
        () -> {
          Either<Diagnostics, Source> source;
          try {
            source = input.read();
          } catch (OutOfMemoryError e) {
            terminal.open(request, input.name());
            throw e;
          }
          // Opened after the read, so that an unreadable file leaves the output empty.
          terminal.open(request, input.name());
          return source.fold(terminal::report, text -> task.perform(text, terminal));
        };
    Exit exit;
    try {
      // `bench` runs the program many times, and each run has the timeout.
      exit =
          request.has(Flags.TIMEOUT) && request.verb() != Subcommand.BENCH
              ? Deadline.enforce(request.limits().timeout(), input.name(), terminal, work)
              : work.get();
    } catch (OutOfMemoryError e) {
      exit = terminal.reportFullHeap(input.name(), Option.none());
    }
    terminal.close();
    return exit;
  }
}
