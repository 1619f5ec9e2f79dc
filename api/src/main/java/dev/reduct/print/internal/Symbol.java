package dev.reduct.print.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A binder of one text. As a piece of a {@code Doc}, it is written where it is introduced.
 *
 * <p>Its uses and its scope are noted by time: the number of scopes begun or ended so far.
 */
public final class Symbol {
  private static final int[] NO_USES = {};

  final String hint;
  final boolean isFixed;
  String spelling;

  /** How many gaps of the draft this symbol fills. */
  int gaps;

  /** The time at which its scope ends. */
  int end = Integer.MAX_VALUE;

  boolean hidesFreely;
  boolean hasIndex = true;

  /** Binders of the same group, such as those of one pattern, must all differ. */
  @Nullable Object group;

  /** The symbol of the same spelling that this one hides in its scope. */
  @Nullable Symbol hidden;

  private int[] uses = NO_USES;
  private int useCount;
  private int nextUse;

  private Symbol(String hint, boolean isFixed) {
    this.hint = hint;
    this.isFixed = isFixed;
    this.spelling = hint;
  }

  /** Returns a binder that is spelled {@code hint}, with primes if that would capture. */
  public static Symbol like(String hint) {
    return new Symbol(hint, false);
  }

  /** Returns a binder that keeps its spelling. The caller knows that it captures nothing. */
  public static Symbol fixed(String spelling) {
    return new Symbol(spelling, true);
  }

  /** Returns binders that differ from each other. {@code nameLike} makes a hint a legal name. */
  public static List<Symbol> distinct(List<String> hints, UnaryOperator<String> nameLike) {
    List<Symbol> group = new ArrayList<>(hints.size());
    for (String hint : hints) {
      group.add(like(nameLike.apply(hint)));
      group.getLast().group = group;
    }
    return group;
  }

  /** Lets this binder hide any name that its scope does not use, whatever the naming. */
  public Symbol hidingFreely() {
    hidesFreely = true;
    return this;
  }

  /** Marks a binder that only the text has, so that the indices of the syntax skip it. */
  public Symbol withoutIndex() {
    hasIndex = false;
    return this;
  }

  /** Returns what the spelling adds to the hint. */
  String primes() {
    return spelling.substring(hint.length());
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

  public boolean isUsed() {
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
