package dev.reduct.print.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Text whose variables are not spelled yet. Each stands as its hint, with a gap after it for any
 * primes. One instance serves one text.
 *
 * <p>A draft takes only so many characters, and fewer in a small heap. Then it {@linkplain #isFull
 * is full} and ignores the rest, and its pen descends no further.
 */
final class Draft {
  private static final long BYTES_PER_CHARACTER = 4;
  private static final long BYTES_PER_GAP = 32;
  private static final long BYTES_PER_EVENT = 64;

  private static final long BYTES_PER_MARK = 128;

  private record Mark(int characters, int gaps) {}

  private final List<Mark> marks = new ArrayList<>();
  private final Naming naming;
  private final int capacity;
  private final StringBuilder text = new StringBuilder(64);
  private final List<Symbol> gaps = new ArrayList<>();
  private int[] gapOffsets = new int[8];

  private final Map<String, Symbol> constants = new HashMap<>();
  private final NameMap<Symbol> named = new NameMap<>();
  private final List<Symbol> freshNames = new ArrayList<>();

  /** Each beginning and end of a scope, in order, as its binder. A position here is a time. */
  private final List<Symbol> events = new ArrayList<>();

  private final BitSet isEnd = new BitSet();

  /** The length of the text so far. Primes are added to it when the draft is finished. */
  private long length;

  /** The most that {@link #length} may be, given the memory that gaps and events take. */
  private long room;

  Draft(Naming naming, int capacity) {
    this.naming = naming;
    this.capacity = capacity;
    updateRoom();
  }

  boolean isFull() {
    return length > room;
  }

  /** Writes text that no binder can capture. */
  void text(String more) {
    if (!isFull()) {
      // Most pieces are one sign, which is much faster to append as a character.
      if (more.length() == 1) {
        text.append(more.charAt(0));
      } else {
        text.append(more);
      }
      length += more.length();
    }
  }

  /** Tells whether so many more characters fit. If they do not, the draft is full from now on. */
  boolean makeRoom(long characters) {
    if (length + characters > capacity) {
      length += characters;
    }
    return !isFull();
  }

  /** Notes the present place, for {@link #marks}. */
  void mark() {
    marks.add(new Mark(text.length(), gaps.size()));
    updateRoom();
  }

  /** Returns the offset in the finished text of each place that was noted. */
  int[] marks() {
    int[] offsets = new int[marks.size()];
    int gap = 0;
    int primes = 0;
    for (int i = 0; i < offsets.length; i++) {
      for (; gap < marks.get(i).gaps(); gap++) {
        primes += gaps.get(gap).primes().length();
      }
      offsets[i] = marks.get(i).characters() + primes;
    }
    return offsets;
  }

  /** Writes a word that keeps its spelling and that a binder could capture, such as a global. */
  void constant(String word) {
    constants.computeIfAbsent(word, Symbol::like).usedAt(events.size());
    text(word);
  }

  /** Writes a use of a name. Different fresh names are spelled differently. */
  void use(Name<?> name) {
    Symbol symbol = named.get(name);
    if (symbol == null && name.isFresh()) {
      symbol = Symbol.like(name.text());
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
  void use(Symbol binder) {
    binder.usedAt(events.size());
    declare(binder);
  }

  /** Writes a binder where it is introduced. A binder that is never written takes no name. */
  void declare(Symbol binder) {
    boolean isCutOff = isFull();
    text(binder.hint);
    if (isCutOff || binder.isFixed) {
      return;
    }
    if (gaps.size() == gapOffsets.length) {
      gapOffsets = Arrays.copyOf(gapOffsets, 2 * gaps.size());
    }
    gapOffsets[gaps.size()] = text.length();
    gaps.add(binder);
    updateRoom();
    binder.gaps++;
  }

  /** Writes a binder that {@code name} refers to in the rest of the text. */
  void assume(Symbol binder, Name<?> name) {
    declare(binder);
    named.put(name, binder);
    enter(binder);
  }

  /** Makes {@code name} refer to {@code binder}, or to none. Returns what it referred to. */
  @Nullable Symbol refer(Name<?> name, @Nullable Symbol binder) {
    return named.put(name, binder);
  }

  /** Begins the scope of a binder. */
  void enter(Symbol binder) {
    if (!binder.isFixed) {
      events.add(binder);
      updateRoom();
    }
  }

  /** Ends the scope of the innermost binder. */
  void leave(Symbol binder) {
    if (!binder.isFixed) {
      isEnd.set(events.size());
      events.add(binder);
      updateRoom();
      binder.end = events.size();
    }
  }

  /** Spells the variables and returns the text, cut at the capacity if the draft is then full. */
  String finish() {
    if (!gaps.isEmpty()) {
      spell();
    }
    if (length == text.length()) {
      return text.substring(0, Math.min(text.length(), capacity));
    }
    StringBuilder result = new StringBuilder((int) Math.min(length, capacity));
    int copied = 0;
    for (int i = 0; i < gaps.size() && result.length() < capacity; i++) {
      result.append(text, copied, gapOffsets[i]).append(gaps.get(i).primes());
      copied = gapOffsets[i];
    }
    int rest = Math.max(0, capacity - result.length());
    result.append(text, copied, Math.min(text.length(), copied + rest));
    result.setLength(Math.min(result.length(), capacity));
    return result.toString();
  }

  private void updateRoom() {
    long notes = BYTES_PER_EVENT * events.size() + BYTES_PER_MARK * marks.size();
    long bytes = Sizes.HEAP / 2 - BYTES_PER_GAP * gaps.size() - notes;
    room = Math.min(capacity, Math.floorDiv(bytes, BYTES_PER_CHARACTER));
  }

  private void spell() {
    Speller speller = new Speller(naming);
    constants.values().forEach(speller::spellFree);
    // Once the primes alone fill the draft, the rest is cut off and need not be spelled.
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
