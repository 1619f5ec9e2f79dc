package dev.reduct.transition.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/** Numbers distinct objects from 0: a hash table with open addressing and no entry objects. */
final class Numbering<T> {
  static final int ABSENT = -1;

  private static final int GOLDEN_RATIO = 0x9E3779B1;

  private final BiPredicate<T, T> same;
  private final List<T> things = new ArrayList<>();
  private final Ints hashes = new Ints();

  /** Holds each number plus one, so that 0 is a free slot. It is at most half full. */
  private int[] slots = new int[16];

  Numbering(BiPredicate<T, T> same) {
    this.same = same;
  }

  int find(T thing, int hash) {
    for (int slot = home(hash); slots[slot] != 0; slot = after(slot)) {
      int number = slots[slot] - 1;
      if (hashes.get(number) == hash && same.test(things.get(number), thing)) {
        return number;
      }
    }
    return ABSENT;
  }

  /** Returns the new number of a thing that has none. */
  int add(T thing, int hash) {
    int number = things.size();
    things.add(thing);
    hashes.add(hash);
    if (things.size() > slots.length / 2) {
      slots = new int[Math.multiplyExact(slots.length, 2)];
      for (int earlier = 0; earlier < number; earlier++) {
        place(earlier);
      }
    }
    place(number);
    return number;
  }

  T get(int number) {
    return things.get(number);
  }

  int size() {
    return things.size();
  }

  List<T> all() {
    return Collections.unmodifiableList(things);
  }

  private void place(int number) {
    int slot = home(hashes.get(number));
    while (slots[slot] != 0) {
      slot = after(slot);
    }
    slots[slot] = number + 1;
  }

  private int home(int hash) {
    return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
  }
}
