package dev.reduct.naming;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a constant of one {@link Draft}. Time, in a draft, is the number of scopes that
 * have begun or ended so far.
 */
public final class Symbol {
  private static final int[] NO_USES = {};

  final String hint;
  String spelling;

  /** How many gaps of the draft this symbol fills. */
  int gaps;

  /** The time at which its scope ends. */
  int end = Integer.MAX_VALUE;

  boolean mindsSurroundings = true;

  /** What the binders of one pattern have in common; they must all differ. */
  @Nullable Object group;

  /** The symbol of the same spelling that this one hides in its scope. */
  @Nullable Symbol hidden;

  private int[] uses = NO_USES;
  private int useCount;
  private int nextUse;

  Symbol(String hint) {
    this.hint = hint;
    this.spelling = hint;
  }

  /** Lets this binder hide any name that its scope does not use, whatever the naming. */
  public Symbol hidingFreely() {
    mindsSurroundings = false;
    return this;
  }

  /** Makes this binder differ from the others of the same {@code group}. */
  public Symbol inGroup(Object group) {
    this.group = group;
    return this;
  }

  void usedAt(int time) {
    if (useCount > 0 && uses[useCount - 1] == time) {
      return;
    }
    if (useCount == uses.length) {
      uses = Arrays.copyOf(uses, Math.max(2, 2 * useCount));
    }
    uses[useCount++] = time;
  }

  boolean isUsed() {
    return useCount > 0;
  }

  /** Tells whether a use lies in {@code [from, to)}. From call to call, {@code from} only grows. */
  boolean isUsedBetween(int from, int to) {
    while (nextUse < useCount && uses[nextUse] < from) {
      nextUse++;
    }
    return nextUse < useCount && uses[nextUse] < to;
  }
}
