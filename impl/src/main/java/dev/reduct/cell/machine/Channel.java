package dev.reduct.cell.machine;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.canonical.Forms;
import dev.reduct.cell.reduce.Matching;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The local messages on one name in one place, and the reactions that wait for another. */
final class Channel {
  /** The messages that fit the patterns of one shape. */
  private record Filter(CellPattern pattern, Set<Resident.Sent> messages) {}

  private final Set<Resident.Sent> messages = new LinkedHashSet<>();
  private final List<Filter> filters = new ArrayList<>();
  private final List<Resident.Defined> sleepers = new ArrayList<>();
  private boolean isJoined;
  private int newEntries;

  boolean isJoined() {
    return isJoined;
  }

  boolean isUnused() {
    return !isJoined && messages.isEmpty();
  }

  /** Returns how many entries the filters have gained since the last time. */
  int newEntries() {
    int count = newEntries;
    newEntries = 0;
    return count;
  }

  /** Returns a live view of the messages that fit {@code pattern}, oldest first. */
  Set<Resident.Sent> join(CellPattern pattern) {
    isJoined = true;
    if (pattern instanceof CellPattern.Var) {
      return messages;
    }
    for (Filter filter : filters) {
      if (Forms.of(filter.pattern()).equals(Forms.of(pattern))) {
        return filter.messages();
      }
    }
    Filter filter = new Filter(pattern, new LinkedHashSet<>());
    messages.forEach(sent -> offer(sent, filter));
    filters.add(filter);
    return filter.messages();
  }

  void add(Resident.Sent sent, Agenda<Resident> agenda) {
    messages.add(sent);
    filters.forEach(filter -> offer(sent, filter));
    sleepers.forEach(agenda::add);
    sleepers.clear();
  }

  void remove(Resident.Sent sent) {
    messages.remove(sent);
    filters.forEach(filter -> filter.messages().remove(sent));
  }

  void wakeOnMessage(Resident.Defined reaction) {
    sleepers.add(reaction);
  }

  private void offer(Resident.Sent sent, Filter filter) {
    if (Matching.fits(filter.pattern(), sent.message.value())) {
      filter.messages().add(sent);
      newEntries++;
    }
  }
}
