package dev.reduct.hunt;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Membership;
import dev.reduct.signature.Sort;
import dev.reduct.stack.Depth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The smaller trees that one cut makes of a tree, by its grammar alone. */
final class Cuts {
  private static final int MOST_SPARES = 12;

  private final Node tree;
  private final Sort sort;
  private final List<Place> places;
  private final List<Node> spares;

  /**
   * Makes the cuts of {@code tree}, which may also put in the parts of some small {@code samples}.
   */
  Cuts(Node tree, Sort sort, List<Node> samples) {
    this.tree = tree;
    this.sort = sort;
    this.places = Place.allOf(tree, sort);
    this.spares =
        samples.stream()
            .flatMap(it -> Sizing.nodesOf(it).stream())
            .filter(
                it ->
                    it instanceof Form form
                        && form.size() > 0
                        && it.isLocallyClosed()
                        && it.filter() == 0)
            .distinct()
            .sorted(Comparator.comparingInt(Sizing::of))
            .limit(MOST_SPARES)
            .toList();
  }

  /** Returns them with the boldest first. None has a free name that the tree lacks. */
  Stream<Node> all() {
    Set<Name<?>> free = FreeNames.of(tree);
    Membership membership = new Membership(new Depth());
    return IntStream.range(0, places.size())
        .boxed()
        .flatMap(
            at ->
                replacements(at)
                    .flatMap(
                        it ->
                            Stream.of(
                                places.get(at).whole().apply(it),
                                everywhere(places.get(at).tree(), it))))
        .filter(
            it ->
                !FreeNames.anyMatch(it, name -> !free.contains(name)) && membership.holds(sort, it))
        .distinct();
  }

  private Stream<Node> replacements(int at) {
    Place place = places.get(at);
    int size = Sizing.of(place.tree());
    Stream<Node> constants =
        place.sort().shapes().stream()
            .filter(it -> it.parts().isEmpty())
            .map(it -> Form.of(it.constructor()));
    Stream<Node> numbers =
        place.sort().included().stream()
            .filter(it -> it.leaves() == Sort.Leaves.NUMBERS)
            .flatMap(it -> Stream.of("0", "1", "2").map(n -> Leaf.spelled(it, n, null)));
    Stream<Node> inner = places.subList(at + 1, place.end()).stream().map(Place::tree);
    return Stream.of(inner, constants, numbers, place.scope().stream(), spares.stream())
        .<Node>flatMap(it -> it)
        .filter(it -> place.sort().admits(it) && fitsList(it, at) && Sizing.of(it) < size)
        .distinct()
        .sorted(Comparator.comparingInt(Sizing::of));
  }

  /**
   * All lists have the same constructors, so only a list's own tails are known to be of its sort.
   */
  private boolean fitsList(Node replacement, int at) {
    Place place = places.get(at);
    return !(replacement instanceof Form form)
        || form.size() == 0
        || form.constructor().isOwn()
        || places.subList(at, place.end()).stream()
            .anyMatch(it -> it.tree() == replacement && it.sort() == place.sort());
  }

  /** Equal parts, such as two annotations, often have to change together. */
  private Node everywhere(Node old, Node replacement) {
    return replaced(tree, old, replacement, 0);
  }

  private static Node replaced(Node node, Node old, Node replacement, int depth) {
    if (node.equals(old)) {
      return replacement;
    }
    if (!(node instanceof Form form)
        || depth > Place.MOST
        || old.filter() != 0
        || replacement.filter() != 0) {
      return node;
    }
    Node[] parts = form.opened();
    Arrays.setAll(parts, i -> replaced(parts[i], old, replacement, depth + 1));
    return Form.of(form.constructor(), parts);
  }

  /** Returns {@code context} without the first cell that has {@code key} as a part. */
  static Node withoutCell(Node context, Sort sort, Node key) {
    for (Place place : Place.allOf(context, sort)) {
      List<Node> parts = place.tree().children();
      if (parts.stream().anyMatch(it -> Lists.partsOf(it).contains(key))) {
        return parts.stream()
            .filter(it -> it instanceof Form && place.sort().admits(it))
            .findFirst()
            .map(place.whole())
            .orElse(context);
      }
    }
    return context;
  }
}
