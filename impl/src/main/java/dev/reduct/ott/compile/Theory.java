package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Tree;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The relation behind each judgment, formula and meta-production, and those that rules add. */
public final class Theory {
  private final Grammar grammar;
  private final Map<Constructor, Relation> byForm = new HashMap<>();
  private final List<Relation> all = new ArrayList<>();
  private final Map<Production, Connective> connectives = new HashMap<>();
  private final Map<Production, String> meanings = new HashMap<>();

  Theory(Grammar grammar) {
    this.grammar = grammar;
  }

  public Grammar grammar() {
    return grammar;
  }

  /** Returns the relation that {@code form} writes, if it writes one. */
  public @Nullable Relation find(Constructor form) {
    return byForm.get(form);
  }

  /** Tells whether {@code form} is a judgment, or a formula that has no others in it. */
  public boolean isAtomic(Constructor form) {
    return !connectives.containsKey(grammar.productionOf(form));
  }

  Relation relationOf(Production production) {
    Production principal = production.principal();
    Relation.Kind kind =
        switch (principal.kind()) {
          case META -> Relation.Kind.FUNCTION;
          case JUDGMENT -> Relation.Kind.JUDGMENT;
          case FORM, CHAIN, PARENTHESES, FORMULA -> Relation.Kind.CONDITION;
        };
    return byForm.computeIfAbsent(
        production.constructor(),
        form -> add(kind, principal.arguments(), form, principal.place()));
  }

  Relation add(Relation.Kind kind, List<Sort> sorts, @Nullable Constructor form, Span place) {
    if (sorts.size() > Relation.MOST_ARGUMENTS) {
      throw Sizes.tooLarge(place, "this relates more than " + Relation.MOST_ARGUMENTS + " things");
    }
    all.add(new Relation(kind, sorts, form));
    return all.getLast();
  }

  /** Adds a relation that users do not write, and that no derivation shows. */
  Relation addCondition(List<Sort> sorts, Span place) {
    return add(Relation.Kind.CONDITION, sorts, null, place);
  }

  void redefine(Production production, Relation relation) {
    byForm.put(production.constructor(), relation);
  }

  void seal() {
    Relation.seal(all, grammar.marks());
  }

  @Nullable Connective connectiveOf(Tree tree) {
    return tree instanceof Tree.Applied it ? connectives.get(it.production()) : null;
  }

  void define(Production production, Connective connective, String origin) {
    connectives.put(production, connective);
    describe(production, connective + origin);
  }

  /** Notes that {@code production} has a meaning, in the words that a summary shows. */
  void describe(Production production, String meaning) {
    meanings.putIfAbsent(production.principal(), meaning);
  }

  @Nullable String meaningOf(Production production) {
    return meanings.get(production.principal());
  }

  /** Returns the constant of {@code sort} that is spelled {@code word}, in any case. */
  Optional<Node> constant(Sort sort, String word) {
    return sort.shapes().stream()
        .map(Sort.Shape::constructor)
        .filter(it -> it.isOwn() && grammar.productionOf(it).toString().equalsIgnoreCase(word))
        .findFirst()
        .map(Form::of);
  }
}
