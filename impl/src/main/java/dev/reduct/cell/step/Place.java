package dev.reduct.cell.step;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.canonical.Renaming;
import dev.reduct.cell.reduce.Passivation;
import dev.reduct.meter.Meter;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands in one place. The top is a whole state. */
public final class Place {
  static final Place EMPTY = new Place(new Item[0]);

  final Item[] items;

  // A cache, written without locks: a thread that misses a write only repeats some work.
  private @Nullable Form form;

  private Place(Item[] items) {
    this.items = items;
  }

  /** Returns the state that {@code process} is, before any step. */
  public static Place of(CellProc process) {
    return EMPTY.with(process);
  }

  /** Does as {@link #of(CellProc)}, within the limits of a meter. */
  public static Place of(CellProc process, @Nullable Meter meter) {
    return EMPTY.plus(new Spawning(process, meter).items());
  }

  /** Returns this place with {@code process} active in it too. */
  public Place with(CellProc process) {
    return plus(new Spawning(process, null).items());
  }

  /** Returns what is equal for two states just if they are structurally equivalent. */
  public Form canonicalForm() {
    Form known = form;
    return Renaming.canonical(known != null ? known : form(new Depth()));
  }

  /** Returns all that stands here as one process, in which the fresh names are free. */
  public CellProc term() {
    return term(new Depth());
  }

  public List<CellProc.Cell> cells() {
    List<CellProc.Cell> cells = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Cell cell) {
        cells.add(cell.term(new Depth()));
      }
    }
    return List.copyOf(cells);
  }

  Form form(Depth depth) {
    Form known = form;
    if (known == null) {
      Form[] parts = new Form[items.length];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = items[i] instanceof Item.Cell cell ? cell.form(depth) : items[i].form();
      }
      known = Form.bag(parts);
      form = known;
    }
    return known;
  }

  CellProc term(Depth depth) {
    List<CellProc> terms = new ArrayList<>(items.length);
    for (Item item : items) {
      terms.add(
          switch (item) {
            case Item.Sent sent -> sent.message().term();
            case Item.Defined defined -> CellProc.Define.of(List.of(defined.reaction()));
            case Item.Pending pending -> pending.term();
            case Item.Waiting waiting -> waiting.term();
            case Item.Cell cell -> cell.term(depth);
          });
    }
    return Passivation.composition(terms);
  }

  /** Returns this place with more items at its end, so that the others keep their positions. */
  Place plus(List<Item> more) {
    if (more.isEmpty()) {
      return this;
    }
    Item[] result = Arrays.copyOf(items, items.length + more.size());
    for (int i = 0; i < more.size(); i++) {
      result[items.length + i] = more.get(i);
    }
    return new Place(result);
  }

  Place without(int... positions) {
    if (positions.length == items.length) {
      return EMPTY;
    }
    int[] gaps = positions.clone();
    Arrays.sort(gaps);
    Item[] result = new Item[items.length - gaps.length];
    int passed = 0;
    for (int i = 0; i < items.length; i++) {
      if (passed < gaps.length && gaps[passed] == i) {
        passed++;
      } else {
        result[i - passed] = items[i];
      }
    }
    return new Place(result);
  }

  Place replacing(int position, Item item) {
    Item[] result = items.clone();
    result[position] = item;
    return new Place(result);
  }
}
