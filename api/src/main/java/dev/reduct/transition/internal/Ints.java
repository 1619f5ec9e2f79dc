package dev.reduct.transition.internal;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of numbers, at four bytes each. */
final class Ints {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.addExact(size, size / 2));
    }
    items[size++] = item;
  }

  int get(int position) {
    return items[Objects.checkIndex(position, size)];
  }

  void set(int position, int item) {
    items[Objects.checkIndex(position, size)] = item;
  }

  int size() {
    return size;
  }
}
