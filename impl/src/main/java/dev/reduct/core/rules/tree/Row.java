package dev.reduct.core.rules.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A tree with one part for each of a set of labels: a record, a variant type, or arms. */
public final class Row implements Tree {
  private final Head head;
  private final Labels labels;
  private final Map<String, Tree> members;
  private final boolean isGround;

  /** Does not copy the map. If the labels are open, the caller must extend it as they grow. */
  public Row(Head head, Labels labels, Map<String, Tree> members) {
    boolean allGround = !labels.isOpen();
    for (Tree member : members.values()) {
      allGround &= member.isGround();
    }
    this.head = head;
    this.labels = labels;
    this.members = members;
    this.isGround = allGround;
  }

  /** Returns the closed row of {@code members}, in the map's order. */
  public static Row of(Head head, Map<String, Tree> members) {
    return new Row(head, Labels.closed(members.keySet()), members);
  }

  @Override
  public Head head() {
    return head;
  }

  public Labels labels() {
    return labels;
  }

  public Map<String, Tree> members() {
    return members;
  }

  @Override
  public List<Tree> parts() {
    return new ArrayList<>(members.values());
  }

  /** Returns the closed row of the members so far, with {@code change} applied to each. */
  public Row map(UnaryOperator<Tree> change) {
    Map<String, Tree> changed = new LinkedHashMap<>();
    members.forEach((label, member) -> changed.put(label, change.apply(member)));
    return of(head, changed);
  }

  @Override
  public boolean isGround() {
    return isGround;
  }
}
