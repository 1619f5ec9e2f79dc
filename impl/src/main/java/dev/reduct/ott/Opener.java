package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.compile.Theory;
import dev.reduct.ott.grammar.Production;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a phrase fit for one search: a hole becomes an unknown, and so does a call of a function.
 */
final class Opener {
  private final Theory theory;
  private final Solver solver;
  private final Map<String, Unknown> holes = new LinkedHashMap<>();
  private final List<Runnable> goals = new ArrayList<>();

  Opener(Theory theory, Solver solver) {
    this.theory = theory;
    this.solver = solver;
  }

  Map<String, Unknown> holes() {
    return holes;
  }

  Node open(DefinedPhrase phrase) {
    return phrase.isPlain() ? phrase.node() : open(phrase.node(), phrase.viewed());
  }

  /** Puts the calls on the agenda, inner ones first, ahead of the question. */
  void askCalls() {
    goals.reversed().forEach(Runnable::run);
  }

  private Node open(Node node, Sort place) {
    if (node instanceof Hole hole) {
      Unknown unknown = holes.computeIfAbsent(hole.name(), it -> new Unknown(hole.sort()));
      if (!hole.sort().includes(place) || hole.sort().upper() != null) {
        goals.add(() -> solver.push(() -> solver.isOfSort(hole.sort(), unknown)));
      }
      return unknown;
    }
    return node instanceof Form form ? solver.descend(() -> open(form, place)) : node;
  }

  private Node open(Form form, Sort place) {
    Constructor constructor = form.constructor();
    boolean isOwn = constructor.isOwn();
    List<Sort> sorts = isOwn ? constructor.parts() : place.shapesOf(constructor).getFirst().parts();
    Node[] parts = form.opened();
    Arrays.setAll(parts, i -> open(parts[i], sorts.get(i)));
    Relation function =
        isOwn && theory.grammar().productionOf(constructor).kind() == Production.Kind.META
            ? theory.find(constructor)
            : null;
    if (function == null) {
      return Form.at(form.spanOrNull(), constructor, parts);
    }
    Node[] arguments = Arrays.copyOf(parts, parts.length + 1);
    arguments[parts.length] = new Unknown(function.sorts().getLast());
    goals.add(() -> solver.ask(function, arguments));
    return arguments[parts.length];
  }
}
