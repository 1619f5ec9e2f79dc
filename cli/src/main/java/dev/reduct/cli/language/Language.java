package dev.reduct.cli.language;

import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Source;
import dev.reduct.transition.StateGraph;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the command does with the files of one extension. A subclass lists its verbs and their
 * options, from which the usage errors and the help follow.
 */
public abstract class Language {
  /** The verbs of a language with a checker and a transition system. */
  static final List<Subcommand> USUAL_VERBS =
      List.of(
          Subcommand.RUN,
          Subcommand.CHECK,
          Subcommand.DERIVE,
          Subcommand.TRACE,
          Subcommand.EXPLORE,
          Subcommand.BENCH);

  /** A request that has been checked, waiting for its program. */
  public interface Task {
    Exit perform(Source source, Terminal terminal);
  }

  private final String extension;

  Language(String extension) {
    this.extension = extension;
  }

  /** Returns the extension, in lower case and without the dot. */
  public final String extension() {
    return extension;
  }

  /** Returns the verbs that apply, the most usual first. */
  public List<Subcommand> verbs() {
    return USUAL_VERBS;
  }

  /** Returns the options that {@code verb} takes, besides the general ones and the limits. */
  public abstract List<Flag<?>> options(Subcommand verb);

  /** Returns the formats in which {@code verb} can write. */
  public List<Format> formats(Subcommand verb) {
    return switch (verb) {
      case TRACE -> List.of(Format.TEXT, Format.JSON, Format.HTML);
      case DERIVE -> List.of(Format.TEXT, Format.JSON, Format.HTML, Format.LATEX);
      case EXPLORE -> List.of(Format.TEXT, Format.JSON, Format.DOT, Format.MERMAID);
      default -> List.of(Format.TEXT, Format.JSON);
    };
  }

  /** Does as {@link #task}, but the task may fail with a {@link DiagnosticException}. */
  abstract Task prepare(Request request);

  /** Returns the task, or throws a {@link UsageException} for a verb or option that is wrong. */
  public final Task task(Request request) {
    Task task = prepare(request);
    return (source, terminal) -> {
      try {
        return task.perform(source, terminal);
      } catch (DiagnosticException failure) {
        return terminal.report(failure.diagnostics());
      }
    };
  }

  /** Returns the line of {@code explore --stats}. */
  static String sizeOf(StateGraph<?> graph) {
    return "states " + graph.states().size() + " transitions " + graph.transitionCount();
  }

  /** Throws a {@link UsageException} if the format does not go with the verb or the options. */
  public final void checkFormat(Request request) {
    Format format = request.format();
    List<Format> offered = formats(request.verb());
    if (!offered.contains(format)) {
      String names = offered.stream().map(Format::toString).collect(Collectors.joining(" or "));
      throw new UsageException(
          "--format takes %s for `%s` of .%s programs, not `%s`"
              .formatted(names, request.verb(), extension, format));
    }
    for (Flag<?> flag : List.of(Flags.WIDTH, Flags.STATES)) {
      if (format != Format.TEXT && request.has(flag)) {
        throw new UsageException(flag.name() + " applies only to the format text");
      }
    }
  }

  final void checkVerb(Request request) {
    if (!verbs().contains(request.verb())) {
      throw wrongVerb(request);
    }
  }

  public final void checkOptions(Request request) {
    List<String> allowed =
        Stream.of(Flags.GENERAL, Flags.LIMITS, options(request.verb()))
            .flatMap(List::stream)
            .map(Flag::name)
            .toList();
    for (String option : request.options().keySet()) {
      if (!allowed.contains(option)) {
        throw misfit(option, request);
      }
    }
  }

  /** Throws if any of {@code flags} was given. */
  public final void refuse(Request request, Flag<?>... flags) {
    for (Flag<?> flag : flags) {
      if (request.has(flag)) {
        throw misfit(flag.name(), request);
      }
    }
  }

  /** Returns the error that this language does not have the verb of {@code request}. */
  public final UsageException wrongVerb(Request request) {
    return new UsageException(
        "`%s` does not apply to .%s programs".formatted(request.verb(), extension));
  }

  private UsageException misfit(String option, Request request) {
    return new UsageException(
        "%s does not apply to .%s programs in `%s`".formatted(option, extension, request.verb()));
  }
}
