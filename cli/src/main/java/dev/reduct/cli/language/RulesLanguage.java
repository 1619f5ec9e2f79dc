package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;

/** Changes to the rules of the core. */
final class RulesLanguage extends Language {
  RulesLanguage() {
    super("rules");
  }

  @Override
  public List<Subcommand> verbs() {
    return List.of(Subcommand.HUNT);
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return List.of(Flags.SEED, Flags.TRIALS, Flags.LIST);
  }

  @Override
  public List<Format> formats(Subcommand verb) {
    return List.of(Format.TEXT, Format.JSON, Format.LATEX);
  }

  @Override
  Task prepare(Request request) {
    checkVerb(request);
    checkOptions(request);
    refuse(request, Flags.MAX_STACK, Flags.MAX_ALLOCATION, Flags.MAX_STATES);
    boolean isSheet = request.format() == Format.LATEX;
    if (isSheet && !request.has(Flags.LIST)) {
      throw new UsageException("--format latex is for the rules, so give --list too");
    }
    Trials trials = trials(request);
    return (source, terminal) -> {
      Calculus calculus = orThrow(Reduct.parseRulesFile(source));
      if (isSheet) {
        terminal.printDocument(RuleSheet.of(calculus.rules()));
        return Exit.DONE;
      }
      return request.has(Flags.LIST) ? list(calculus, terminal) : hunt(calculus, trials, terminal);
    };
  }

  static Trials trials(Request request) {
    Option<Long> count = request.get(Flags.TRIALS);
    long fuel = request.get(Flags.FUEL).getOrElse(Trials.DEFAULT.fuel());
    if (count.contains(0L) || fuel == 0) {
      throw new UsageException("a hunt needs --trials and --fuel of 1 or more");
    }
    Trials trials = Trials.DEFAULT.withSeed(request.get(Flags.SEED).getOrElse(0L)).withFuel(fuel);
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
    verdicts.values().stream()
        .filter(Verdict.Unrefuted.class::isInstance)
        .findFirst()
        .ifPresent(it -> printUnused(((Verdict.Unrefuted) it).unusedRules(), terminal));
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

  private static void printUnused(List<String> rules, Terminal terminal) {
    terminal.print(
        rules.isEmpty() ? "every rule was used" : "no trial used " + String.join(", ", rules));
    terminal.emit(() -> new Event("coverage").with("unused", rules));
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
