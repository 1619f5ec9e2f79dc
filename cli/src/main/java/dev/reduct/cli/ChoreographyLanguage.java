package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Role;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Choreographies. Every verb checks and projects first, and one that fails prints nothing. */
final class ChoreographyLanguage implements Language {
  static final Flag<Boolean> AMEND =
      new Flag<>("--amend", "", ".pir: first add the selections that it lacks.", Boolean::valueOf);
  static final Flag<Boolean> PROJECTED =
      new Flag<>(
          "--projected", "", ".pir: run the network, not the choreography.", Boolean::valueOf);
  static final Flag<Long> CAPACITY =
      new Flag<>(
          "--capacity",
          "N",
          ".pir: bound each queue of the network; at 0 the ends must meet.",
          Flag::count);
  static final Flag<String> AT =
      new Flag<>("--at", "LOCATION", ".pir: show only what concerns this location.", text -> text);
  static final Flag<Boolean> STEPS =
      new Flag<>("--steps", "", ".pir: trace its rules, not its messages.", Boolean::valueOf);
  static final Flag<String> INPUT =
      new Flag<>(
          "--input",
          "LOCATION=FILE",
          ".pir: give the lines of FILE to `read_line` there.",
          text -> text);

  @Override
  public String extension() {
    return "pir";
  }

  @Override
  public Task prepare(Request request) {
    switch (request.verb()) {
      case CHECK, DERIVE, AMEND -> request.allowOnly(this, AMEND);
      case PROJECT -> request.allowOnly(this, AMEND, AT);
      case EXPLORE -> request.allowOnly(this, AMEND, INPUT);
      case RUN -> request.allowOnly(this, AMEND, INPUT, PROJECTED, Flag.SEED, CAPACITY);
      case TRACE -> request.allowOnly(this, AMEND, INPUT, AT, STEPS);
      default -> throw request.wrongVerb(this);
    }
    if (!request.has(PROJECTED) && (request.has(Flag.SEED) || request.has(CAPACITY))) {
      throw new UsageException(
          "--seed and --capacity are for the network, so give --projected too");
    }
    boolean draws = request.format() == Format.MERMAID;
    if (request.format() == Format.HTML && request.has(AT)) {
      throw new UsageException("a page shows every location, so it takes no --at");
    }
    if (request.has(STEPS) && (draws || request.has(AT))) {
      throw new UsageException("--steps shows no messages, so it takes neither --at nor a diagram");
    }
    ChoreographyCalculus pirouette = Reduct.choreographies();
    Interleaving interleaving =
        Interleaving.DEFAULT
            .withSeed(request.get(Flag.SEED).getOrElse(0L))
            .withCapacity(request.get(CAPACITY).getOrElse(Limits.UNBOUNDED));
    return (source, terminal) -> {
      try {
        ChoreographyProgram program = ChoreographyVerbs.orFail(pirouette.parseProgram(source));
        Option<Role> at = request.get(AT).map(name -> location(program, name));
        boolean amends = request.has(AMEND) || request.verb() == Subcommand.AMEND;
        ChoreographyVerbs verbs =
            new ChoreographyVerbs(
                withInputs(pirouette, request, program),
                request.limits(),
                program,
                amends,
                terminal);
        switch (request.verb()) {
          case CHECK -> verbs.check();
          case DERIVE -> verbs.derive();
          case AMEND -> verbs.repairs();
          case PROJECT -> verbs.project(at);
          case EXPLORE -> verbs.explore();
          case TRACE -> trace(request, verbs, at);
          default -> verbs.run(Option.when(request.has(PROJECTED), interleaving));
        }
        return Exit.DONE;
      } catch (DiagnosticException failure) {
        return terminal.report(failure.diagnostics());
      }
    };
  }

  @Override
  public List<Format> formats(Subcommand verb) {
    return verb == Subcommand.TRACE
        ? List.of(Format.TEXT, Format.JSON, Format.HTML, Format.MERMAID)
        : Format.suiting(verb);
  }

  private static void trace(Request request, ChoreographyVerbs verbs, Option<Role> at) {
    if (request.has(STEPS) || request.format() == Format.HTML) {
      verbs.steps();
    } else if (request.format() == Format.MERMAID) {
      verbs.diagram(at);
    } else {
      verbs.messages(at);
    }
  }

  private static ChoreographyCalculus withInputs(
      ChoreographyCalculus pirouette, Request request, ChoreographyProgram program) {
    ChoreographyCalculus supplied = pirouette;
    for (String input : request.all(INPUT)) {
      int sign = input.indexOf('=');
      if (sign < 0) {
        throw new UsageException("--input takes LOCATION=FILE, not `" + input + "`");
      }
      supplied =
          supplied.withInput(
              location(program, input.substring(0, sign)), linesOf(input.substring(sign + 1)));
    }
    return supplied;
  }

  private static List<String> linesOf(String file) {
    try {
      return new String(Files.readAllBytes(Path.of(file)), UTF_8)
          .replaceFirst("\\A\uFEFF", "")
          .lines()
          .toList();
    } catch (IOException | InvalidPathException e) {
      throw new UsageException("cannot read " + file + ": " + Input.reason(e));
    }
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
