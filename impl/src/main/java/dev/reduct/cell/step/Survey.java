package dev.reduct.cell.step;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.reduce.RunErrors;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** All places of a state, outermost first, and its active cells by name. */
public final class Survey {
  final List<Site> sites = new ArrayList<>();
  final Map<Name<CellProc.Ref>, Site> membranes = new HashMap<>();
  private @Nullable Rejection clash;

  public Survey(Place top) {
    sites.add(Site.top(top));
    for (int next = 0; next < sites.size(); next++) {
      Site site = sites.get(next);
      Item[] items = site.place.items;
      for (int i = 0; i < items.length; i++) {
        if (items[i] instanceof Item.Cell cell) {
          add(site.enter(cell, i));
        }
      }
    }
  }

  /** Throws {@code duplicate-cell} if two active cells have one name. */
  public void requireUniqueCells() {
    if (clash != null) {
      throw clash;
    }
  }

  /** Returns the active messages, at any depth. */
  public List<CellProc.App> messages() {
    return messages((site, message) -> true);
  }

  /** Returns the messages at the top on {@code outputs}. */
  public List<CellProc.App> outputs(Set<Name<CellProc.Ref>> outputs) {
    return messages((site, message) -> isOutput(site, message, outputs));
  }

  /** Returns the other messages that wait for no join. */
  public List<CellProc.App> undeliverable(Set<Name<CellProc.Ref>> outputs) {
    return messages(
        (site, message) ->
            !isOutput(site, message, outputs)
                && !(message.isLocal() && site.joins(message.resource())));
  }

  /** Returns the term that made the active cell called {@code name}, if there is one. */
  CellProc.@Nullable Cell cellCalled(Name<CellProc.Ref> name) {
    Site membrane = membranes.get(name);
    return membrane == null ? null : membrane.cell().origin;
  }

  private void add(Site membrane) {
    CellProc.Cell origin = membrane.cell().origin;
    Site earlier = membranes.putIfAbsent(origin.name().name(), membrane);
    if (earlier != null && clash == null) {
      clash = RunErrors.duplicateCell(earlier.cell().origin, origin);
    }
    sites.add(membrane);
    sites.add(membrane.plasm());
  }

  private List<CellProc.App> messages(BiPredicate<Site, Message> wanted) {
    List<CellProc.App> messages = new ArrayList<>();
    for (Site site : sites) {
      Item[] items = site.place.items;
      for (int i = 0; i < items.length; i++) {
        if (items[i] instanceof Item.Sent(Message message) && wanted.test(site, message)) {
          messages.addAll(
              Collections.nCopies(Math.toIntExact(site.place.copiesOf(i)), message.term()));
        }
      }
    }
    return List.copyOf(messages);
  }

  private static boolean isOutput(Site site, Message message, Set<Name<CellProc.Ref>> outputs) {
    return site.side() == Location.Side.TOP
        && message.isLocal()
        && outputs.contains(message.resource().name());
  }
}
