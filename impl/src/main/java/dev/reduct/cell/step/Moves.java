package dev.reduct.cell.step;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.reduce.Evaluation;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Matching;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.reduce.Passivation;
import dev.reduct.cell.reduce.Routing;
import dev.reduct.cell.reduce.Rule;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Lists the steps of a state. Of identical items in a place, only one is stepped. */
public final class Moves {
  private static final long BYTES_PER_MOVE = 2048;
  private static final long BYTES_PER_ITEM = 32;

  /** So many steps are allowed under any state limit, since several may lead to the same state. */
  private static final long MOVES_ALWAYS_LISTED = 100_000;

  private final List<Move> moves = new ArrayList<>();
  private final Survey survey;
  private final Routing<Site> routing;
  private final Meter meter;
  private final long mostMoves;

  private Moves(Place top, Set<Name<CellProc.Ref>> outputs, Meter meter) {
    this.survey = new Survey(top);
    this.routing = new Routing<>(outputs, survey.membranes);
    this.meter = meter;
    long items = 0;
    for (Site site : survey.sites) {
      items = Math.max(items, site.place.items.length);
    }
    this.mostMoves =
        Math.min(
            Math.max(meter.limits().maxStates(), MOVES_ALWAYS_LISTED),
            Sizes.HEAP / (BYTES_PER_MOVE + BYTES_PER_ITEM * items));
  }

  /** Returns the steps, or throws a {@code Rejection} if an active term is stuck. */
  public static List<Move> of(
      Place top, Set<Name<CellProc.Ref>> outputs, boolean interleaves, Meter meter) {
    Moves all = new Moves(top, outputs, meter);
    all.survey.sites.forEach(all::evaluations);
    if (interleaves || all.moves.isEmpty()) {
      all.survey.sites.forEach(all::others);
    }
    return all.moves;
  }

  /** Returns the state that {@code process} is after all its evaluation. */
  public static Place evaluated(CellProc process, Meter meter, Consumer<CellStep> listener) {
    Spawning spawning = new Spawning(process, meter);
    spawning.evaluate(meter, listener);
    return Place.EMPTY.plus(spawning.items());
  }

  /** All successors of a state are in memory at once, so the state limit bounds their number. */
  private void add(Move move) {
    if (moves.size() >= mostMoves) {
      throw new LimitReached(Limit.STATES);
    }
    moves.add(move);
  }

  private void evaluations(Site site) {
    Item[] items = site.place.items;
    for (int i = 0; i < items.length; i++) {
      if (items[i] instanceof Item.Pending pending) {
        Evaluation evaluation = new Evaluation(pending.term());
        Meter own = meter.restarted();
        Firing firing = Firing.of(evaluation.step(own, new Footprint(own)));
        add(new Rewritten(firing, site, site.place.without(i), evaluation.term()));
      }
    }
  }

  private void others(Site site) {
    Item[] items = site.place.items;
    Set<Form> seen = new HashSet<>();
    for (int i = 0; i < items.length; i++) {
      if (items[i] instanceof Item.Sent sent) {
        Routing.Route<Site> route = routing.of(sent.message(), site);
        if (route != null && seen.add(sent.form())) {
          Firing firing = new Firing(route.rule(), List.of(sent.message().term()));
          add(new Routed(firing, site, i, route));
        }
      } else if (items[i] instanceof Item.Defined defined) {
        Matches.forEach(
            defined.reaction(), site, meter, chosen -> reaction(site, defined.reaction(), chosen));
      } else if (items[i] instanceof Item.Waiting(CellProc.Passivate pass)) {
        passivation(site, i, pass);
      }
    }
  }

  private void reaction(Site site, CellProc.Reaction reaction, int[] positions) {
    List<Message> messages = new ArrayList<>(positions.length);
    for (int position : positions) {
      messages.add(((Item.Sent) site.place.items[position]).message());
    }
    CellProc body = Matching.react(reaction, messages);
    add(new Rewritten(Firing.reaction(messages), site, site.place.without(positions), body));
  }

  private void passivation(Site site, int position, CellProc.Passivate pass) {
    if (site.side() != Location.Side.MEMBRANE || !site.cell().origin.name().equals(pass.cell())) {
      return;
    }
    CellProc result =
        Passivation.result(pass, site.place.without(position).term(), site.plasm().place.term());
    Firing firing = new Firing(Rule.PASSIV, List.of(pass.cell()));
    Site beside = site.beside();
    add(new Rewritten(firing, beside, beside.place.without(site.position()), result));
  }
}
