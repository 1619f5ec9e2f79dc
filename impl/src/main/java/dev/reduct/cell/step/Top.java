package dev.reduct.cell.step;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole state: the place at the top, and beside it the piles of messages that no step can take.
 *
 * <p>A program that keeps sending has a larger state after each step. States share their piles, and
 * no step looks into them, so exploring n such states does not cost n².
 *
 * <p>The local messages at the top that are on one name and hold no fresh name are a pile if they
 * are many, and each reaction there that joins the name also joins one that has no message. That
 * depends on the state alone, so equal states have equal piles.
 *
 * @param live all that a step can concern
 */
public record Top(Place live, Map<Name<CellProc.Ref>, Pile> piles) {
  private static final int MANY = 32;

  public static Top of(Place whole) {
    return new Top(Place.EMPTY, Map.of()).with(whole);
  }

  public Place whole() {
    return piles.isEmpty() ? live : rearranged(live, Set.of()).live;
  }

  /** Returns the state with these piles, and {@code live} in place of the rest. */
  public Top with(Place live) {
    if (piles.isEmpty() && !live.mayHold(MANY)) {
      return new Top(live, piles);
    }
    Set<Name<CellProc.Ref>> idle = idleNames(live);
    return idle.isEmpty() && piles.isEmpty() ? new Top(live, piles) : rearranged(live, idle);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Top that
        && live.canonicalForm().equals(that.live.canonicalForm())
        && piles.equals(that.piles);
  }

  @Override
  public int hashCode() {
    return 31 * live.canonicalForm().hashCode() + piles.hashCode();
  }

  private Set<Name<CellProc.Ref>> idleNames(Place live) {
    Map<Name<CellProc.Ref>, Long> counts = new HashMap<>();
    piles.keySet().forEach(name -> counts.put(name, (long) MANY));
    for (int i = 0; i < live.items.length; i++) {
      if (live.items[i] instanceof Item.Sent sent && sent.message().isLocal()) {
        counts.merge(nameOf(sent), mayPile(sent) ? live.copiesOf(i) : 0, Long::sum);
      }
    }
    Set<Name<CellProc.Ref>> idle = new HashSet<>(counts.keySet());
    idle.removeIf(name -> counts.getOrDefault(name, 0L) < MANY);
    for (int i = 0; i < live.items.length && !idle.isEmpty(); i++) {
      if (live.items[i] instanceof Item.Defined(CellProc.Reaction reaction)) {
        List<Name<CellProc.Ref>> joined =
            reaction.joins().stream().map(it -> it.resource().name()).toList();
        if (counts.keySet().containsAll(joined)) {
          joined.forEach(idle::remove);
        }
      }
    }
    return idle;
  }

  /** Returns the same state, in which just the {@code idle} names have piles. */
  private Top rearranged(Place live, Set<Name<CellProc.Ref>> idle) {
    Map<Name<CellProc.Ref>, Pile> kept = new LinkedHashMap<>(piles);
    kept.keySet().retainAll(idle);
    List<Item> items = new ArrayList<>();
    LongStream.Builder copies = LongStream.builder();
    for (int i = 0; i < live.items.length; i++) {
      if (live.items[i] instanceof Item.Sent sent && mayPile(sent) && idle.contains(nameOf(sent))) {
        kept.put(nameOf(sent), Pile.adding(sent, live.copiesOf(i), kept.get(nameOf(sent))));
      } else {
        items.add(live.items[i]);
        copies.add(live.copiesOf(i));
      }
    }
    piles.forEach(
        (name, pile) -> {
          for (Pile rest = idle.contains(name) ? null : pile; rest != null; rest = rest.rest) {
            items.add(rest.message);
            copies.add(rest.copies);
          }
        });
    return new Top(Place.counted(items, copies.build()), kept);
  }

  private static boolean mayPile(Item.Sent sent) {
    return sent.message().isLocal() && !sent.form().hasFreshNames();
  }

  private static Name<CellProc.Ref> nameOf(Item.Sent sent) {
    return sent.message().resource().name();
  }
}
