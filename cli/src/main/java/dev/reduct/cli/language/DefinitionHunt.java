package dev.reduct.cli.language;

import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.language.Findings;
import dev.reduct.language.TheoremVerdict;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code hunt} on a definition. */
record DefinitionHunt(Request request, Trials trials) implements Language.Task {
  @Override
  public Exit perform(Source source, Terminal terminal) {
    dev.reduct.language.Language defined = Definitions.read(source).withLimits(request.limits());
    Option<String> only = request.get(Flags.THEOREM);
    check(defined.theorems(), only);
    defined.warnings().forEach(terminal::warn);
    terminal.announce(() -> "hunting for counterexamples");
    Findings findings =
        only.fold(() -> Soundness.hunt(defined, trials), it -> Soundness.hunt(defined, it, trials));
    findings.toString().lines().forEach(terminal::print);
    findings.verdicts().values().forEach(it -> terminal.emit(() -> event(it)));
    terminal.emit(() -> new Event("coverage").with("unused", findings.unusedRules()));
    Exit exit = Exit.DONE;
    for (Diagnostic problem : findings.problem()) {
      Exit after = terminal.report(Diagnostics.of(problem));
      exit = problem.isWarning() ? exit : after;
    }
    return findings.verdicts().values().stream().anyMatch(TheoremVerdict::isRefuted)
        ? Exit.REJECTED
        : exit;
  }

  private static void check(List<String> theorems, Option<String> only) {
    if (theorems.isEmpty()) {
      throw new UsageException(
          "there is no theorem to hunt; state one with `%! theorem`, or name a judgment with `%! step`");
    }
    if (!only.forAll(theorems::contains)) {
      throw new UsageException(
          "--theorem takes %s, not `%s`".formatted(String.join(" or ", theorems), only.get()));
    }
  }

  private static Event event(TheoremVerdict verdict) {
    Event event =
        new Event("verdict")
            .with("theorem", verdict.theorem())
            .with("refuted", verdict.isRefuted());
    if (!verdict.isRefuted()) {
      return event.with("tried", verdict.tried()).with("undecided", verdict.undecided());
    }
    Map<String, String> variables = new LinkedHashMap<>();
    verdict.witness().forEach((name, value) -> variables.put(name, value.toString()));
    return event
        .with("witness", variables.values().stream().findFirst().orElse(""))
        .with("variables", variables)
        .with("explanation", verdict.explanation());
  }
}
