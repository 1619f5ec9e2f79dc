package dev.reduct.cell.machine;

import dev.reduct.stack.Depth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each join of a reaction a separate message, the oldest that will do. Where joins on one
 * name have different patterns, an earlier choice may have to yield: this is Kuhn's matching. It
 * looks at no more messages of a queue than there are joins.
 */
final class Assignment {
  private final List<Set<Resident.Sent>> queues;
  private final Resident.Sent[] chosen;
  private final IdentityHashMap<Resident.Sent, Integer> owners = new IdentityHashMap<>(4);

  Assignment(List<Set<Resident.Sent>> queues) {
    this.queues = queues;
    this.chosen = new Resident.Sent[queues.size()];
  }

  /** Returns the first join that no message is left for, or -1 if each has one. */
  int firstLacking() {
    for (int join = 0; join < chosen.length; join++) {
      if (queues.get(join).isEmpty()) {
        return join;
      }
    }
    for (int join = 0; join < chosen.length; join++) {
      if (!takeFree(join) && !takeOver(join, new BitSet(), new Depth())) {
        return join;
      }
    }
    return -1;
  }

  List<Resident.Sent> messages() {
    return Arrays.asList(chosen);
  }

  private boolean takeFree(int join) {
    for (Resident.Sent sent : queues.get(join)) {
      if (!owners.containsKey(sent)) {
        give(sent, join);
        return true;
      }
    }
    return false;
  }

  private boolean takeOver(int join, BitSet asked, Depth depth) {
    asked.set(join);
    for (Resident.Sent sent : queues.get(join)) {
      int owner = Objects.requireNonNull(owners.get(sent));
      if (!asked.get(owner)
          && (takeFree(owner) || depth.descend(() -> takeOver(owner, asked, depth)))) {
        give(sent, join);
        return true;
      }
    }
    return false;
  }

  private void give(Resident.Sent sent, int join) {
    chosen[join] = sent;
    owners.put(sent, join);
  }
}
