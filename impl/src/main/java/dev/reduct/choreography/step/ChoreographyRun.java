package dev.reduct.choreography.step;

import static dev.reduct.choreography.step.Contraction.by;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.typing.Checked;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/** A choreography as it runs by the rules {@code C-}. */
public final class ChoreographyRun {
  private final ChoreographyType type;
  private final Settings settings;
  private final Meter meter;
  private final Footprint footprint;
  private final Machine machine;
  private final Map<Role, LocalRules> locals = new HashMap<>();

  public ChoreographyRun(Checked c, Settings settings) {
    settings.requireHosts(c.hostUses());
    this.type = c.root().type();
    this.settings = settings;
    this.meter = new Meter(settings.limits());
    this.footprint = new Footprint(meter);
    this.machine = new Machine(c.root().term(), meter, footprint);
  }

  /** Takes a step, unless the choreography is a value. */
  public Option<ChoreographyStep<Choreography>> step() {
    Phrase redex = machine.refocus();
    if (redex.isValue()) {
      return Option.none();
    }
    Option<Role> location =
        redex instanceof Local ? Option.some(machine.location()) : Option.none();
    return Option.some(machine.lastStep(take(redex), location, Choreography.class));
  }

  public ChoreographyOutcome toEnd() {
    Phrase term = machine.refocus();
    for (; !term.isValue(); term = machine.refocus()) {
      take(term);
    }
    Map<Role, Part> values = new HashMap<>();
    for (Role l : type.locations()) {
      values.put(l, new Parts().of((Choreography) term, type, l));
    }
    Map<Role, String> outputs = new HashMap<>();
    locals.forEach((l, rules) -> outputs.put(l, rules.site().output()));
    return new Results.Ended(values, outputs);
  }

  private String take(Phrase redex) {
    return machine.take(
        redex instanceof Local e
            ? rulesAt(machine.location()).contract(e)
            : contract((Choreography) redex));
  }

  private LocalRules rulesAt(Role location) {
    return locals.computeIfAbsent(
        location, l -> new LocalRules(new Site(l, settings, meter), meter, footprint));
  }

  private Contraction contract(Choreography redex) {
    return switch (redex) {
      case Choreography.Def it ->
          by("C-Def", footprint.instantiate(it.body(), valueIn(it.subject())));
      case Choreography.Let it -> by("C-Let", footprint.instantiate(it.body(), it.subject()));
      case Choreography.App it -> {
        meter.step();
        yield by(
            "C-App",
            ((FunctionNode.OfChoreography) it.function()).apply(it.argument(), footprint::addCopy));
      }
      case RecursionNode.OfChoreography it -> by("C-Rec", it.unfold(footprint::addCopy));
      case Choreography.Send it -> {
        Choreography.Done source = (Choreography.Done) it.subject();
        announce(new Communication.Value(source.location(), it.receiver(), source.expression()));
        yield by("C-Send", it.receiver().computes(source.expression()));
      }
      case Choreography.Sync it -> {
        announce(new Communication.Selection(it.sender(), it.receiver(), it.label()));
        yield by("C-Sync", it.next());
      }
      case Choreography.If it ->
          LocalRules.truth(valueIn(it.condition()))
              ? by("C-IfTrue", it.thenBranch())
              : by("C-IfFalse", it.elseBranch());
      case Choreography.Fst it -> by("C-Fst", ((Choreography.Pair) it.pair()).first());
      case Choreography.Snd it -> by("C-Snd", ((Choreography.Pair) it.pair()).second());
      case Choreography.Match it ->
          it.subject() instanceof Choreography.Left left
              ? by("C-MatchLeft", footprint.instantiate(it.onLeft(), left.payload()))
              : by(
                  "C-MatchRight",
                  footprint.instantiate(
                      it.onRight(), ((Choreography.Right) it.subject()).payload()));
      case Choreography.Case it -> {
        Local v = valueIn(it.subject());
        yield by(
            v instanceof Local.Left ? "C-CaseLeft" : "C-CaseRight",
            LocalRules.arm(v, it.onLeft(), it.onRight(), footprint));
      }
      default -> throw new IllegalStateException("no rule applies to " + redex);
    };
  }

  private void announce(Communication message) {
    settings.observer().accept(message.sender(), message);
    settings.observer().accept(message.receiver(), message);
  }

  private static Local valueIn(Choreography done) {
    return ((Choreography.Done) done).expression();
  }
}
