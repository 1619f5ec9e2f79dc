package dev.reduct.conformance;

import static dev.reduct.conformance.FuzzTarget.placed;

import dev.reduct.Reduct;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives one text to every verb, strategy and engine of the core. The engines must print the same,
 * and a well-typed program that assumes nothing must not get stuck.
 */
final class CoreTrial {
  private static final RunOptions OPTIONS = RunOptions.DEFAULT.withLimits(FuzzTarget.SMALL);

  /** What a run printed, and the kind of error that ended it, if any. */
  private record Transcript(List<String> lines, Option<String> error) {}

  private final Program program;
  private final boolean hasInertTerms;

  private CoreTrial(Program program, Source source) {
    this.program = program;
    this.hasInertTerms = source.text().contains("inert");
  }

  static void run(Dialect dialect, Source source) {
    for (Program program : placed(Reduct.core().parseProgram(dialect, source))) {
      new CoreTrial(program, source).inEveryWay();
    }
  }

  private void inEveryWay() {
    if (placed(program.run(OPTIONS.withVerb(Verb.CHECK), line -> {})).isLeft()) {
      return;
    }
    for (Verb verb : List.of(Verb.DERIVE, Verb.TRACE, Verb.EXPLORE)) {
      transcript(OPTIONS.withVerb(verb));
    }
    transcript(OPTIONS.withVerb(Verb.TRACE).withEngine(Engine.MACHINE));
    for (Strategy strategy : Strategy.all()) {
      requireAgreement(OPTIONS.withStrategy(strategy));
    }
  }

  private void requireAgreement(RunOptions options) {
    Map<Engine, Transcript> answers = new LinkedHashMap<>();
    for (Engine engine : Engine.all()) {
      transcript(options.withEngine(engine)).forEach(answer -> answers.put(engine, answer));
    }
    if (Set.copyOf(answers.values()).size() > 1) {
      throw new AssertionError("the engines disagree by " + options.strategy() + ": " + answers);
    }
  }

  /** Returns nothing if the options do not apply, or if a limit is reached. */
  private Option<Transcript> transcript(RunOptions options) {
    if (program.dialect().objectionTo(options).isDefined()) {
      return Option.none();
    }
    List<String> lines = new ArrayList<>();
    boolean mayGetStuck = hasInertTerms;
    for (Either<Diagnostics, CommandResult> step : program.results(options, lines::add).toList()) {
      if (placed(step).isLeft()) {
        Diagnostic error = step.getLeft().first();
        return Option.when(!error.isLimit(), new Transcript(lines, Option.some(error.kind())));
      }
      CommandResult result = step.get();
      mayGetStuck |= result.type().isDefined() && result.outcome().isEmpty();
      boolean isStuck = result.outcome().exists(Outcome.Stuck.class::isInstance);
      if (isStuck && result.type().isDefined() && !mayGetStuck) {
        throw new AssertionError("a well-typed term is stuck with " + options + ": " + lines);
      }
    }
    return Option.some(new Transcript(lines, Option.none()));
  }
}
