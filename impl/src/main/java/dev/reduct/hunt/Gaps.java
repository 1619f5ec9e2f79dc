package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Sort;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Opens a tree up, so that a generator can make a new one of it. */
final class Gaps {
  private Gaps() {}

  /** Returns {@code tree} with an unknown for one subtree, or with a new form around one. */
  static Node in(Node tree, Sort sort, SplittableRandom dice) {
    List<Place> places = Place.allOf(tree, sort);
    // A program has many names and few terms, so each sort gets the same chance, and a term more.
    List<Sort> sorts =
        places.stream()
            .map(Place::sort)
            .distinct()
            .flatMap(
                it -> Collections.nCopies(it.nests() && it.item() == null ? 4 : 1, it).stream())
            .toList();
    Sort chosen = sorts.get(dice.nextInt(sorts.size()));
    List<Place> fit = places.stream().filter(it -> it.sort() == chosen).toList();
    Place place = fit.get(dice.nextInt(fit.size()));
    List<Sort.Shape> around =
        place.sort().inventable().stream().filter(it -> it.parts().contains(place.sort())).toList();
    boolean wraps = !around.isEmpty() && dice.nextInt(place.sort().item() == null ? 3 : 2) == 0;
    if (!wraps) {
      return place.whole().apply(new Unknown(place.sort()));
    }
    Sort.Shape shape = around.get(dice.nextInt(around.size()));
    Node[] parts = Unknown.partsOf(shape);
    int[] fitting =
        IntStream.range(0, parts.length)
            .filter(i -> shape.parts().get(i) == place.sort())
            .toArray();
    parts[fitting[dice.nextInt(fitting.length)]] = place.tree();
    return place.whole().apply(Form.of(shape.constructor(), parts));
  }

  /** Returns {@code tree} with a hole for each part of another nesting sort, such as a type. */
  static Node forAnnotations(Node tree, Sort sort) {
    return forAnnotations(tree, sort, sort, 0);
  }

  private static Node forAnnotations(Node tree, Sort place, Sort whole, int depth) {
    if (place.nests()
        && place.item() == null
        && !place.family().reaches(whole.family())
        && whole.nests()) {
      return new Hole(place, "", null);
    }
    if (!(tree instanceof Form form)
        || depth > Place.MOST
        || place.family().shapesOf(form.constructor()).isEmpty()) {
      return tree;
    }
    List<Sort> sorts = place.family().shapesOf(form.constructor()).getFirst().parts();
    Node[] parts = form.opened();
    Arrays.setAll(
        parts,
        i ->
            form.constructor().declares(i)
                ? parts[i]
                : forAnnotations(parts[i], sorts.get(i), whole, depth + 1));
    return Form.of(form.constructor(), parts);
  }

  /** Returns {@code tree} with holes for all but one of the subterms of one form, in each way. */
  static Stream<Node> forSiblings(Node tree, Sort sort) {
    return Place.allOf(tree, sort).stream()
        .flatMap(
            place ->
                place.tree() instanceof Form form
                    ? IntStream.range(0, form.constructor().parts().size())
                        .mapToObj(kept -> keeping(form, kept, sort))
                        .filter(Node::mayHoldPlaceholder)
                        .map(place.whole())
                    : Stream.empty());
  }

  private static Node keeping(Form form, int kept, Sort whole) {
    List<Sort> sorts = form.constructor().parts();
    Node[] parts = form.opened();
    Arrays.setAll(
        parts,
        i ->
            i != kept && sorts.get(i).item() == null && sorts.get(i).reaches(whole)
                ? new Hole(sorts.get(i), "", null)
                : parts[i]);
    return Form.of(form.constructor(), parts);
  }
}
