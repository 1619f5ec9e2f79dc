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
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What stands in one place. The top is a whole state. */
public final class Place {
  static final Place EMPTY = new Place(new Item[0], null);

  /** From this many items on, equal items are stored once, with a count. */
  private static final int CROWDED = 12;

  /** How many recent items are searched for an equal one, so that adding n items is not O(n²). */
  private static final int LATEST = 64;

  final Item[] items;

  /** How often each item stands here; null if each does once. */
  private final long @Nullable [] copies;

  // A cache, written without locks: a thread that misses a write only repeats some work.
  private @Nullable Form form;

  private Place(Item[] items, long @Nullable [] copies) {
    this.copies = copies;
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

  /** Returns a form that is equal for two states exactly when they are structurally equivalent. */
  public Form canonicalForm() {
    return canonicalForm(() -> {});
  }

  /** Does the same, and runs {@code poll} often if that takes long. */
  public Form canonicalForm(Runnable poll) {
    Form known = form;
    return Renaming.canonical(known != null ? known : form(new Depth()), poll);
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
      known = Form.place(parts, copies);
      form = known;
    }
    return known;
  }

  CellProc term(Depth depth) {
    List<CellProc> terms = new ArrayList<>(items.length);
    for (int i = 0; i < items.length; i++) {
      CellProc term =
          switch (items[i]) {
            case Item.Sent sent -> sent.message().term();
            case Item.Defined defined -> CellProc.Define.of(List.of(defined.reaction()));
            case Item.Pending pending -> pending.term();
            case Item.Waiting waiting -> waiting.term();
            case Item.Cell cell -> cell.term(depth);
          };
      for (long copy = 0; copy < copiesOf(i); copy++) {
        terms.add(term);
      }
    }
    return Passivation.composition(terms);
  }

  /** Returns how often the item at {@code position} stands here. */
  long copiesOf(int position) {
    return copies == null ? 1 : copies[position];
  }

  /** Returns this place with more items. The others keep their positions. */
  Place plus(List<Item> more) {
    if (more.isEmpty()) {
      return this;
    }
    if (copies != null || items.length >= CROWDED) {
      return plusCounted(more);
    }
    Item[] result = Arrays.copyOf(items, items.length + more.size());
    for (int i = 0; i < more.size(); i++) {
      result[items.length + i] = more.get(i);
    }
    return new Place(result, null);
  }

  /** Returns the place with these items, each so many times. */
  static Place counted(List<Item> items, LongStream copies) {
    long[] counts = copies.toArray();
    return new Place(
        items.toArray(Item[]::new), LongStream.of(counts).allMatch(n -> n == 1) ? null : counts);
  }

  /** Tells whether so many items may stand here, repeats included. */
  boolean mayHold(int count) {
    return copies != null || items.length >= count;
  }

  /** Returns this place with one copy less for each mention of a position. */
  Place without(int... positions) {
    int[] gaps = positions.clone();
    Arrays.sort(gaps);
    long[] left = copies == null ? null : copies.clone();
    int gone = 0;
    for (int position : gaps) {
      if (left == null || --left[position] == 0) {
        gaps[gone++] = position;
      }
    }
    if (gone == items.length) {
      return EMPTY;
    }
    Item[] result = new Item[items.length - gone];
    int passed = 0;
    for (int i = 0; i < items.length; i++) {
      if (passed < gone && gaps[passed] == i) {
        passed++;
        continue;
      }
      result[i - passed] = items[i];
      if (left != null) {
        left[i - passed] = left[i];
      }
    }
    return new Place(result, left == null ? null : Arrays.copyOf(left, result.length));
  }

  Place replacing(int position, Item item) {
    Item[] result = items.clone();
    result[position] = item;
    return new Place(result, copies);
  }

  private Place plusCounted(List<Item> more) {
    Item[] result = Arrays.copyOf(items, items.length + more.size());
    long[] counts = new long[result.length];
    Arrays.setAll(counts, i -> i < items.length ? copiesOf(i) : 1);
    boolean repeats = copies != null;
    int size = items.length;
    for (Item item : more) {
      int twin = twinAmongLatest(item, result, size);
      if (twin < 0) {
        result[size++] = item;
      } else {
        counts[twin]++;
        repeats = true;
      }
    }
    return new Place(Arrays.copyOf(result, size), repeats ? Arrays.copyOf(counts, size) : null);
  }

  // Missing an equal item only costs memory, since the canonical form counts the parts again.
  private static int twinAmongLatest(Item item, Item[] items, int size) {
    for (int i = size - 1; i >= Math.max(0, size - LATEST); i--) {
      if (item.repeats(items[i])) {
        return i;
      }
    }
    return -1;
  }
}
