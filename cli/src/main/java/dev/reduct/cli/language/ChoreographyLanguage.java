package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Role;
import dev.reduct.cli.broker.RemoteRun;
import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.source.Resolver;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Stream;

/** Choreographies. Every verb checks and projects first, and one that fails prints nothing. */
final class ChoreographyLanguage extends Language {
  private static final List<Flag<?>> REMOTE =
      List.of(
          Flags.AT,
          Flags.BROKER,
          Flags.NAME,
          Flags.PEER_TIMEOUT,
          Flags.SILENCE,
          Flags.QUEUES,
          Flags.CREDENTIALS,
          Flags.CLASS_PATH);

  ChoreographyLanguage() {
    super("pir");
  }

  @Override
  public List<Subcommand> verbs() {
    return Stream.concat(USUAL_VERBS.stream(), Stream.of(Subcommand.PROJECT, Subcommand.AMEND))
        .toList();
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return switch (verb) {
      case RUN -> Stream.concat(options(Subcommand.BENCH).stream(), REMOTE.stream()).toList();
      case BENCH -> List.of(Flags.AMEND, Flags.INPUT, Flags.PROJECTED, Flags.SEED, Flags.CAPACITY);
      case TRACE -> List.of(Flags.AMEND, Flags.INPUT, Flags.AT, Flags.STEPS, Flags.STATES);
      case EXPLORE -> List.of(Flags.AMEND, Flags.INPUT);
      case PROJECT -> List.of(Flags.AMEND, Flags.AT);
      default -> List.of(Flags.AMEND);
    };
  }

  @Override
  Task prepare(Request request) {
    checkVerb(request);
    checkOptions(request);
    if (!request.has(Flags.PROJECTED) && (request.has(Flags.SEED) || request.has(Flags.CAPACITY))) {
      throw new UsageException(
          "--seed and --capacity are for the network, so give --projected too");
    }
    boolean draws = request.format() == Format.MERMAID;
    if (request.format() == Format.HTML && request.has(Flags.AT)) {
      throw new UsageException("a page shows every location, so it takes no --at");
    }
    if (request.has(Flags.STEPS) && (draws || request.has(Flags.AT))) {
      throw new UsageException("--steps shows no messages, so it takes neither --at nor a diagram");
    }
    if (request.has(Flags.STATES) && request.has(Flags.AT)) {
      throw new UsageException("--states shows the whole choreography, so it takes no --at");
    }
    Option<RemoteRun> remote =
        Option.when(
            request.verb() == Subcommand.RUN && REMOTE.stream().anyMatch(request::has),
            () -> new RemoteRun(request));
    Interleaving interleaving =
        Interleaving.DEFAULT
            .withSeed(request.get(Flags.SEED).getOrElse(0L))
            .withCapacity(request.get(Flags.CAPACITY).getOrElse(Limits.UNBOUNDED));
    return (source, terminal) -> {
      ChoreographyProgram program =
          orThrow(Reduct.choreographies().parseProgram(source, Resolver.files()));
      Option<Role> at = request.get(Flags.AT).map(name -> location(program, name));
      ChoreographyVerbs verbs =
          new ChoreographyVerbs(withInputs(request, program), request, program, terminal);
      switch (request.verb()) {
        case CHECK -> verbs.check();
        case DERIVE -> verbs.derive();
        case AMEND -> verbs.repairs();
        case PROJECT -> verbs.project(at);
        case EXPLORE -> verbs.explore();
        case TRACE -> trace(request, verbs, at);
        default -> {
          if (remote.isDefined()) {
            verbs.runAt(at.get(), remote.get());
          } else {
            verbs.run(Option.when(request.has(Flags.PROJECTED), interleaving));
          }
        }
      }
      return Exit.DONE;
    };
  }

  @Override
  public List<Format> formats(Subcommand verb) {
    return verb == Subcommand.TRACE
        ? List.of(Format.TEXT, Format.JSON, Format.HTML, Format.MERMAID)
        : super.formats(verb);
  }

  private static void trace(Request request, ChoreographyVerbs verbs, Option<Role> at) {
    if (request.has(Flags.STEPS) || request.has(Flags.STATES) || request.format() == Format.HTML) {
      verbs.steps();
    } else if (request.format() == Format.MERMAID) {
      verbs.diagram(at);
    } else {
      verbs.messages(at);
    }
  }

  private static ChoreographyCalculus withInputs(Request request, ChoreographyProgram program) {
    ChoreographyCalculus supplied = Reduct.choreographies();
    for (String input : request.all(Flags.INPUT)) {
      int sign = input.indexOf('=');
      if (sign < 0) {
        throw new UsageException("--input takes LOCATION=FILE, not `" + input + "`");
      }
      supplied =
          supplied.withInput(
              location(program, input.substring(0, sign)),
              Input.linesOf(input.substring(sign + 1)));
    }
    return supplied;
  }

  private static Role location(ChoreographyProgram program, String name) {
    return program.locations().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "`%s` is none of the locations %s".formatted(name, program.locations())));
  }
}
