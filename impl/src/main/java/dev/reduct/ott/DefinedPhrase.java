package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.language.Phrase;
import dev.reduct.ott.grammar.Production;
import dev.reduct.rules.Replacement;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link Phrase}.
 *
 * @param viewed the sort that it is seen as, which decides the production of a variable or a number
 * @param isPlain whether it is known to have no hole and no call of a function
 */
record DefinedPhrase(DefinedLanguage language, Node node, Sort viewed, boolean isPlain)
    implements Phrase {
  static final int LONGEST_EXCERPT = 200;

  @Nullable Span place() {
    return PlacedNode.spanOf(node);
  }

  /** Returns the text for a message, which is cut short if it is long. */
  String excerpt() {
    return language.printer.abridge(node, LONGEST_EXCERPT);
  }

  @Override
  public String sort() {
    return viewed.name();
  }

  @Override
  public boolean isJudgment() {
    return language.grammar().formulas().includes(viewed);
  }

  @Override
  public Option<String> form() {
    return Option.of(outermost()).map(Production::name);
  }

  /** A lone nonterminal makes no node, so such a production is known by what it includes. */
  private @Nullable Production outermost() {
    Production own =
        node instanceof Form form && form.constructor().isOwn()
            ? language.grammar().productionOf(form.constructor())
            : null;
    if (node instanceof Hole
        || isJudgment()
        || (own != null && own.sort().family() == viewed.family())) {
      return own;
    }
    return language
        .grammar()
        .productionsOf(viewed.family())
        .filter(
            it ->
                it.kind() == Production.Kind.CHAIN
                    && it.parts().getFirst().admits(node)
                    && !it.parts().getFirst().includes(viewed))
        .findFirst()
        .orElse(own);
  }

  @Override
  public List<Phrase> parts() {
    Production production = outermost();
    if (production != null && production.kind() == Production.Kind.CHAIN) {
      return List.of(part(node, production.parts().getFirst()));
    }
    if (!(node instanceof Form form)) {
      return List.of();
    }
    if (Lists.isList(form)) {
      return Lists.items(form).stream()
          .map(it -> part(it, Objects.requireNonNull(viewed.item())))
          .toList();
    }
    Node[] parts = form.opened();
    List<Sort> sorts = production == null ? viewed.shapes().getFirst().parts() : production.parts();
    return IntStream.range(0, parts.length).mapToObj(i -> part(parts[i], sorts.get(i))).toList();
  }

  private Phrase part(Node part, Sort sort) {
    return new DefinedPhrase(language, part, sort, isPlain);
  }

  @Override
  public Option<BigInteger> number() {
    return node instanceof Literal it && it.value() instanceof BigInteger number
        ? Option.some(number)
        : Option.none();
  }

  @Override
  public Option<Span> span() {
    return Option.of(place());
  }

  @Override
  public Set<Phrase> freeVariables() {
    Set<Phrase> free = new LinkedHashSet<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Node> boundInOpenForms = new HashSet<>();
    for (Deque<Node> rest = new ArrayDeque<>(List.of(node)); !rest.isEmpty(); ) {
      Node next = rest.pop();
      if (next instanceof Var variable
          && variable.isLocallyClosed()
          && !boundInOpenForms.contains(variable)) {
        free.add(language.phrase(variable, variable.sort()));
      } else if (next.filter() != 0 && seen.add(next)) {
        if (next instanceof Form open
            && open.constructor().binding() != null
            && !open.isClosedBinder()) {
          boundInOpenForms.addAll(open.constructor().binding().occurrences(open.opened()));
        }
        next.children().reversed().forEach(rest::push);
      }
    }
    return Collections.unmodifiableSet(free);
  }

  @Override
  public Phrase substitute(Phrase variable, Phrase replacement) {
    DefinedPhrase value = language.own(replacement);
    if (!(language.own(variable).node instanceof Var name)) {
      throw new IllegalArgumentException("`" + variable + "` is no variable");
    }
    if (node.mayHoldPlaceholder() || value.node.mayHoldPlaceholder()) {
      throw new IllegalArgumentException("a phrase with a hole has no substitution yet");
    }
    boolean fits =
        language.grammar().sorts().stream()
            .anyMatch(it -> it.includes(name.sort()) && it.admits(value.node));
    if (!fits) {
      throw new IllegalArgumentException(
          "`%s` cannot stand for `%s`".formatted(value.excerpt(), variable));
    }
    boolean isMisplaced = node.equals(name) && !viewed.family().admits(value.node);
    Node result = isMisplaced ? node : Replacement.of(name, value.node, node);
    return new DefinedPhrase(language, result, viewed.family(), isPlain && value.isPlain);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DefinedPhrase that
        && language.semantics == that.language.semantics
        && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  @Override
  public String toString() {
    return language.printer.print(node);
  }
}
