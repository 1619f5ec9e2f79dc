package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.language.Phrase;
import dev.reduct.ott.grammar.Production;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Membership;
import dev.reduct.signature.Sort;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The class behind the public {@code Production}. */
final class DefinedProduction implements dev.reduct.language.Production {
  private final DefinedLanguage language;
  private final Production production;

  DefinedProduction(DefinedLanguage language, Production production) {
    this.language = language;
    this.production = production;
  }

  @Override
  public Phrase of(Object... parts) {
    List<Sort> sorts = production.parts();
    if (parts.length != sorts.size()) {
      throw misfit("has " + sorts.size() + " parts, but got " + parts.length);
    }
    boolean[] isPlain = {production.kind() != Production.Kind.META};
    Node[] nodes =
        IntStream.range(0, parts.length)
            .mapToObj(i -> nodeOf(parts[i], sorts.get(i), isPlain))
            .toArray(Node[]::new);
    Sort sort = production.sort();
    if (!production.constructor().bindsOnlyVariables(nodes)) {
      throw misfit("binds something that is no variable");
    }
    Node node =
        switch (production.kind()) {
          case CHAIN, PARENTHESES -> nodes[0];
          case FORM, META, FORMULA, JUDGMENT ->
              sort.leaves() == Sort.Leaves.NAMES && nodes[0] instanceof Literal name
                  ? Leaf.spelled(sort, name.value().toString(), null)
                  : production
                      .numeral()
                      .<Node>map(it -> Leaf.spelled(sort, it, null))
                      .orElseGet(() -> Form.of(production.constructor(), nodes));
        };
    return new DefinedPhrase(language, node, sort, isPlain[0]);
  }

  @Override
  public Phrase bind(String hint, Function<Phrase, List<?>> otherParts) {
    Binding binding = production.constructor().binding();
    int[] sites =
        IntStream.range(0, production.parts().size())
            .filter(i -> binding != null && binding.isSite(i))
            .toArray();
    Sort sort = sites.length == 1 ? production.parts().get(sites[0]) : null;
    if (sort == null || sort.leaves() != Sort.Leaves.NAMES) {
      throw misfit("does not bind just one variable; give all its parts to `of`");
    }
    Phrase variable =
        language.phrase(
            Var.fresh(sort, spelled(sort, hint) instanceof Var name ? name.name().text() : hint),
            sort);
    List<Object> parts = new ArrayList<>(otherParts.apply(variable));
    if (parts.size() != production.parts().size() - 1) {
      throw misfit(
          "has "
              + (production.parts().size() - 1)
              + " parts besides its variable, but got "
              + parts.size());
    }
    parts.add(sites[0], variable);
    return of(parts.toArray());
  }

  private Node nodeOf(Object part, Sort sort, boolean[] isPlain) {
    Sort item = sort.item();
    if (part instanceof List<?> items && item != null) {
      return Lists.of(items.stream().map(it -> nodeOf(it, item, isPlain)).toList());
    }
    List<Sort.Shape> tuples = sort.shapesOf(Constructor.TUPLE);
    if (part instanceof List<?> parts
        && !tuples.isEmpty()
        && tuples.getFirst().parts().size() == parts.size()) {
      return Lists.item(
          IntStream.range(0, parts.size())
              .mapToObj(i -> nodeOf(parts.get(i), tuples.getFirst().parts().get(i), isPlain))
              .toList());
    }
    if (part instanceof String
        || part instanceof Integer
        || part instanceof Long
        || part instanceof BigInteger) {
      return spelled(sort, part.toString());
    }
    if (Objects.requireNonNull(part) instanceof Phrase phrase) {
      DefinedPhrase own = language.own(phrase);
      isPlain[0] &= own.isPlain();
      if (own.isPlain()
          ? new Membership(new Depth()).holds(sort, own.node()) || sort.includes(own.viewed())
          : sort.includes(own.viewed())) {
        return own.node();
      }
    }
    String wanted =
        item != null
            ? "a List"
            : tuples.isEmpty() ? "a `" + sort + "`" : "a List of " + tuples.getFirst().parts();
    throw misfit("needs " + wanted + ", but got `" + part + "`");
  }

  private Node spelled(Sort sort, String word) {
    return new PhraseReader(language)
        .leaf(sort, word)
        .orElseThrow(
            () ->
                misfit(
                    "needs a `%s`, but `%s` is no name or number of that sort; parse any other phrase first"
                        .formatted(sort, word)));
  }

  private IllegalArgumentException misfit(String fault) {
    return new IllegalArgumentException(
        "%s, which is `%s`, %s".formatted(production.name(), production, fault));
  }

  @Override
  public String toString() {
    return production.name();
  }
}
