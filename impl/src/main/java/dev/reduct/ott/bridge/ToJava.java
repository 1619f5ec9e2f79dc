package dev.reduct.ott.bridge;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.ott.grammar.Production;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.stack.Depth;
import dev.reduct.stack.UserCode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One walk from a tree to the mirror of a value. */
final class ToJava {
  private final Mirrors mirrors;
  private final Twins twins;
  private final Spellings spellings;
  private final Function<Node, String> printer;
  private final Depth depth = new Depth();
  private final Map<Name<?>, Name<?>> bound = new HashMap<>();
  private final IdentityHashMap<Link, IdentityHashMap<Node, Node>> closed = new IdentityHashMap<>();
  private boolean hasStrings;

  ToJava(Mirrors mirrors, Twins twins, Node root, Function<Node, String> printer) {
    this.mirrors = mirrors;
    this.twins = twins;
    this.spellings = new Spellings(FreeNames.of(root));
    this.printer = printer;
  }

  Node whole(Link link, Node root) {
    Node mirror;
    do {
      closed.clear();
      mirror = mirror(link, root);
    } while (hasStrings && spellings.restart());
    return mirror;
  }

  private Node mirror(Link link, Node node) {
    return switch (link) {
      case Link.Text it when node instanceof Var variable -> {
        hasStrings = true;
        yield Mirrors.datum(spellings.of(variable.name()));
      }
      case Link.Text it -> Mirrors.datum(((Literal) node).value());
      case Link.Numeral it when node instanceof Literal number ->
          Mirrors.datum(narrowed((BigInteger) number.value(), it.type()));
      case Link.Numeral it -> throw misfit(node, it.type());
      case Link.Use it -> {
        Name<?> name = nameOf(((Var) node).name(), it.meaning());
        yield UserCode.call(() -> mirrors.variable(it.type(), name));
      }
      case Link.Items it ->
          Mirrors.container(
              it.emptyList(),
              Lists.items(node).stream().map(item -> mirror(it.item(), item)).toList());
      case Link.Cases it -> shared(it, node);
      case Link.Fields it -> depth.descend(() -> record(it, node));
    };
  }

  /** A shared part is converted once, unless the spellings must see the variables in it. */
  private Node shared(Link.Cases link, Node node) {
    IdentityHashMap<Node, Node> known = closed.computeIfAbsent(link, it -> new IdentityHashMap<>());
    Node mirror = known.get(node);
    if (mirror == null) {
      mirror = mirror(caseOf(link, node), node);
      if (node.filter() == 0 || !hasStrings) {
        known.put(node, mirror);
      }
    }
    return mirror;
  }

  private Link caseOf(Link.Cases link, Node node) {
    Link lone = null;
    for (Link.Case it : link.cases().values()) {
      Production production = it.production();
      if (node instanceof Form form && form.constructor() == production.constructor()) {
        return it.link();
      }
      if (lone == null
          && production.kind() == Production.Kind.CHAIN
          && production.parts().getFirst().admits(node)) {
        lone = it.link();
      }
    }
    if (lone == null) {
      throw misfit(node, link.type());
    }
    return lone;
  }

  private Node record(Link.Fields link, Node node) {
    if (!(link.key() instanceof Class<?> type)) {
      return Mirrors.datum(link.key());
    }
    Production production = link.production();
    boolean isLone = production != null && production.kind() == Production.Kind.CHAIN;
    Node[] parts = isLone ? new Node[] {node} : ((Form) node).opened();
    Binding binding = isLone ? null : ((Form) node).constructor().binding();
    if (binding != null) {
      spellings.declare(namesOf(binding.occurrences(parts)).stream().distinct().toList());
    }
    List<Node> components = new ArrayList<>();
    for (Optional<Link.Field> field : link.components()) {
      components.add(
          field.isEmpty() ? Mirrors.datum(Aside.empty()) : component(field.get(), parts, binding));
    }
    return mirrors.record(type, components);
  }

  private Node component(Link.Field field, Node[] parts, @Nullable Binding binding) {
    List<Name<?>> inScope =
        binding == null ? List.of() : namesOf(binding.boundIn(field.part(), parts));
    List<List<Name<?>>> layers = field.binders().stream().map(it -> namesFor(it, parts)).toList();
    Binding.Site site = field.declaring();
    Node part = parts[field.part()];
    inScope.forEach(spellings::enter);
    Node mirror = mirror(field.link(), site == null ? part : without(site.partOfItem(), part));
    inScope.reversed().forEach(spellings::leave);
    for (int i = layers.size() - 1; i >= 0; i--) {
      mirror = closing(layers.get(i), field.binders().get(i).isMulti(), mirror);
    }
    return mirror;
  }

  private List<Name<?>> namesFor(Link.Layer layer, Node[] parts) {
    List<Node> variables = new ArrayList<>();
    for (Binding.Site site : layer.sites()) {
      Node part = parts[site.part()];
      for (Node item : layer.isList() ? Lists.items(part) : List.of(part)) {
        variables.add(Lists.partsOf(item).get(layer.isList() ? site.partOfItem() : 0));
      }
    }
    return namesOf(variables).stream()
        .<Name<?>>map(
            it -> bound.computeIfAbsent(it, name -> Name.fresh(layer.meaning(), name.text())))
        .toList();
  }

  private Name<?> nameOf(Name<?> name, Class<?> meaning) {
    Name<?> own = bound.get(name);
    if (own != null) {
      return own;
    }
    return name.isFresh() ? twins.of(name, meaning, name.text()) : Name.of(meaning, name.text());
  }

  @SuppressWarnings("unchecked") // The names of a layer are of one sort.
  private static Node closing(List<Name<?>> names, boolean isMulti, Node body) {
    List<Name<Object>> typed = names.stream().map(it -> (Name<Object>) it).toList();
    return isMulti
        ? (Node) MultiBinderNode.closing(typed, body)
        : (Node) BinderNode.closing(typed.getFirst(), body);
  }

  private static Node without(int position, Node list) {
    List<Node> items = new ArrayList<>();
    for (Node item : Lists.items(list)) {
      List<Node> parts = new ArrayList<>(Lists.partsOf(item));
      parts.remove(position);
      items.add(Lists.item(parts));
    }
    return Lists.of(items);
  }

  private static List<Name<?>> namesOf(List<? extends Node> variables) {
    return variables.stream().<Name<?>>map(it -> ((Var) it).name()).toList();
  }

  private static Object narrowed(BigInteger number, Class<?> type) {
    if (type == BigInteger.class) {
      return number;
    }
    boolean isInt = type == int.class || type == Integer.class;
    if (number.bitLength() >= (isInt ? Integer.SIZE : Long.SIZE)) {
      throw new IllegalArgumentException(
          "%s is too large for %s; declare a BigInteger"
              .formatted(number, isInt ? "an int" : "a long"));
    }
    if (isInt) {
      return number.intValue();
    }
    return number.longValue();
  }

  private IllegalArgumentException misfit(Node node, Class<?> type) {
    return new IllegalArgumentException(
        "no %s stands for `%s`".formatted(type.getSimpleName(), printer.apply(node)));
  }
}
