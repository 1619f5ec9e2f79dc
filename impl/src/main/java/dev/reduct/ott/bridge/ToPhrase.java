package dev.reduct.ott.bridge;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.ott.grammar.Production;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Membership;
import dev.reduct.signature.Sort;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One walk from the mirror of a value to a tree. */
final class ToPhrase {
  private record Word(Sort sort, String text) {}

  private final Twins twins;
  private final BiFunction<Sort, String, Optional<Leaf>> reader;
  private final Function<Node, String> printer;
  private final Depth depth = new Depth();
  private final Membership membership = new Membership(depth);
  private final Map<Word, Optional<Leaf>> words = new HashMap<>();
  private final Map<Name<?>, Var> bound = new HashMap<>();
  private final IdentityHashMap<Link, IdentityHashMap<Node, Node>> known = new IdentityHashMap<>();

  /**
   * What stands for names that the language cannot spell, such as {@code x#1}. They must get bound.
   */
  private final Map<Word, Var> standIns = new LinkedHashMap<>();

  ToPhrase(
      Twins twins,
      BiFunction<Sort, String, Optional<Leaf>> reader,
      Function<Node, String> printer) {
    this.twins = twins;
    this.reader = reader;
    this.printer = printer;
  }

  Node whole(Link link, Node mirror) {
    Node tree = tree(link, mirror);
    Set<Name<?>> free = standIns.isEmpty() ? Set.of() : FreeNames.of(tree);
    standIns.forEach(
        (word, standIn) -> {
          if (free.contains(standIn.name())) {
            throw misspelled(word);
          }
        });
    return tree;
  }

  private Node tree(Link link, Node mirror) {
    return switch (link) {
      case Link.Text it -> leaf(new Word(it.sort(), (String) caseOf(mirror)));
      case Link.Numeral it -> Leaf.spelled(it.sort(), caseOf(mirror).toString(), null);
      case Link.Use it -> variable(it.sort(), mirror);
      case Link.Items it ->
          Lists.of(mirror.children().stream().map(item -> tree(it.item(), present(item))).toList());
      case Link.Cases it -> shared(it, mirror);
      case Link.Fields it -> depth.descend(() -> form(it, mirror));
    };
  }

  private Node shared(Link.Cases link, Node mirror) {
    IdentityHashMap<Node, Node> trees = known.computeIfAbsent(link, it -> new IdentityHashMap<>());
    Node tree = trees.get(mirror);
    if (tree == null) {
      tree = tree(Objects.requireNonNull(link.cases().get(caseOf(mirror))).link(), mirror);
      if (link.sort().upper() != null && !membership.holds(link.sort(), tree)) {
        throw new IllegalArgumentException(
            "`%s` is no `%s`".formatted(printer.apply(tree), link.sort()));
      }
      trees.put(mirror, tree);
    }
    return tree;
  }

  private Node form(Link.Fields link, Node mirror) {
    Node[] parts = new Node[link.parts()];
    Map<Binding.Site, List<Var>> variables = new HashMap<>();
    List<Node> components = mirror.children();
    for (int i = 0; i < components.size(); i++) {
      Link.Field field = link.components().get(i).orElse(null);
      if (field != null) {
        Node body = present(components.get(i));
        for (Link.Layer layer : field.binders()) {
          body = open(body, layer, variables, link);
        }
        parts[field.part()] = tree(field.link(), body);
      }
    }
    Production production = link.production();
    if (production == null || production.kind() == Production.Kind.CHAIN) {
      return Lists.item(List.of(parts));
    }
    variables.forEach(
        (site, names) ->
            parts[site.part()] =
                production.parts().get(site.part()).item() == null
                    ? names.getFirst()
                    : items(names, site.partOfItem(), parts[site.part()], link));
    return Form.of(production.constructor(), parts);
  }

  private Node open(
      Node binder, Link.Layer layer, Map<Binding.Site, List<Var>> variables, Link.Fields owner) {
    List<? extends Name<?>> names;
    Object body;
    if (binder instanceof MultiBinderNode<?, ?> many) {
      MultiOpened<?, ?> opened = many.open();
      names = opened.names();
      body = opened.body();
    } else {
      Opened<?, ?> opened = ((BinderNode<?, ?>) binder).open();
      names = List.of(opened.name());
      body = opened.body();
    }
    requireArity(layer.isList() ? names.size() : layer.sites().size(), names.size(), owner);
    for (int i = 0; i < layer.sites().size(); i++) {
      List<? extends Name<?>> own = layer.isList() ? names : names.subList(i, i + 1);
      // A variable that is bound in two parts has a binder in each.
      List<Var> shared =
          variables.computeIfAbsent(
              layer.sites().get(i),
              site ->
                  own.stream()
                      .map(it -> Var.fresh(layer.sort(), hint(layer.sort(), it.text())))
                      .toList());
      requireArity(shared.size(), own.size(), owner);
      IntStream.range(0, own.size()).forEach(n -> bound.put(own.get(n), shared.get(n)));
    }
    return (Node) body;
  }

  private static Node items(
      List<Var> variables, int position, @Nullable Node others, Link.Fields owner) {
    if (others == null) {
      return Lists.of(variables);
    }
    List<Node> items = Lists.items(others);
    requireArity(items.size(), variables.size(), owner);
    for (int i = 0; i < items.size(); i++) {
      List<Node> parts = new ArrayList<>(Lists.partsOf(items.get(i)));
      parts.add(position, variables.get(i));
      items.set(i, Lists.item(parts));
    }
    return Lists.of(items);
  }

  private Node variable(Sort sort, Node mirror) {
    if (!(mirror instanceof Occurrence use)) {
      throw new IllegalArgumentException(
          "a `%s` is needed, but got a %s".formatted(sort, Matching.nameOf(caseOf(mirror))));
    }
    Name<?> name = use.name();
    Var own = bound.get(name);
    if (own != null) {
      return own;
    }
    if (!name.isFresh()) {
      return leaf(new Word(sort, name.text()));
    }
    String hint = hint(sort, name.text());
    return Var.fresh(sort, hint).asFree(twins.of(name, Node.class, hint));
  }

  private Leaf leaf(Word word) {
    Optional<Leaf> leaf = read(word);
    if (leaf.isEmpty() && word.sort.leaves() != Sort.Leaves.NAMES) {
      throw misspelled(word);
    }
    return leaf.orElseGet(
        () -> standIns.computeIfAbsent(word, it -> Var.fresh(it.sort, it.sort.hint())));
  }

  private String hint(Sort sort, String text) {
    return read(new Word(sort, text)).orElse(null) instanceof Var it
        ? it.name().text()
        : sort.hint();
  }

  private Optional<Leaf> read(Word word) {
    return words.computeIfAbsent(word, it -> reader.apply(it.sort, it.text));
  }

  private static Object caseOf(Node mirror) {
    return Objects.requireNonNull(Mirrors.caseOf(mirror));
  }

  private static Node present(Node mirror) {
    if (Mirrors.isNull(mirror)) {
      throw new IllegalArgumentException("no phrase stands for null");
    }
    return mirror;
  }

  private static void requireArity(int needed, int actual, Link.Fields owner) {
    if (needed != actual) {
      throw new IllegalArgumentException(
          "a %s binds %d variables where it needs %d"
              .formatted(Matching.nameOf(owner.key()), actual, needed));
    }
  }

  private static IllegalArgumentException misspelled(Word word) {
    return new IllegalArgumentException(
        "the language does not read `%s` as a `%s`".formatted(word.text, word.sort));
  }
}
