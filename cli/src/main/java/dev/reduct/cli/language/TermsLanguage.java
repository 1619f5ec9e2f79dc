package dev.reduct.cli.language;

import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Phrases of a language that a definition describes. */
public final class TermsLanguage extends Language {
  public static final String EXTENSION = "terms";

  TermsLanguage() {
    super(EXTENSION);
  }

  @Override
  public List<Subcommand> verbs() {
    return Stream.concat(USUAL_VERBS.stream(), Stream.of(Subcommand.REPL)).toList();
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return switch (verb) {
      // Fuel bounds the search for a judgment too.
      case CHECK, DERIVE -> List.of(Flags.LANGUAGE, Flags.FUEL);
      case REPL -> List.of(Flags.LANGUAGE);
      default -> List.of(Flags.LANGUAGE, Flags.STATS);
    };
  }

  @Override
  Task prepare(Request request) {
    checkVerb(request);
    checkOptions(request);
    return new FileTask(request, Definitions.of(request));
  }

  /** It reads the definition under the timeout, and only once, however often it is timed. */
  private static final class FileTask implements Task {
    private final Request request;
    private final Option<Source> given;
    private dev.reduct.language.@Nullable Language defined;

    FileTask(Request request, Option<Source> given) {
      this.request = request;
      this.given = given;
    }

    @Override
    public Exit perform(Source source, Terminal terminal) {
      try {
        if (defined == null) {
          defined = Definitions.read(given.getOrElse(() -> Definitions.declaredBy(source)));
        }
      } catch (UsageException e) {
        Span firstLine = source.span(0, source.text().lines().findFirst().orElse("").length());
        String why = String.valueOf(e.getMessage());
        terminal.report(Diagnostics.of(Diagnostic.error("no-language", firstLine, why)));
        return Exit.USAGE;
      }
      new PhraseVerbs(defined, request, terminal)
          .perform(request.verb(), Diagnostics.orThrow(defined.parsePhrases(source)));
      return Exit.DONE;
    }
  }
}
