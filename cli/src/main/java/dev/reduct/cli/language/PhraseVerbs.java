package dev.reduct.cli.language;

import static dev.reduct.cli.language.Language.sizeOf;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.derivation.Derivation;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/** What each verb does with the phrases of a defined language. Errors are thrown. */
public final class PhraseVerbs {
  private static final int MOST_REPORTS = 20;

  private final Language language;
  private final Limits limits;
  private final boolean printsStats;
  private final Terminal terminal;

  public PhraseVerbs(Language language, Request request, Terminal terminal) {
    this.limits = request.limits();
    this.language = language.withLimits(limits);
    this.printsStats = request.has(Flags.STATS);
    this.terminal = terminal;
  }

  /** Stops at the first error, and adds to it the type errors of the later phrases. */
  public void perform(Subcommand verb, List<Phrase> phrases) {
    for (int i = 0; i < phrases.size(); i++) {
      try {
        perform(verb, phrases.get(i));
      } catch (DiagnosticException failure) {
        Diagnostics first = failure.diagnostics();
        List<Phrase> later = phrases.subList(i + 1, phrases.size());
        throw first.first().isLimit() ? failure : first.followedBy(errorsIn(later)).toException();
      }
      terminal.flush();
    }
  }

  private List<Diagnostic> errorsIn(List<Phrase> phrases) {
    return phrases.stream()
        .flatMap(phrase -> typeOf(phrase).swap().toJavaStream())
        .map(Diagnostics::first)
        .takeWhile(error -> !error.isLimit())
        .limit(MOST_REPORTS - 1)
        .toList();
  }

  private void perform(Subcommand verb, Phrase phrase) {
    if (phrase.isJudgment()) {
      answer(phrase, verb == Subcommand.DERIVE);
      return;
    }
    Option<Phrase> type = orThrow(typeOf(phrase));
    switch (verb) {
      case CHECK -> {
        terminal.print(typed("-", type));
        terminal.emit(() -> result(phrase, type));
      }
      case DERIVE -> {
        terminal.display().show(orThrow(language.derive(phrase)));
        terminal.emit(() -> result(phrase, type));
      }
      case EXPLORE -> explore(phrase, type);
      default -> run(phrase, type, verb == Subcommand.TRACE);
    }
  }

  /** A judgment needs no type, nor does a state with a store, nor a term of an untyped language. */
  public Either<Diagnostics, Option<Phrase>> typeOf(Phrase phrase) {
    if (phrase.isJudgment() || !language.isTyped()) {
      return Either.right(Option.none());
    }
    Either<Diagnostics, Option<Phrase>> type = language.typeOf(phrase).map(Option::some);
    boolean isState = isOfWrongSort(type) && language.isValue(phrase).isRight();
    return isState ? Either.right(Option.none()) : type;
  }

  private static boolean isOfWrongSort(Either<Diagnostics, ?> result) {
    return result.isLeft() && result.getLeft().first().kind().equals("wrong-sort");
  }

  private void answer(Phrase judgment, boolean derives) {
    Solution solution = orThrow(language.solve(judgment));
    // A formula such as a lookup holds by no rule, so it has no tree.
    Either<Diagnostics, Derivation> tree =
        derives && solution.holds() ? language.derive(judgment) : null;
    if (tree != null && !isOfWrongSort(tree)) {
      terminal.display().show(orThrow(tree));
    } else {
      terminal.print(solution.toString());
    }
    String answer = solution.holds() ? "yes" : solution.isRefuted() ? "no" : "undecided";
    terminal.emit(
        () ->
            result(judgment, Option.none()).with("answer", answer).with("holes", solution.holes()));
  }

  private void run(Phrase term, Option<Phrase> type, boolean traces) {
    if (!language.isRunnable()) {
      terminal.print(typed(term, type));
      terminal.emit(() -> result(term, type).with("term", term));
    } else if (traces) {
      finish(term, type, language.traceScenes(term, terminal.display()::show));
    } else {
      finish(term, type, language.evaluate(term));
    }
  }

  /** Prints how the run of {@code term} has ended. */
  public void finish(Phrase term, Option<Phrase> type, Evaluation end) {
    if (end.problem().exists(problem -> !problem.isWarning())) {
      throw Diagnostics.of(end.problem().get()).toException();
    }
    terminal.print(typed(end.state(), type));
    if (printsStats) {
      terminal.print("steps " + end.stepCount());
    }
    end.problem().forEach(terminal::warn);
    terminal.emit(
        () ->
            result(term, type)
                .with("outcome", end.problem().isEmpty() ? "returned" : "stuck")
                .with("term", end.state())
                .with("steps", end.stepCount()));
  }

  private void explore(Phrase term, Option<Phrase> type) {
    StateGraph<Phrase> graph =
        orThrow(language.withLimits(terminal.counting(limits)).explore(term));
    terminal.display().show(graph, Phrase::toString);
    if (printsStats) {
      terminal.print(sizeOf(graph));
    }
    if (graph.limit().isDefined()) {
      Limit limit = graph.limit().get();
      String message = "the exploration was stopped by " + limit;
      throw Diagnostics.of(Diagnostic.error(limit.kind(), term.span(), message)).toException();
    }
    graph.finalStates().stream()
        .filter(end -> !orThrow(language.isValue(end)))
        .limit(MOST_REPORTS)
        .map(end -> "a run is stuck: `" + end + "` is no value, and no rule applies to it")
        .forEach(message -> terminal.warn(Diagnostic.warning("stuck", term.span(), message)));
    terminal.emit(() -> result(term, type));
  }

  private static String typed(Object subject, Option<Phrase> type) {
    return subject + type.fold(() -> "", it -> " : " + it);
  }

  private static Event result(Phrase phrase, Option<Phrase> type) {
    return new Event("result").withAny("place", phrase.span()).withAny("type", type);
  }
}
