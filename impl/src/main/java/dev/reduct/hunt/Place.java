package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A subtree.
 *
 * @param scope the names that are bound around it
 * @param whole gives the whole tree with another subtree here
 * @param end the number of the first later place that is not within this one
 */
record Place(Node tree, Sort sort, List<Var> scope, UnaryOperator<Node> whole, int end) {
  /** A larger tree has only its first places, which also bounds the recursion. */
  static final int MOST = 300;

  /** Returns the places of a tree, each before those within it. A bound name's own is none. */
  static List<Place> allOf(Node tree, Sort sort) {
    List<Place> places = new ArrayList<>();
    visit(new Place(tree, sort, List.of(), UnaryOperator.identity(), 0), places);
    return places;
  }

  private static void visit(Place place, List<Place> places) {
    int at = places.size();
    places.add(place);
    if (place.tree instanceof Form form
        && !place.sort.family().shapesOf(form.constructor()).isEmpty()) {
      List<Sort> sorts = place.sort.family().shapesOf(form.constructor()).getFirst().parts();
      Binding binding = form.constructor().binding();
      Node[] parts = form.opened();
      for (int i = 0; i < parts.length && places.size() < MOST; i++) {
        if (!(parts[i] instanceof Var && binding != null && binding.isSite(i))) {
          List<Var> scope =
              binding == null
                  ? place.scope
                  : Stream.concat(place.scope.stream(), binding.boundIn(i, parts).stream())
                      .toList();
          int part = i;
          visit(
              new Place(
                  parts[i],
                  sorts.get(i),
                  scope,
                  other -> place.whole.apply(withPart(form, parts, part, other)),
                  0),
              places);
        }
      }
    }
    places.set(at, new Place(place.tree, place.sort, place.scope, place.whole, places.size()));
  }

  private static Node withPart(Form form, Node[] parts, int index, Node part) {
    Node[] changed = parts.clone();
    changed[index] = part;
    return Form.of(form.constructor(), changed);
  }
}
