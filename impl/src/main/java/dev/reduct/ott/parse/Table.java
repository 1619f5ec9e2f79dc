package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.parse.Rewrite.Action;
import dev.reduct.ott.parse.Rewrite.Place;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of the parser for one grammar, with or without the default priorities. */
final class Table {
  private static final Pattern ARROW = Pattern.compile("[-=~]+>+|-o|[→⇒⊸⟶↠⇀]");
  private static final long BINDER_EDGES = -1L << Integer.SIZE;

  final List<Rewrite> rules = new ArrayList<>();

  private final Grammar grammar;
  private final Vocabulary vocabulary;
  private final Map<Production, Rewrite> byProduction = new LinkedHashMap<>();
  private final Map<Sort, BitSet> bySort = new HashMap<>();

  /** The places that get the rules of a sort, once those are all known. */
  private final List<Runnable> unfilled = new ArrayList<>();

  Table(Grammar grammar, Vocabulary vocabulary, boolean hasDefaults) {
    this.grammar = grammar;
    this.vocabulary = vocabulary;
    for (Production production : grammar.productions()) {
      if (production.kind() != Kind.CHAIN) {
        addProduction(production);
      }
    }
    addSorts();
    unfilled.forEach(Runnable::run);
    grammar.priorities().forEach(this::applyPriority);
    if (hasDefaults) {
      byProduction.forEach(this::findEdges);
      byProduction.forEach(this::applyDefaults);
    }
    Lookahead.compute(rules, bySort.values(), Vocabulary.END);
  }

  BitSet rulesOf(Sort sort) {
    return Objects.requireNonNull(bySort.get(sort));
  }

  @Nullable Rewrite ruleOf(Production production) {
    return byProduction.get(production);
  }

  private Rewrite add(Action action, @Nullable Production production, List<Place> places) {
    Rewrite rule = new Rewrite(rules.size(), action, production);
    rule.places.addAll(places);
    rules.add(rule);
    return rule;
  }

  private void addProduction(Production production) {
    Action action = production.kind() == Kind.PARENTHESES ? Action.PASS : Action.APPLY;
    Rewrite rule = add(action, production, List.of());
    byProduction.put(production, rule);
    // What can be a term is no formula.
    if (production.kind() == Kind.FORMULA
        || (production.kind() == Kind.JUDGMENT
            && grammar.productions().stream().anyMatch(it -> isSpecialCase(production, it)))) {
      rule.penalty = 1;
    }
    for (Element element : production.elements()) {
      rule.places.add(
          element instanceof Element.Repeat list
              ? list(list, rule, production.elements().size() == 1)
              : place(element));
    }
  }

  /** Of two judgments that are written alike, the one on the wider sorts is meant. */
  private static boolean isSpecialCase(Production judgment, Production other) {
    if (other.kind() != Kind.JUDGMENT
        || other.elements().size() != judgment.elements().size()
        || !other.terminals().equals(judgment.terminals())) {
      return false;
    }
    List<Sort> these = judgment.parts();
    List<Sort> those = other.parts();
    return these.size() == those.size()
        && !these.equals(those)
        && IntStream.range(0, these.size()).allMatch(i -> those.get(i).includes(these.get(i)));
  }

  private Place place(Element element) {
    return element instanceof Element.Terminal terminal
        ? token(terminal.text())
        : place(((Element.Part) element).sort());
  }

  private Place place(Sort sort) {
    BitSet allowed = new BitSet();
    unfilled.add(() -> allowed.or(rulesOf(sort)));
    return new Place(-1, allowed);
  }

  private Place token(String text) {
    return Place.ofToken(vocabulary.terminal(text));
  }

  private static Place placeOf(Rewrite... alternatives) {
    BitSet allowed = new BitSet();
    Stream.of(alternatives).forEach(it -> allowed.set(it.number));
    return new Place(-1, allowed);
  }

  private Place list(Element.Repeat list, Rewrite owner, boolean isAlone) {
    Rewrite unit = add(Action.ITEM, null, list.unit().stream().map(this::place).toList());
    if (isAlone) {
      // Ott does not break such a list up into lists.
      unfilled.add(() -> unit.places.forEach(place -> place.rules().clear(owner.number)));
    }
    Place item = placeOf(unit);
    List<Place> gap = list.separator() == null ? List.of() : List.of(token(list.separator()));
    Place dots = Place.ofToken(Vocabulary.DOTS);
    Rewrite byDots =
        add(
            Action.DOTS,
            null,
            concat(List.of(item), concat(gap, List.of(dots), gap), List.of(item)));
    Rewrite comprehension =
        add(
            Action.COMPREHENSION,
            null,
            List.of(Place.ofToken(Vocabulary.OPENER), item, Place.ofToken(Vocabulary.BOUNDS)));
    Place entry = placeOf(unit, byDots, comprehension);
    Rewrite one = add(Action.LIST, null, List.of(entry));
    Rewrite more = add(Action.LIST, null, List.of());
    more.places.addAll(concat(List.of(placeOf(one, more)), gap, List.of(entry)));
    Rewrite whole = add(Action.PASS, null, List.of(placeOf(one, more)));
    boolean couldBeItsItem =
        isAlone
            && list.unit().size() == 1
            && list.unit().getFirst() instanceof Element.Slot only
            && owner.production != null
            && only.sort().includes(owner.production.sort());
    whole.minimum = couldBeItsItem ? 2 : list.minimum();
    return list.minimum() > 0 ? placeOf(whole) : placeOf(whole, add(Action.LIST, null, List.of()));
  }

  private static List<Place> concat(List<Place> first, List<Place> second, List<Place> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }

  private void addSorts() {
    Map<Sort, Rewrite> atoms = new HashMap<>();
    Map<Sort, List<Production>> own =
        grammar.productions().stream().collect(Collectors.groupingBy(Production::sort));
    grammar
        .sorts()
        .forEach(
            sort ->
                atoms.put(
                    sort, add(Action.PASS, null, List.of(Place.ofToken(vocabulary.atom(sort))))));
    for (Sort sort : grammar.sorts()) {
      BitSet allowed = new BitSet();
      for (Sort lower : sort.included()) {
        allowed.set(Objects.requireNonNull(atoms.get(lower)).number);
        for (Production production : own.getOrDefault(lower, List.of())) {
          boolean isCovered =
              production.principal() != production && sort.includes(production.principal().sort());
          boolean isOtherBrackets =
              production.kind() == Kind.PARENTHESES
                  && lower != sort
                  && lower.family() == sort.family();
          Rewrite rule = byProduction.get(production);
          if (rule != null && !isCovered && !isOtherBrackets) {
            allowed.set(rule.number);
          }
        }
      }
      boolean hasParentheses =
          own.getOrDefault(sort, List.of()).stream()
              .anyMatch(
                  it -> it.kind() == Kind.PARENTHESES && it.terminals().equals(List.of("(", ")")));
      if (!hasParentheses && !grammar.isMetavariable(sort)) {
        Rewrite parentheses = add(Action.PASS, null, List.of(token("("), place(sort), token(")")));
        parentheses.penalty = 1;
        allowed.set(parentheses.number);
      }
      bySort.put(sort, allowed);
    }
  }

  private List<Rewrite> casesOf(Production principal) {
    return byProduction.values().stream()
        .filter(
            it ->
                it.production != null
                    && (it.production == principal || it.production.principal() == principal))
        .toList();
  }

  /** Ott keeps the first production out of the second. For `left` its manual says the reverse. */
  private void applyPriority(Grammar.Priority priority) {
    String relation = priority.relation();
    for (Rewrite first : casesOf(priority.first())) {
      for (Rewrite second : casesOf(priority.second())) {
        first.settled.set(second.number);
        second.settled.set(first.number);
        if (first.places.isEmpty() || second.places.isEmpty()) {
          continue;
        }
        if (relation.equals("<=")) {
          second.places.forEach(place -> place.rules().clear(first.number));
        }
        if (relation.equals("left") || relation.equals("non")) {
          second.places.getLast().rules().clear(first.number);
        }
        if (relation.equals("right") || relation.equals("non")) {
          second.places.getFirst().rules().clear(first.number);
        }
      }
    }
  }

  /**
   * Returns the edge of a phrase that ends in an operand of {@code sort}. The low half has a bit
   * for the sort, and so has the high half if that operand is the body of a binder.
   */
  private long edgeOf(Sort sort, boolean isBody) {
    long bit = 1L << (grammar.sorts().indexOf(sort.family()) % Integer.SIZE);
    return isBody ? bit | (bit << Integer.SIZE) : bit;
  }

  private void findEdges(Production production, Rewrite rule) {
    List<Element> elements = production.elements();
    if (elements.size() < 2 || production.kind() == Kind.JUDGMENT) {
      return;
    }
    if (elements.getLast() instanceof Element.Slot last
        && !grammar.isMetavariable(last.sort())
        && !production.isJuxtaposition()) {
      rule.edge = edgeOf(last.sort(), production.binds() || isQuantifier(production));
      rule.isOpen = production.binds() && last.sort() == production.sort().family();
    }
    if (elements.getFirst() instanceof Element.Slot) {
      for (Sort sort : grammar.sorts()) {
        if (sort.includes(production.sort()) && !grammar.isMetavariable(sort)) {
          rule.refusedEdges |=
              edgeOf(sort, true) & (production.isJuxtaposition() ? -1L : BINDER_EDGES);
        }
      }
    }
  }

  private static boolean isQuantifier(Production production) {
    return production.kind() == Kind.FORMULA
        && production.parts().size() > 1
        && production.elements().getFirst() instanceof Element.Terminal;
  }

  private void applyDefaults(Production production, Rewrite rule) {
    if (rule.places.size() < 2 || production.kind() == Kind.JUDGMENT) {
      return;
    }
    BitSet left = rule.places.getFirst().rules();
    BitSet right = rule.places.getLast().rules();
    boolean takesItselfOnTheLeft = left.get(rule.number);
    for (Rewrite other : byProduction.values()) {
      if (rule.settled.get(other.number) || other.places.isEmpty()) {
        continue;
      }
      if ((other.edge & rule.refusedEdges) != 0
          || (isArrow(rule) && isArrow(other) && right.get(other.number))) {
        left.clear(other.number);
      }
      boolean startsWithOperand =
          other.production != null
              && other.production.elements().getFirst() instanceof Element.Slot operand
              && operand.sort().includes(production.sort());
      if ((production.isJuxtaposition() && takesItselfOnTheLeft && startsWithOperand)
          || (other == rule && groupsEitherWay(production))) {
        right.clear(other.number);
      }
    }
  }

  private static boolean isArrow(Rewrite rule) {
    return rule.production != null
        && rule.production.elements().getFirst() instanceof Element.Slot
        && rule.production.elements().getLast() instanceof Element.Slot
        && rule.production.terminals().stream().anyMatch(it -> ARROW.matcher(it).matches());
  }

  /** The grouping does not matter in joining contexts. */
  private static boolean groupsEitherWay(Production production) {
    return production.parts().equals(List.of(production.sort(), production.sort()))
        && production.elements().size() == 3
        && (production.terminals().equals(List.of(","))
            ? production.sort().empty() != null
            : production.terminals().equals(List.of("++")));
  }
}
