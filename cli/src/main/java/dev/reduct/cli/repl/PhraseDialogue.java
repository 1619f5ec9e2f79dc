package dev.reduct.cli.repl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cli.language.Definitions;
import dev.reduct.cli.language.PhraseVerbs;
import dev.reduct.cli.language.TermsLanguage;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.display.Scene;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dialogue with a defined language. A definition that fails leaves the last one in force. */
final class PhraseDialogue implements Dialogue {
  private record Stepped(Phrase term, Option<Phrase> type, List<Scene> shown, boolean isOver) {}

  private final Request request;
  private final Terminal terminal;
  private final SortedSet<String> names = new TreeSet<>();
  private Language language;
  private @Nullable Stepped stepped;

  PhraseDialogue(Source definition, Request request, Terminal terminal) {
    this.language = Definitions.read(definition);
    this.request = request;
    this.terminal = terminal;
  }

  @Override
  public String extension() {
    return TermsLanguage.EXTENSION;
  }

  @Override
  public String example() {
    return "a term or a judgment";
  }

  @Override
  public List<String> help() {
    return List.of(
        ReplCommand.help("TERM", "Check a term, and evaluate it."),
        ReplCommand.help("JUDGMENT", "Decide a judgment, and fill in its holes, such as ?T."));
  }

  @Override
  public boolean offers(ReplCommand command) {
    return switch (command) {
      case STRATEGY, ENGINE, ENV, STORE -> false;
      default -> true;
    };
  }

  @Override
  public Stream<String> words(ReplCommand command) {
    if (command == ReplCommand.LANGUAGE) {
      return Reduct.shippedNames().stream();
    }
    return command.takesTerm() ? names.stream() : Stream.of();
  }

  /** A phrase goes on, up to an empty line, while its error is that it ends. */
  @Override
  public boolean isWhole(String text) {
    int end = text.stripTrailing().length();
    return text.indexOf('\n', end) >= 0
        || !parse(text)
            .swap()
            .exists(it -> it.first().span().exists(place -> place.start() >= end));
  }

  @Override
  public boolean lacksOnlyItsEnd(String text) {
    return false;
  }

  /** An entry is read like a file; or else as one phrase, whose lines need not be indented. */
  private Either<Diagnostics, List<Phrase>> parse(String text) {
    Source entry = Source.of("<input>", text);
    return language.parsePhrases(entry).orElse(() -> language.parse(entry).map(List::of));
  }

  @Override
  public void run(String entry) {
    perform(Subcommand.RUN, entry);
  }

  @Override
  public void load(Source file) {
    verbs().perform(Subcommand.RUN, orThrow(language.parsePhrases(file)));
    keepNames(file.text());
  }

  @Override
  public void obey(ReplCommand command, String argument) {
    switch (command) {
      case TYPE -> perform(Subcommand.CHECK, argument);
      case DERIVE -> perform(Subcommand.DERIVE, argument);
      case TRACE -> perform(Subcommand.TRACE, argument);
      case STEP -> step(argument);
      case BACK -> back();
      case RELOAD -> language(language.name());
      default -> language(argument);
    }
  }

  private void perform(Subcommand verb, String text) {
    verbs().perform(verb, orThrow(parse(text)));
    keepNames(text);
  }

  private void keepNames(String text) {
    NAME.matcher(text).results().forEach(name -> names.add(name.group()));
  }

  private PhraseVerbs verbs() {
    return new PhraseVerbs(language, request, terminal);
  }

  /** Each step runs the term again with more fuel, so the steps are those of its trace. */
  private void step(String text) {
    if (!text.isEmpty()) {
      stepped = null; // A term that does not parse leaves nothing to step.
      Phrase term = orThrow(language.parse(Source.of("<input>", text)));
      stepped = new Stepped(term, orThrow(verbs().typeOf(term)), List.of(), false);
    }
    Stepped last = stepped;
    if (last == null || last.isOver) {
      throw ReplCommand.nothingToStep();
    }
    List<Scene> scenes = new ArrayList<>();
    Evaluation end = trace(last.term, Math.max(1, last.shown.size()), scenes);
    // One big step needs fuel for each of its rules.
    boolean isBig = scenes.size() == 1 && isOutOfFuel(end);
    end = isBig ? trace(last.term, request.limits().fuel(), scenes) : end;
    scenes.stream().skip(last.shown.size()).forEach(scene -> terminal.print(scene.toString()));
    boolean isOver = isBig || !isOutOfFuel(end);
    stepped = new Stepped(last.term, last.type, scenes, isOver);
    if (isOver) {
      verbs().finish(last.term, last.type, end);
    }
  }

  private void back() {
    Stepped last = stepped;
    if (last == null || last.shown.size() < 2) {
      throw ReplCommand.nothingToUndo();
    }
    List<Scene> earlier = last.shown.subList(0, last.shown.size() - 1);
    stepped = new Stepped(last.term, last.type, earlier, false);
    terminal.print(ReplCommand.backAt(earlier.size() - 1));
    terminal.print(earlier.getLast().toString());
  }

  private Evaluation trace(Phrase term, long fuel, List<Scene> scenes) {
    scenes.clear();
    return language.withLimits(request.limits().withFuel(fuel)).traceScenes(term, scenes::add);
  }

  private static boolean isOutOfFuel(Evaluation end) {
    return end.problem().exists(problem -> problem.kind().equals(Limit.FUEL.kind()));
  }

  private void language(String name) {
    if (!name.isEmpty()) {
      language = Definitions.read(Definitions.named(":language", name));
      stepped = null;
      language.warnings().forEach(terminal::warn);
    }
    terminal.print("language " + language + ", with " + language.rules().size() + " rules");
  }
}
