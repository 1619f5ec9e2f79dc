package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A judgment whose last parts repeat the sorts of earlier ones, as a step does.
 *
 * @param before the parts of the first state
 * @param after those of the second
 */
record Mirror(Production judgment, List<Integer> before, List<Integer> after) {
  static @Nullable Mirror of(Production judgment) {
    List<Sort> sorts = judgment.parts().stream().map(Sort::family).toList();
    for (int size = sorts.size() / 2; size > 0; size--) {
      int second = sorts.size() - size;
      for (int first = second - size; first >= 0; first--) {
        int offset = second - first;
        if (IntStream.range(second, sorts.size())
            .allMatch(i -> sorts.get(i - offset).includes(sorts.get(i)))) {
          return new Mirror(
              judgment,
              IntStream.range(first, first + size).boxed().toList(),
              IntStream.range(second, sorts.size()).boxed().toList());
        }
      }
    }
    return null;
  }

  /** Returns the part of the first state whose form most rules look at. */
  int subject(List<ParsedRule> rules) {
    return before.stream().max(Comparator.comparingLong(part -> score(part, rules))).orElseThrow();
  }

  /** Tells whether another part selects the rule, as {@code t} does in {@code G |- t : T -| G'}. */
  boolean isDirectedElsewhere(List<ParsedRule> rules) {
    long ofState = looks(subject(rules), rules);
    return IntStream.range(before.getLast() + 1, after.getFirst())
            .anyMatch(part -> looks(part, rules) > 2 * ofState)
        || IntStream.range(0, before.getFirst()).anyMatch(part -> looks(part, rules) > ofState);
  }

  private long score(int part, List<ParsedRule> rules) {
    return 2 * looks(part, rules) + (judgment.parts().get(part).empty() == null ? 1 : 0);
  }

  private static long looks(int part, List<ParsedRule> rules) {
    return rules.stream()
        .filter(it -> !(it.conclusion().parts().get(part) instanceof Tree.Variable))
        .count();
  }

  int counterpart(int part) {
    return after.get(before.indexOf(part));
  }

  /**
   * Returns the elements that write a state: its parts, and the terminals that both states have.
   */
  List<Element> state() {
    List<Element> all = judgment.elements();
    List<Integer> places =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i) instanceof Element.Part)
            .boxed()
            .toList();
    int start = places.get(before.getFirst());
    int end = places.get(before.getLast()) + 1;
    int offset = places.get(after.getFirst()) - start;
    while (start > 0
        && all.get(start - 1) instanceof Element.Terminal
        && all.get(start - 1).equals(all.get(start - 1 + offset))) {
      start--;
    }
    while (end + offset < all.size()
        && all.get(end) instanceof Element.Terminal
        && all.get(end).equals(all.get(end + offset))) {
      end++;
    }
    return all.subList(start, end);
  }

  /** Tells whether {@code rule} says no more than that a state steps if a part of it does. */
  boolean isCongruence(ParsedRule rule, int subject) {
    List<Applied> recursions = rule.recursions();
    if (recursions.size() != 1
        || recursions.getFirst().parts().stream().anyMatch(it -> !(it instanceof Tree.Variable))) {
      return false;
    }
    List<Tree> inner = recursions.getFirst().parts();
    List<Tree> outer = rule.conclusion().parts();
    Symbol hole = symbolOf(inner.get(subject));
    Symbol filled = symbolOf(inner.get(counterpart(subject)));
    Tree restored =
        outer
            .get(counterpart(subject))
            .mapVariables(it -> it.symbol().equals(filled) ? inner.get(subject) : it);
    List<Sort> sorts = judgment.parts();
    return !(outer.get(subject) instanceof Tree.Variable)
        && restored.isSameAs(outer.get(subject))
        && outer.get(subject).symbols().contains(hole)
        && outer
            .get(subject)
            .subtrees(Applied.class)
            .noneMatch(it -> it.production().kind() == Production.Kind.META)
        && hole.sort().includes(sorts.get(subject))
        && isPassedOn(rule, subject);
  }

  /** Tells whether each variable of the inner step occurs just once more, in the conclusion. */
  boolean isPassedOn(ParsedRule rule, int subject) {
    List<Tree> inner = rule.recursions().getFirst().parts();
    for (int i = 0; i < inner.size(); i++) {
      boolean isSubject = i == subject || i == counterpart(subject);
      if (!(inner.get(i) instanceof Tree.Variable(Symbol symbol, Span place))
          || !symbol.sort().includes(judgment.parts().get(i))
          || (!isSubject && !inner.get(i).isSameAs(rule.conclusion().parts().get(i)))
          || (i >= before.getFirst() && rule.occurrences(symbol) != 2)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether {@code rule} is an axiom that lets a state step to itself. */
  boolean isReflexive(ParsedRule rule) {
    return rule.recursions().isEmpty() && changesNothing(rule);
  }

  boolean changesNothing(ParsedRule rule) {
    List<Tree> parts = rule.conclusion().parts();
    return before.stream().allMatch(i -> parts.get(i).isSameAs(parts.get(counterpart(i))));
  }

  private static Symbol symbolOf(Tree variable) {
    return ((Tree.Variable) variable).symbol();
  }
}
