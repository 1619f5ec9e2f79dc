package dev.reduct.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Definitions;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.language.Languages;
import dev.reduct.cli.language.TermsLanguage;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.Dialect;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/** The verb {@code repl}: a dialogue at the keyboard, or else on the lines of standard input. */
public final class ReplVerb {
  private ReplVerb() {}

  public static Exit perform(
      Request request, InputStream in, Terminal terminal, boolean ownsProcess) {
    boolean preloads = request.file().isDefined() || request.has(Flags.TEXT);
    Input first = preloads ? Input.of(request, in) : null;
    boolean isDefined = request.get(Flags.LANGUAGE).exists(Definitions::isOne);
    String usual = isDefined ? TermsLanguage.EXTENSION : Dialect.TAPL.extension();
    Language language =
        first == null || request.has(Flags.TEXT)
            ? Languages.named(request.get(Flags.SYNTAX).getOrElse(usual))
            : Languages.of(request, first);
    if (!language.verbs().contains(Subcommand.REPL)) {
      throw language.wrongVerb(request);
    }
    Repl repl =
        language instanceof CoreLanguage core
            ? ofCore(core, first, request, terminal)
            : ofDefinition(language, first, request, terminal);
    if (ownsProcess && Keyboard.converse(repl, terminal)) {
      return Exit.DONE;
    }
    new Entries(repl)
        .obeyAll(new BufferedReader(new InputStreamReader(in, UTF_8)).lines().iterator());
    return repl.exit();
  }

  private static Repl ofCore(
      CoreLanguage core, @Nullable Input first, Request request, Terminal terminal) {
    RunOptions options = core.runOptions(request);
    Calculus calculus = Calculi.of(request);
    CoreLanguage.allowed(core.dialect(), calculus, options);
    core.checkFormat(request);
    RunOptions others = core.runOptions(request.without(Flags.ENGINE));
    Repl repl =
        new Repl(
            new CoreDialogue(core.dialect(), calculus, others, options.engine(), terminal),
            terminal);
    terminal.open(request, "");
    if (first != null) {
      repl.load(first);
    }
    return repl;
  }

  /** The first file is the definition itself, or phrases, which may name it. */
  private static Repl ofDefinition(
      Language language, @Nullable Input first, Request request, Terminal terminal) {
    language.checkOptions(request);
    language.checkFormat(request);
    Source file = first == null ? Source.of("<input>", "") : Diagnostics.orThrow(first.read());
    boolean hasPhrases = language instanceof TermsLanguage;
    Source definition =
        hasPhrases ? Definitions.of(request).getOrElse(() -> Definitions.declaredBy(file)) : file;
    Repl repl = new Repl(new PhraseDialogue(definition, request, terminal), terminal);
    terminal.open(request, "");
    if (hasPhrases) {
      repl.attempt(() -> repl.dialogue().load(file));
    }
    return repl;
  }
}
