package dev.reduct.hunt;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Substitution;
import dev.reduct.rules.Replacement;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the free names that a search has made a spelling, so that they print and compare. */
final class FreshNames {
  private FreshNames() {}

  /** Trees that differ only in such names have equal results. */
  static List<Node> spelled(List<Node> trees) {
    Node all = Lists.of(trees);
    if (!FreeNames.anyMatch(all, Name::isFresh)) {
      return trees;
    }
    Set<String> taken = new HashSet<>();
    FreeNames.of(all).stream().filter(it -> !it.isFresh()).forEach(it -> taken.add(it.text()));
    Set<Name<?>> seen = new HashSet<>();
    Substitution renaming = new Substitution();
    for (Node node : Sizing.nodesOf(all)) {
      if (node instanceof Var name
          && name.isLocallyClosed()
          && name.name().isFresh()
          && seen.add(name.name())) {
        String text =
            Stream.iterate(1, n -> n + 1)
                .map(n -> name.sort().stem() + n)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
        renaming.withNode(name.name(), Leaf.spelled(name.sort(), text, null));
      }
    }
    return Lists.items(renaming.apply(all));
  }

  /**
   * Returns the instance with a hole for each name that only its results have. Such a name is one
   * that a rule has made or let out of its binder, so each derivation has another.
   */
  static List<Node> withEscapedOpen(List<Node> instance, BitSet results) {
    List<Node> opened = new ArrayList<>(instance);
    for (Node node : Sizing.nodesOf(Lists.of(instance))) {
      if (node instanceof Var name
          && name.isLocallyClosed()
          && IntStream.range(0, instance.size())
              .noneMatch(
                  i -> !results.get(i) && FreeNames.contains(instance.get(i), name.name()))) {
        opened.replaceAll(
            it -> Replacement.of(name, new Hole(name.sort(), name.name().text(), null), it));
      }
    }
    return opened;
  }
}
