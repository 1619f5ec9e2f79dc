package dev.reduct.cell.step;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place of a state, with the way back to the top. Changing the place gives a new state. */
final class Site extends Location<Site> {
  final Place place;
  private final Item.@Nullable Cell cell;

  /** The position of the cell in the place beside. */
  private final int position;

  private @Nullable Site twin;
  private @Nullable Set<Name<CellProc.Ref>> joined;
  private @Nullable Map<Name<CellProc.Ref>, List<Integer>> messages;

  private Site(
      Place place, Side side, @Nullable Site beside, Item.@Nullable Cell cell, int position) {
    super(side, beside);
    this.place = place;
    this.cell = cell;
    this.position = position;
  }

  static Site top(Place top) {
    return new Site(top, Side.TOP, null, null, 0);
  }

  /** Returns the membrane of the cell at a position of this place. */
  Site enter(Item.Cell inner, int at) {
    Site membrane = new Site(inner.membrane, Side.MEMBRANE, this, inner, at);
    Site plasm = new Site(inner.plasm, Side.PLASM, this, inner, at);
    membrane.twin = plasm;
    plasm.twin = membrane;
    return membrane;
  }

  Item.Cell cell() {
    return Objects.requireNonNull(cell);
  }

  int position() {
    return position;
  }

  @Override
  public Site membrane() {
    return side() == Side.MEMBRANE ? this : Objects.requireNonNull(twin);
  }

  @Override
  public Site plasm() {
    return side() == Side.PLASM ? this : Objects.requireNonNull(twin);
  }

  @Override
  public boolean joins(CellProc.Ref resource) {
    if (joined == null) {
      joined = new HashSet<>();
      for (Item item : place.items) {
        if (item instanceof Item.Defined defined) {
          for (CellProc.Join join : defined.reaction().joins()) {
            joined.add(join.resource().name());
          }
        }
      }
    }
    return joined.contains(resource.name());
  }

  /** Returns the positions of the local messages on {@code resource}. */
  List<Integer> messagesOn(CellProc.Ref resource) {
    if (messages == null) {
      messages = new HashMap<>();
      for (int i = 0; i < place.items.length; i++) {
        if (place.items[i] instanceof Item.Sent(Message message) && message.isLocal()) {
          messages.computeIfAbsent(message.resource().name(), key -> new ArrayList<>()).add(i);
        }
      }
    }
    return messages.getOrDefault(resource.name(), List.of());
  }

  /** Returns the state in which {@code content} stands here. */
  Place topWith(Place content) {
    Place result = content;
    for (Site site = this; site.side() != Side.TOP; site = site.beside()) {
      result = site.beside().place.replacing(site.position, site.cellWith(result));
    }
    return result;
  }

  /** Returns the state in which an item has left this place, and one has come to a neighbour. */
  Place topAfterMove(int from, Site to, Item arrival) {
    Place entered = to.place.plus(List.of(arrival));
    if (to == this) {
      return topWith(entered.without(from));
    }
    if (to == twin) {
      Place left = place.without(from);
      Item.Cell both =
          side() == Side.MEMBRANE
              ? new Item.Cell(cell().origin, left, entered)
              : new Item.Cell(cell().origin, entered, left);
      return beside().topWith(beside().place.replacing(position, both));
    }
    if (side() != Side.TOP && to == beside()) {
      return to.topWith(entered.replacing(position, cellWith(place.without(from))));
    }
    return topWith(place.replacing(to.position, to.cellWith(entered)).without(from));
  }

  private Item.Cell cellWith(Place content) {
    return side() == Side.MEMBRANE
        ? new Item.Cell(cell().origin, content, cell().plasm)
        : new Item.Cell(cell().origin, cell().membrane, content);
  }
}
