package dev.reduct.rules;

import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Substitution;
import dev.reduct.meter.Meter;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.transition.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Capture-avoiding substitution on trees that may have unknowns. A variable stays where its
 * replacement could not stand, such as on the left of an assignment.
 */
public final class Replacement {
  private final Solver solver;
  private final Map<Node, Node> replacements;
  private final boolean skipsUnknowns;
  private final int filter;

  /**
   * Makes the replacement of these variables, all at once.
   *
   * @param skipsUnknowns whether they are known not to occur in what fills an unknown
   */
  public Replacement(Solver solver, Map<Node, Node> replacements, boolean skipsUnknowns) {
    this.solver = solver;
    this.replacements = replacements;
    this.skipsUnknowns = skipsUnknowns;
    this.filter = replacements.keySet().stream().mapToInt(Node::filter).reduce(0, (a, b) -> a | b);
  }

  /** Returns {@code [name := replacement] body}, for trees without unknowns. */
  public static Node of(Var name, Node replacement, Node body) {
    Solver solver =
        new Solver(new Effort(new Meter(Limits.DEFAULT), false, Map.of()), Solver.Bounds.FIRST);
    return new Replacement(solver, Map.of(name, replacement), false).in(body);
  }

  /** Returns the primitive of {@code x, v, t} and {@code [x := v] t}, which have these sorts. */
  public static Primitive primitive(Sort name, Sort replacement, Sort body) {
    boolean fitsEverywhere =
        placesOf(name, body)
            .allMatch(it -> it.includes(replacement.family()) || it.includes(replacement));
    return new Primitive(
        List.of(0b111), (solver, arguments) -> substitute(solver, arguments, body, fitsEverywhere));
  }

  /** Returns the sorts of the places in a body at which such a name can be free. */
  private static Stream<Sort> placesOf(Sort name, Sort body) {
    Stream<Sort> inside =
        body.reachable().stream()
            .flatMap(it -> it.shapes().stream())
            .flatMap(
                shape ->
                    IntStream.range(0, shape.parts().size())
                        .filter(i -> !shape.constructor().declares(i))
                        .mapToObj(shape.parts()::get));
    return Stream.concat(Stream.of(body), inside)
        .filter(it -> it.includes(name) && it.upper() == null);
  }

  private static boolean substitute(
      Solver solver, Node[] arguments, Sort sort, boolean fitsEverywhere) {
    Node name = Unknown.follow(Opening.force(arguments[0]));
    Node replacement = solver.resolve(Opening.force(arguments[1]));
    Node result = Opening.force(arguments[3]);
    boolean isPlain = fitsEverywhere && !replacement.mayHoldPlaceholder();
    if (isPlain && arguments[2] instanceof Opening body && body.variable == name) {
      return solver.unify(result, Binding.instantiate(body.binder, replacement));
    }
    if (name instanceof Unknown unknown) {
      return solver.await(unknown, () -> substitute(solver, arguments, sort, fitsEverywhere));
    }
    Node body = solver.resolve(Opening.force(arguments[2]));
    if (isPlain && !body.mayHoldPlaceholder() && name instanceof Var variable) {
      return solver.unify(
          result, new Substitution().withNode(variable.name(), replacement).apply(body));
    }
    return solver.unify(
        result, new Replacement(solver, Map.of(name, replacement), false).in(body, sort));
  }

  public Node in(Node node) {
    return in(node, null);
  }

  /** Returns the result for a tree that stands where any tree of the sort {@code place} may. */
  private Node in(Node node, @Nullable Sort place) {
    Node tree = Unknown.follow(node);
    if (tree instanceof Unknown unknown) {
      Sort sort = place != null && place.includes(unknown.sort) ? place : unknown.sort;
      return mayOccurIn(unknown, sort) ? later(unknown, tree, sort) : tree;
    }
    if (!tree.mayHoldPlaceholder() && (tree.filter() & filter) == 0) {
      return tree;
    }
    if (tree instanceof Form form) {
      return solver.descend(() -> inParts(form, place));
    }
    Node replacement = replacements.getOrDefault(tree, tree);
    return place == null || mayStand(Unknown.follow(replacement), place) ? replacement : tree;
  }

  private boolean mayOccurIn(Unknown unknown, Sort place) {
    return !skipsUnknowns
        && replacements.keySet().stream()
            .anyMatch(
                it ->
                    it instanceof Leaf name
                        && place != name.sort()
                        && unknown.sort.reaches(name.sort()));
  }

  private Node later(Unknown awaited, Node tree, Sort place) {
    Unknown result = new Unknown(place);
    solver.await(awaited, new Pending(this, awaited, tree, result));
    return result;
  }

  /** A replacement in {@code tree} that waits for an unknown. */
  public record Pending(Replacement replacement, Unknown awaited, Node tree, Unknown result)
      implements BooleanSupplier {
    public Set<Node> names() {
      return replacement.replacements.keySet();
    }

    /**
     * Another unknown does not count as filling, or two renamings could wake each other for ever.
     */
    @Override
    public boolean getAsBoolean() {
      Solver solver = replacement.solver;
      return Unknown.follow(awaited) instanceof Unknown unknown
          ? solver.await(unknown, this)
          : solver.unify(result, replacement.in(solver.resolve(tree), result.sort));
    }
  }

  private Node inParts(Form form, @Nullable Sort place) {
    Node[] parts = form.opened();
    Binding binding = form.constructor().binding();
    if (binding != null && !form.isClosedBinder() && clashes(binding.occurrences(parts))) {
      List<Unknown> unknowns =
          solver.unknownsOf(
              Lists.of(Stream.concat(Stream.of(form), replacements.values().stream()).toList()));
      return unknowns.isEmpty()
          ? in(solver.resolve(form), place)
          : later(
              unknowns.getFirst(),
              form,
              Objects.requireNonNullElse(place, unknowns.getFirst().sort));
    }
    if (binding != null && form.isClosedBinder()) {
      // These names are new, so this only binds what fills an unknown later.
      binding
          .occurrences(parts)
          .forEach(
              name ->
                  replacements.values().stream()
                      .filter(Node::mayHoldPlaceholder)
                      .forEach(it -> solver.isNotFree((Var) name, it)));
    }
    List<Sort.Shape> ofLists =
        place == null || !form.constructor().parts().isEmpty()
            ? List.of()
            : place.shapesOf(form.constructor());
    List<Sort> sorts = ofLists.isEmpty() ? form.constructor().parts() : ofLists.getFirst().parts();
    Arrays.setAll(parts, i -> in(parts[i], i < sorts.size() ? sorts.get(i) : null));
    return Form.at(form.spanOrNull(), form.constructor(), parts);
  }

  private static boolean mayStand(Node tree, Sort place) {
    return tree instanceof Unknown unknown
        ? place.family().includes(unknown.sort) || unknown.sort.includes(place)
        : place.family().admits(tree);
  }

  /** An open binder cannot be renamed yet, so it waits if it would hide or capture a name. */
  private boolean clashes(List<Node> bound) {
    return bound.stream()
        .map(Unknown::follow)
        .anyMatch(
            it ->
                !(it instanceof Var name)
                    || replacements.containsKey(name)
                    || replacements.values().stream().anyMatch(value -> mayMention(value, name)));
  }

  private boolean mayMention(Node value, Var name) {
    return FreeNames.contains(solver.resolve(value), name.name())
        || solver.unknownsOf(value).stream().anyMatch(it -> it.sort.reaches(name.sort()));
  }
}
