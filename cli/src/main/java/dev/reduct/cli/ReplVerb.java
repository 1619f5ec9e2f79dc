package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.core.Dialect;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;

/** The verb {@code repl}: a dialogue at the keyboard, or else on the lines of standard input. */
final class ReplVerb {
  private ReplVerb() {}

  static Exit perform(Request request, InputStream in, Terminal terminal, boolean ownsProcess) {
    boolean preloads = request.file().isDefined() || request.has(Flag.TEXT);
    Input first = preloads ? Input.of(request, in) : null;
    Language language =
        first == null || request.has(Flag.TEXT)
            ? Languages.named(request.get(Flag.SYNTAX).getOrElse(Dialect.TAPL.extension()))
            : Languages.of(request, first);
    if (!(language instanceof CoreLanguage core)) {
      throw request.wrongVerb(language);
    }
    Repl repl = core.repl(request, terminal);
    terminal.open(Format.of(request, language), request, "");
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
