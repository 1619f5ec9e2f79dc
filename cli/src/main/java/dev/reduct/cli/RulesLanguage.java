package dev.reduct.cli;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import io.vavr.control.Option;
import java.util.Map;

/** Changes to the rules of the core. */
final class RulesLanguage implements Language {
  static final Flag<Long> TRIALS =
      new Flag<>("--trials", "N", "Hunt among N terms; 3000 by default.", Flag::count);
  static final Flag<Boolean> LIST =
      new Flag<>(
          "--list", "", "Print the rules after the changes, instead of hunting.", Boolean::valueOf);

  @Override
  public String extension() {
    return "rules";
  }

  @Override
  public Task prepare(Request request) {
    if (request.verb() != Subcommand.HUNT) {
      throw request.wrongVerb(this);
    }
    request.allowOnly(this, Flag.SEED, TRIALS, LIST);
    request.refuse(this, Flag.MAX_STACK, Flag.MAX_ALLOCATION, Flag.MAX_STATES);
    Trials trials = trials(request);
    return (source, terminal) ->
        Reduct.parseRulesFile(source)
            .fold(
                terminal::report,
                calculus ->
                    request.has(LIST)
                        ? list(calculus, terminal)
                        : hunt(calculus, trials, terminal));
  }

  private static Trials trials(Request request) {
    Option<Long> count = request.get(TRIALS);
    long fuel = request.get(Flag.FUEL).getOrElse(Trials.DEFAULT.fuel());
    if (count.contains(0L) || fuel == 0) {
      throw new UsageException("a hunt needs --trials and --fuel of 1 or more");
    }
    Trials trials = Trials.DEFAULT.withSeed(request.get(Flag.SEED).getOrElse(0L)).withFuel(fuel);
    return count
        .map(it -> trials.withCount(Math.clamp(it, 1, Integer.MAX_VALUE)))
        .getOrElse(trials);
  }

  private static Exit list(Calculus calculus, Terminal terminal) {
    calculus.rules().stream().flatMap(rule -> rule.toText().lines()).forEach(terminal::print);
    return Exit.DONE;
  }

  private static Exit hunt(Calculus calculus, Trials trials, Terminal terminal) {
    if (!calculus.isTyped()) {
      throw new UsageException(
          "the language `%s` has no types to be sound".formatted(calculus.name()));
    }
    terminal.announce(() -> "hunting for counterexamples");
    Map<String, Verdict> verdicts;
    try {
      verdicts = Soundness.hunt(calculus, trials);
    } catch (IllegalStateException nothingToTry) {
      throw new UsageException(String.valueOf(nothingToTry.getMessage()));
    }
    verdicts.forEach((theorem, verdict) -> print(theorem, verdict, terminal));
    return verdicts.values().stream().anyMatch(Verdict.Refuted.class::isInstance)
        ? Exit.REJECTED
        : Exit.DONE;
  }

  private static void print(String theorem, Verdict verdict, Terminal terminal) {
    switch (verdict) {
      case Verdict.Refuted refuted -> {
        terminal.print(theorem + ": refuted");
        refuted.explanation().lines().forEach(line -> terminal.print("  " + line));
        terminal.print("  The derivation of the term's type:");
        refuted.derivation().toText().lines().forEach(line -> terminal.print("    " + line));
      }
      case Verdict.Unrefuted unrefuted when unrefuted.undecided() == unrefuted.tried() ->
          terminal.print(
              theorem + ": undecided, as the proof search ran out of depth on every term");
      case Verdict.Unrefuted unrefuted -> {
        long undecided = unrefuted.undecided();
        String doubt =
            undecided == 0 ? "" : " (the proof search ran out of depth on " + undecided + ")";
        terminal.print(theorem + ": no counterexample in " + unrefuted.tried() + " terms" + doubt);
      }
    }
    terminal.emit(() -> event(theorem, verdict));
  }

  private static Event event(String theorem, Verdict verdict) {
    Event event =
        new Event("verdict")
            .with("theorem", theorem)
            .with("refuted", verdict instanceof Verdict.Refuted);
    return switch (verdict) {
      case Verdict.Refuted it ->
          event.with("witness", it.witness()).with("explanation", it.explanation());
      case Verdict.Unrefuted it ->
          event.with("tried", it.tried()).with("undecided", it.undecided());
    };
  }
}
