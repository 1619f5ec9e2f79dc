package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Spread;
import dev.reduct.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a rule mentions outside a negation, and outside the other negations that do not hold it. Any
 * other variable of the negation is its own, and may be anything.
 */
final class Outside {
  private final Theory theory;
  private final Span negation;
  private final Set<Symbol> symbols = new HashSet<>();
  private final Set<String> indices = new HashSet<>();

  Outside(Clause.Origin rule, Tree negated) {
    this.theory = rule.theory();
    this.negation = negated.place();
    rule.trees().forEach(this::add);
  }

  private void add(Tree tree) {
    Span place = tree.place();
    boolean isAround =
        place.source() == negation.source()
            && place.start() <= negation.start()
            && negation.end() <= place.end();
    boolean isItself =
        isAround
            && place.start() == negation.start()
            && place.end() == negation.end()
            && tree instanceof Tree.Applied;
    if (isItself || (!isAround && negates(tree))) {
      return;
    }
    if (tree instanceof Tree.Variable(Symbol symbol, Span at)) {
      symbols.add(symbol);
      symbol.suffix().forEach(item -> symbols.add(symbol.over(item)));
      indices.add(symbol.toString());
      indices.addAll(symbol.suffix());
    } else if (tree instanceof Spread list) {
      indices.addAll(List.of(list.index(), Clause.Extent.of(list.lower(), list.upper()).bound()));
    }
    tree.children().forEach(this::add);
  }

  private boolean negates(Tree tree) {
    Connective connective = theory.connectiveOf(tree);
    return connective == Connective.NOT
        || connective == Connective.IMPLIES
        || (connective == Connective.FORALL && tree.children().size() == 2);
  }

  /** Tells whether the variable of a clause under {@code key} is mentioned here. */
  boolean has(Object key) {
    return switch (key) {
      case Clause.Whole it -> symbols.contains(it.symbol());
      case Clause.Extent it -> indices.contains(it.bound());
      case Symbol it ->
          symbols.contains(it)
              || (theory.grammar().symbols().isIndex(it.root()) && indices.contains(it.toString()));
      default -> throw new IllegalArgumentException(key.toString());
    };
  }
}
