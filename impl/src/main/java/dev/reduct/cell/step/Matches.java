package dev.reduct.cell.step;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.reduce.Matching;
import dev.reduct.cell.reduce.Message;
import dev.reduct.meter.Meter;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The ways to give each join of a reaction a separate message that fits it. */
final class Matches {
  private final Place place;
  private final List<int[]> candidates;
  private final Meter meter;
  private final Consumer<int[]> action;
  private final int[] chosen;
  private final int[] taken;
  private final Depth depth = new Depth();

  private Matches(Place place, List<int[]> candidates, Meter meter, Consumer<int[]> action) {
    this.place = place;
    this.candidates = candidates;
    this.meter = meter;
    this.action = action;
    this.taken = new int[place.items.length];
    this.chosen = new int[candidates.size()];
  }

  /**
   * Calls {@code action} with the message positions of each match, in the order of the joins. It
   * must not keep them.
   */
  static void forEach(CellProc.Reaction reaction, Site site, Meter meter, Consumer<int[]> action) {
    Place place = site.place;
    List<int[]> candidates = new ArrayList<>(reaction.joins().size());
    BitSet usable = new BitSet();
    for (CellProc.Join join : reaction.joins()) {
      int[] fitting = fitting(join, site);
      if (fitting.length == 0) {
        return;
      }
      candidates.add(fitting);
      for (int position : fitting) {
        usable.set(position);
      }
    }
    if (usable.stream().mapToLong(place::copiesOf).sum() >= candidates.size()) {
      new Matches(place, candidates, meter, action).choose(0);
    }
  }

  private static int[] fitting(CellProc.Join join, Site site) {
    List<Integer> messages = site.messagesOn(join.resource());
    int[] positions = new int[messages.size()];
    int count = 0;
    for (int position : messages) {
      if (site.place.items[position] instanceof Item.Sent(Message message)
          && Matching.fits(join.pattern(), message.value())) {
        positions[count++] = position;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  private void choose(int join) {
    if (join == chosen.length) {
      action.accept(chosen);
      return;
    }
    meter.poll();
    int[] positions = candidates.get(join);
    Set<Form> tried = new HashSet<>();
    for (int position : positions) {
      if (taken[position] < place.copiesOf(position)
          && (positions.length == 1 || tried.add(place.items[position].form()))) {
        chosen[join] = position;
        taken[position]++;
        depth.run(() -> choose(join + 1));
        taken[position]--;
      }
    }
  }
}
