package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Opens a tree up, so that a generator can make a new one of it. */
final class Gaps {
  private Gaps() {}

  /** Returns {@code tree} with an unknown for one subtree, or with a new form around one. */
  static Node in(Node tree, Sort sort, SplittableRandom dice) {
    List<Place> places = Place.allOf(tree, sort);
    Place place = places.get(dice.nextInt(places.size()));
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
}
