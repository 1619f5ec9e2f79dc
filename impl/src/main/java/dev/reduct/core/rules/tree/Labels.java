package dev.reduct.core.rules.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * A set of labels, in written order. An open set holds the labels that are known to be in it, and
 * may grow. Rules only ever force labels into a set, so its known labels are its least solution.
 *
 * @param watchers what must hold of each label that joins an open set
 */
public record Labels(List<String> known, boolean isOpen, List<Predicate<String>> watchers) {
  public static Labels closed(Collection<String> labels) {
    return new Labels(List.copyOf(labels), false, List.of());
  }

  public static Labels open() {
    return new Labels(new ArrayList<>(), true, new ArrayList<>());
  }
}
