package dev.reduct.naming;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Text whose variables are not spelled yet. One instance serves one text.
 *
 * <p>A draft takes only so many characters, and fewer in a small heap. Then it {@linkplain #isFull
 * is full} and ignores the rest, and its printer should descend no further.
 */
public final class Draft {
  private static final long BYTES_PER_CHARACTER = 4;
  private static final long BYTES_PER_GAP = 32;
  private static final long BYTES_PER_EVENT = 64;

  private record Mark(int characters, int gaps) {}

  private final List<Mark> marks = new ArrayList<>();
  private final Naming naming;
  private final int capacity;
  private final StringBuilder text = new StringBuilder();
  private final List<Symbol> gaps = new ArrayList<>();
  private int[] gapOffsets = new int[8];

  private final Map<String, Symbol> constants = new HashMap<>();
  private final NameMap<Symbol> named = new NameMap<>();
  private final List<Symbol> freshNames = new ArrayList<>();

  /** The binder whose scope begins or ends, at each time. */
  private final List<Symbol> events = new ArrayList<>();

  private final BitSet isEnd = new BitSet();

  /** The least length that the text can have. */
  private long length;

  public Draft(Naming naming, int capacity) {
    this.naming = naming;
    this.capacity = capacity;
  }

  public boolean isFull() {
    return length > capacity || bytes() > Sizes.HEAP / 2;
  }

  /** Returns about how much memory the draft needs until it is finished. */
  private long bytes() {
    return BYTES_PER_CHARACTER * length
        + BYTES_PER_GAP * gaps.size()
        + BYTES_PER_EVENT * events.size();
  }

  /** Writes text that no binder can capture. */
  public void text(String more) {
    if (!isFull()) {
      text.append(more);
      length += more.length();
    }
  }

  /** Tells whether so many more characters fit. If they do not, the draft is full from now on. */
  public boolean makeRoom(long characters) {
    if (length + characters > capacity) {
      length += characters;
    }
    return !isFull();
  }

  /** Notes the present place, for {@link #marks}. */
  public void mark() {
    marks.add(new Mark(text.length(), gaps.size()));
  }

  /** Returns the offset in the finished text of each place that was noted. */
  public List<Integer> marks() {
    return marks.stream().map(this::offsetOf).toList();
  }

  /** Writes a word that keeps its spelling and that a binder could capture, such as a global. */
  public void constant(String word) {
    constants.computeIfAbsent(word, Symbol::new).usedAt(events.size());
    text(word);
  }

  /** Writes a use of a name. Different fresh names are spelled differently. */
  public void use(Name<?> name) {
    Symbol symbol = named.get(name);
    if (symbol == null && name.isFresh()) {
      symbol = new Symbol(name.text());
      named.put(name, symbol);
      freshNames.add(symbol);
    }
    if (symbol == null) {
      constant(name.text());
    } else {
      use(symbol);
    }
  }

  /** Writes a use of a binder, within its scope. */
  public void use(Symbol binder) {
    binder.usedAt(events.size());
    declare(binder);
  }

  /** Returns a new binder, and writes nothing. */
  public Symbol binder(String hint) {
    return new Symbol(hint);
  }

  /** Writes a binder where it is introduced. A binder that is never written takes no name. */
  public void declare(Symbol binder) {
    if (isFull()) {
      return;
    }
    if (gaps.size() == gapOffsets.length) {
      gapOffsets = Arrays.copyOf(gapOffsets, 2 * gaps.size());
    }
    gapOffsets[gaps.size()] = text.length();
    gaps.add(binder);
    binder.gaps++;
    length += binder.hint.length();
  }

  /** Begins the scope of a binder. One that is never left lasts to the end of the text. */
  public void enter(Symbol binder) {
    events.add(binder);
  }

  /** Begins the scope of a binder that {@code name} refers to from now on. */
  public void enter(Symbol binder, Name<?> name) {
    named.put(name, binder);
    enter(binder);
  }

  /** Ends the scope of the innermost binder. */
  public void leave(Symbol binder) {
    isEnd.set(events.size());
    events.add(binder);
    binder.end = events.size();
  }

  /** Spells the variables and returns the text, cut at the capacity if the draft is then full. */
  public String finish() {
    if (!gaps.isEmpty()) {
      spell();
    }
    StringBuilder result = new StringBuilder((int) Math.min(length, capacity));
    int copied = 0;
    for (int i = 0; i < gaps.size() && result.length() < capacity; i++) {
      result.append(text, copied, gapOffsets[i]).append(gaps.get(i).spelling);
      copied = gapOffsets[i];
    }
    int room = Math.max(0, capacity - result.length());
    result.append(text, copied, Math.min(text.length(), copied + room));
    result.setLength(Math.min(result.length(), capacity));
    return result.toString();
  }

  private int offsetOf(Mark mark) {
    return mark.characters()
        + gaps.subList(0, mark.gaps()).stream().mapToInt(it -> it.spelling.length()).sum();
  }

  private void spell() {
    Speller speller = new Speller(naming);
    constants.values().forEach(speller::spellFree);
    // Spelling stops where the primes alone fill the draft, so it costs no more than the text.
    long added = 0;
    for (int i = 0; i < freshNames.size() && added <= capacity; i++) {
      speller.spellFree(freshNames.get(i));
      added += growth(freshNames.get(i));
    }
    for (int time = 0; time < events.size() && added <= capacity; time++) {
      Symbol binder = events.get(time);
      if (binder.gaps == 0) {
        continue;
      }
      if (isEnd.get(time)) {
        speller.leave(binder);
      } else {
        speller.enter(binder, time + 1);
        added += growth(binder);
      }
    }
    length += added;
  }

  private static long growth(Symbol symbol) {
    return (long) symbol.gaps * (symbol.spelling.length() - symbol.hint.length());
  }
}
