package dev.reduct.cli;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import java.util.List;
import java.util.function.BiFunction;

/** Changes to the rules of the core. */
final class RulesLanguage implements Language {
  static final Flag<Long> TRIALS =
      new Flag<>(
          "--trials", "N", "Hunt among 10 N terms for each theorem; 300 by default.", Flag::count);
  static final Flag<Boolean> LIST =
      new Flag<>(
          "--list", "", "Print the rules after the changes, instead of hunting.", Boolean::valueOf);

  private record Theorem(String name, BiFunction<Calculus, Trials, Verdict> search) {}

  private static final List<Theorem> THEOREMS =
      List.of(
          new Theorem("progress", Soundness::progress),
          new Theorem("preservation", Soundness::preservation),
          new Theorem("determinism", Soundness::determinism));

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
    request.refuse(this, Flag.TIMEOUT, Flag.MAX_STACK, Flag.MAX_ALLOCATION, Flag.MAX_STATES);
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
    long count = request.get(TRIALS).getOrElse((long) Trials.DEFAULT.count());
    long fuel = request.get(Flag.FUEL).getOrElse(Trials.DEFAULT.fuel());
    if (count == 0 || fuel == 0) {
      throw new UsageException("a hunt needs --trials and --fuel of 1 or more");
    }
    return Trials.DEFAULT
        .withSeed(request.get(Flag.SEED).getOrElse(0L))
        .withCount(Math.clamp(count, 1, Integer.MAX_VALUE))
        .withFuel(fuel);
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
    Exit exit = Exit.DONE;
    for (Theorem theorem : THEOREMS) {
      terminal.announce(
          () ->
              "%s, theorem %s of %s"
                  .formatted(theorem.name, THEOREMS.indexOf(theorem) + 1, THEOREMS.size()));
      Verdict verdict;
      try {
        verdict = theorem.search.apply(calculus, trials);
      } catch (IllegalStateException nothingToTry) {
        throw new UsageException(String.valueOf(nothingToTry.getMessage()));
      }
      switch (verdict) {
        case Verdict.Refuted refuted -> {
          terminal.print(theorem.name + ": refuted");
          refuted.explanation().lines().forEach(line -> terminal.print("  " + line));
          terminal.print("  The derivation of its type:");
          refuted.derivation().toText().lines().forEach(line -> terminal.print("    " + line));
          exit = Exit.REJECTED;
        }
        case Verdict.Unrefuted unrefuted ->
            terminal.print(
                "%s: no counterexample in %s terms%s"
                    .formatted(
                        theorem.name,
                        unrefuted.tried(),
                        unrefuted.undecided() == 0
                            ? ""
                            : " (the proof search ran out of depth on "
                                + unrefuted.undecided()
                                + ")"));
      }
      terminal.emit(() -> event(theorem, verdict));
      terminal.flush();
    }
    return exit;
  }

  private static Event event(Theorem theorem, Verdict verdict) {
    Event event =
        new Event("verdict")
            .with("theorem", theorem.name)
            .with("refuted", verdict instanceof Verdict.Refuted);
    return switch (verdict) {
      case Verdict.Refuted it ->
          event.with("witness", it.witness()).with("explanation", it.explanation());
      case Verdict.Unrefuted it ->
          event.with("tried", it.tried()).with("undecided", it.undecided());
    };
  }
}
