package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.BindSpecs;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.builtin.Builtin;
import dev.reduct.rules.builtin.Lookup;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A built-in meaning of a production.
 *
 * @param order for each argument of the built-in, which part of the production that is. The result
 *     of a function counts as one more part
 */
record Idiom(String builtin, List<Integer> order) {
  static Idiom of(String builtin, Integer... order) {
    return new Idiom(builtin, List.of(order));
  }

  static Idiom inOrder(String builtin, int arguments) {
    return new Idiom(builtin, IntStream.range(0, arguments).boxed().toList());
  }

  boolean isArithmetic() {
    return Builtin.named(builtin).orElseThrow().parameters().matches("(m, )?n, .*");
  }

  /** Makes the words that this computes with numbers, and those that it replaces variables. */
  void prepare(Production production, Grammar grammar, BindSpecs names) {
    List<Sort> sorts = production.arguments();
    if (order.isEmpty() || order.stream().anyMatch(it -> it >= sorts.size())) {
      return;
    }
    if (Set.of("substitute", "free").contains(builtin)) {
      names.takeForNames(sorts.get(order.getFirst()));
    }
    if (builtin.equals("substitute-all")) {
      keysOf(sorts.get(order.getFirst()), production.constructor().hasKeyLast())
          .forEach(names::takeForNames);
    }
    if (isArithmetic()) {
      order.stream()
          .map(sorts::get)
          .filter(it -> it.leaves() == Sort.Leaves.WORDS)
          .forEach(it -> it.setLeaves(Sort.Leaves.NUMBERS));
    }
  }

  /** Returns the sorts of the keys in a context, or in a list whose keys may stand last. */
  static List<Sort> keysOf(Sort context, boolean hasKeyLast) {
    Sort item = context.item();
    if (item != null && item.shapes().isEmpty()) {
      return List.of(item);
    }
    List<Sort> keys = new ArrayList<>(item == null ? List.of() : item.included());
    for (Sort.Shape shape : Objects.requireNonNullElse(item, context).shapes()) {
      boolean isLast = shape.constructor().hasKeyLast() || (item != null && hasKeyLast);
      (isLast ? shape.parts().reversed() : shape.parts())
          .stream()
              .filter(it -> it.family() != context.family())
              .limit(1)
              .flatMap(
                  it ->
                      item == null && it.item() != null
                          ? keysOf(it, isLast).stream()
                          : Stream.of(it))
              .forEach(keys::add);
    }
    return keys;
  }

  /** Gives {@code production} this meaning, and tells whether its sorts allow that. */
  boolean define(Production production, Theory theory, String origin) {
    Relation relation = theory.relationOf(production);
    List<Sort> sorts = order.stream().map(relation.sorts()::get).toList();
    Primitive primitive =
        Builtin.named(builtin)
            .orElseThrow()
            .at(
                new Builtin.Use(
                    sorts,
                    production.constructor(),
                    word -> theory.constant(sorts.getLast(), word)));
    if (primitive == null) {
      return false;
    }
    if (primitive.procedure() instanceof Lookup lookup) {
      Set<Constructor> kinds = kindsOf(production, sorts, theory.grammar());
      primitive =
          takesWholeEntry(sorts)
              ? lookup.ofWholeEntry()
              : new Lookup(lookup.context(), kinds, lookup.takesAny()).primitive(sorts.size());
    }
    relation.define(
        primitive.permuted(relation.sorts().size(), order.stream().mapToInt(it -> it).toArray()));
    if (builtin.equals("substitute")) {
      relation.takeOpenings();
    }
    List<Element.Part> parts = Element.partsOf(production.elements());
    String arguments =
        order.stream()
            .filter(it -> it < parts.size())
            .map(it -> nameOf(parts.get(it)))
            .collect(Collectors.joining(", "));
    theory.describe(production, builtin + "(" + arguments + ")" + origin);
    return true;
  }

  private static String nameOf(Element.Part part) {
    return switch (part) {
      case Element.Slot slot -> slot.symbol().toString().replace(Symbol.RUNNING, "1");
      case Element.Repeat list ->
          Element.partsOf(list.unit()).stream()
              .map(Idiom::nameOf)
              .collect(Collectors.joining(" ", "", " .."));
    };
  }

  /** Tells {@code binding in G}, where a binding has parts, from {@code x in G}. */
  private static boolean takesWholeEntry(List<Sort> lookup) {
    Sort entry = lookup.getFirst();
    Sort context = lookup.getLast().family();
    return lookup.size() == 2
        && entry.shapes().stream().anyMatch(it -> it.parts().size() > 1)
        && context.shapes().stream()
            .map(it -> it.parts().stream().filter(part -> part.family() != context).toList())
            .anyMatch(List.of(entry)::equals);
  }

  /**
   * Where entries of several kinds have the same sorts, a lookup means those that it is written
   * like.
   */
  private static Set<Constructor> kindsOf(Production lookup, List<Sort> sorts, Grammar grammar) {
    List<Production> fitting =
        entriesOf(sorts.getLast(), sorts.subList(0, sorts.size() - 1), grammar);
    List<Production> alike =
        fitting.stream()
            .filter(
                it ->
                    it.terminals().stream()
                        .allMatch(sign -> sign.equals(",") || lookup.terminals().contains(sign)))
            .toList();
    return (alike.isEmpty() || sorts.size() == 2 ? fitting : alike)
        .stream().map(Production::constructor).collect(Collectors.toSet());
  }

  /**
   * Returns the productions of the entries in {@code context} whose parts are of these sorts. A key
   * alone fits any rest.
   */
  static List<Production> entriesOf(Sort context, List<Sort> wanted, Grammar grammar) {
    List<Production> found = new ArrayList<>();
    for (Sort.Shape shape :
        context.item() == null ? context.family().shapes() : List.<Sort.Shape>of()) {
      List<Sort> parts =
          shape.parts().stream().filter(it -> it.family() != context.family()).toList();
      Sort only = parts.size() == 1 ? parts.getFirst().itemOrSelf() : null;
      if (fit(shape.constructor().hasKeyLast() ? parts.reversed() : parts, wanted)
          || (only != null && fit(List.of(only), wanted))) {
        found.add(grammar.productionOf(shape.constructor()));
      }
      for (Sort.Shape inner : only == null ? List.<Sort.Shape>of() : only.shapes()) {
        if (inner.parts().size() > 1
            && fit(
                shape.constructor().hasKeyLast() || inner.constructor().hasKeyLast()
                    ? inner.parts().reversed()
                    : inner.parts(),
                wanted)) {
          found.add(
              grammar.productionOf(
                  inner.constructor() == Constructor.TUPLE
                      ? shape.constructor()
                      : inner.constructor()));
        }
      }
    }
    return found;
  }

  static boolean fit(List<Sort> parts, List<Sort> wanted) {
    return (parts.size() == wanted.size() || (wanted.size() == 1 && !parts.isEmpty()))
        && IntStream.range(0, wanted.size())
            .allMatch(
                i ->
                    parts.get(i).family().includes(wanted.get(i))
                        || wanted.get(i).family().includes(parts.get(i)));
  }
}
