package dev.reduct.cell.step;

import dev.reduct.cell.canonical.Form;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Many messages on one name, as a persistent list that shares its tail with earlier states. */
final class Pile {
  final Item.Sent message;
  final long copies;
  final @Nullable Pile rest;

  private final int length;
  private final long sum;

  /** Returns a pile with more messages. A run of repeats takes one link. */
  static Pile adding(Item.Sent message, long copies, @Nullable Pile pile) {
    return pile != null && message.repeats(pile.message)
        ? new Pile(message, copies + pile.copies, pile.rest)
        : new Pile(message, copies, pile);
  }

  private Pile(Item.Sent message, long copies, @Nullable Pile rest) {
    this.message = message;
    this.copies = copies;
    this.rest = rest;
    this.length = rest == null ? 1 : rest.length + 1;
    this.sum = copies * message.form().hashCode() + (rest == null ? 0 : rest.sum);
  }

  /** Compares as multisets, and skips the tail that the two share. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Pile that) || sum != that.sum) {
      return false;
    }
    Map<Form, Long> surplus = new HashMap<>();
    Pile mine = this;
    Pile theirs = that;
    while (!isSame(mine, theirs)) {
      if (mine != null && (theirs == null || mine.length >= theirs.length)) {
        surplus.merge(mine.message.form(), mine.copies, Long::sum);
        mine = mine.rest;
      } else if (theirs != null) {
        surplus.merge(theirs.message.form(), -theirs.copies, Long::sum);
        theirs = theirs.rest;
      }
    }
    return surplus.values().stream().allMatch(count -> count == 0);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(sum);
  }

  @SuppressWarnings("ReferenceEquality") // A shared rest needs no comparing.
  private static boolean isSame(@Nullable Pile one, @Nullable Pile other) {
    return one == other;
  }
}
