package dev.reduct.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.Dialect;
import dev.reduct.core.RunOptions;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;

/** The verb {@code repl}: a dialogue at the keyboard, or else on the lines of standard input. */
public final class ReplVerb {
  private ReplVerb() {}

  public static Exit perform(
      Request request, InputStream in, Terminal terminal, boolean ownsProcess) {
    boolean preloads = request.file().isDefined() || request.has(Flags.TEXT);
    Input first = preloads ? Input.of(request, in) : null;
    Language language =
        first == null || request.has(Flags.TEXT)
            ? Languages.named(request.get(Flags.SYNTAX).getOrElse(Dialect.TAPL.extension()))
            : Languages.of(request, first);
    if (!(language instanceof CoreLanguage core)) {
      throw language.wrongVerb(request);
    }
    RunOptions options = core.runOptions(request);
    Calculus calculus = Calculi.of(request);
    CoreLanguage.allowed(core.dialect(), calculus, options);
    Repl repl = new Repl(core.dialect(), calculus, options, terminal);
    language.checkFormat(request);
    terminal.open(request, "");
    if (first != null) {
      repl.load(first);
    }
    if (ownsProcess && Keyboard.converse(repl, terminal)) {
      return Exit.DONE;
    }
    new Entries(repl)
        .obeyAll(new BufferedReader(new InputStreamReader(in, UTF_8)).lines().iterator());
    return repl.exit();
  }
}
