package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A phrase as it was read, without its parentheses. */
public sealed interface Tree {
  Span place();

  record Applied(Production production, List<Tree> parts, Span place) implements Tree {}

  /** A metavariable or nonterminal in a rule. */
  record Variable(Symbol symbol, Span place) implements Tree {}

  /** A concrete name, word or number. */
  record Atom(Sort sort, String text, Span place) implements Tree {}

  /** What a query asks for. */
  record Question(Symbol symbol, Span place) implements Tree {}

  /** A list, of {@link Item}s and {@link Spread}s. */
  record Sequence(List<Tree> entries, Span place) implements Tree {}

  record Item(List<Tree> parts, Span place) implements Tree {}

  /**
   * Any number of items, by dots or a comprehension. The symbols that differ between them have
   * {@link Symbol#RUNNING} for their index.
   *
   * @param upper the upper bound, or the index if there is none
   */
  record Spread(Item item, String index, int lower, String upper, Span place) implements Tree {}

  default List<Tree> children() {
    return switch (this) {
      case Applied it -> it.parts;
      case Sequence it -> it.entries;
      case Item it -> it.parts;
      case Spread it -> List.of(it.item);
      default -> List.of();
    };
  }

  default Tree withChildren(List<Tree> children) {
    return switch (this) {
      case Applied it -> new Applied(it.production, children, it.place);
      case Sequence it -> new Sequence(children, it.place);
      case Item it -> new Item(children, it.place);
      case Spread it ->
          new Spread((Item) children.getFirst(), it.index, it.lower, it.upper, it.place);
      default -> this;
    };
  }

  /** Returns this tree and all below it, each before its children. */
  default List<Tree> subtrees() {
    List<Tree> all = new ArrayList<>();
    for (Deque<Tree> rest = new ArrayDeque<>(List.of(this)); !rest.isEmpty(); ) {
      all.add(rest.pop());
      all.getLast().children().reversed().forEach(rest::push);
    }
    return all;
  }

  /** Returns those of the {@link #subtrees()} that are of one kind. */
  default <T extends Tree> Stream<T> subtrees(Class<T> kind) {
    return subtrees().stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the symbol of each occurrence of a variable, in order. */
  default List<Symbol> symbols() {
    return subtrees(Variable.class).map(Variable::symbol).toList();
  }

  /** Returns this tree with each variable replaced. It recurses, as rules are shallow. */
  default Tree mapVariables(Function<Variable, Tree> replacement) {
    return this instanceof Variable variable
        ? replacement.apply(variable)
        : withChildren(children().stream().map(it -> it.mapVariables(replacement)).toList());
  }

  /** Tells whether the two differ at most in their places, and in which subrule read them. */
  default boolean isSameAs(Tree other) {
    Deque<Tree> rest = new ArrayDeque<>(List.of(this, other));
    while (!rest.isEmpty()) {
      Tree one = rest.pop();
      Tree two = rest.pop();
      if (one == two) {
        continue;
      }
      if (!one.hasRootOf(two)) {
        return false;
      }
      for (int i = 0; i < one.children().size(); i++) {
        rest.push(one.children().get(i));
        rest.push(two.children().get(i));
      }
    }
    return true;
  }

  default boolean hasRootOf(Tree other) {
    return getClass() == other.getClass()
        && children().size() == other.children().size()
        && label(this).equals(label(other));
  }

  private static Object label(Tree tree) {
    return switch (tree) {
      case Applied it -> it.production.constructor();
      case Variable it -> it.symbol;
      case Question it -> it.symbol;
      case Atom it -> List.of(it.sort, it.text);
      case Spread it -> it.lower + it.upper;
      default -> "";
    };
  }
}
