package dev.reduct.ott.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Asks the parser where a form needs parentheses or the name of its production. It writes a small
 * sample with variables, and keeps the answer, so the printer needs no theory of the grammar.
 */
final class Samples {
  /**
   * A place in a production: a part, or if that is a list, a part of an item that has others before
   * or after it.
   */
  record Slot(
      Production parent, int part, int partOfItem, boolean followsItem, boolean precedesItem) {
    Sort sort() {
      return Element.partsOf(parent.elements()).get(part).sortAt(partOfItem);
    }
  }

  private record Nesting(List<Slot> slots, Production inner) {}

  private record Instance(Production production, List<String> parts, @Nullable Sort place) {}

  private static final int LONGEST_LIST = 3;

  private final Grammar grammar;
  private final Parser parser;
  private final Map<Nesting, Boolean> standsBare = new ConcurrentHashMap<>();
  private final Map<Nesting, Boolean> isMisread = new ConcurrentHashMap<>();
  private final Map<Instance, Boolean> needsName = new ConcurrentHashMap<>();

  Samples(Grammar grammar, Parser parser) {
    this.grammar = grammar;
    this.parser = parser;
  }

  /**
   * Tells whether {@code inner} is read rightly without parentheses at these places, each within
   * the last.
   */
  boolean standsBare(List<Slot> slots, Production inner) {
    return standsBare.computeIfAbsent(
        new Nesting(slots, inner),
        it -> {
          String text = written(inner, null, "");
          Tree bare = read(slots, text, inner);
          Tree wrapped = bare == null ? null : read(slots, "( " + text + " )", inner);
          // Where even parentheses leave a doubt, they are not what is missing.
          return isOf(slots.getFirst().parent, bare)
              && (wrapped == null || wrapped.isSameAs(Objects.requireNonNull(bare)));
        });
  }

  /** Tells whether parentheses around {@code inner} change how these places are read. */
  boolean isMisread(List<Slot> slots, Production inner) {
    return isMisread.computeIfAbsent(
        new Nesting(slots, inner),
        it -> {
          String text = written(inner, null, "");
          Tree wrapped = read(slots, "( " + text + " )", inner);
          Tree bare = wrapped == null ? null : read(slots, text, inner);
          return wrapped != null && (bare == null || !wrapped.isSameAs(bare));
        });
  }

  /** Tells whether another production could be taken for this one, in this slot or in any. */
  boolean needsName(Production production, Node[] parts, @Nullable Slot slot) {
    if (production.kind() != Kind.FORM) {
      return false;
    }
    List<String> samples = new ArrayList<>();
    List<Element.Part> elements = Element.partsOf(production.elements());
    for (int i = 0; i < parts.length; i++) {
      samples.add(
          elements.get(i) instanceof Element.Repeat list
              ? items(list, itemsOf(parts[i]), -1, 0, "")
              : standIn(parts[i], elements.get(i)));
    }
    return needsName.computeIfAbsent(
        new Instance(production, samples, slot == null ? null : slot.sort()),
        it -> {
          Iterator<String> rest = samples.iterator();
          String text =
              production.elements().stream()
                  .map(
                      element ->
                          element instanceof Element.Terminal word ? word.text() : rest.next())
                  .collect(Collectors.joining(" "));
          String named = ":" + production.name() + ": " + text;
          return (it.place == null ? grammar.sorts() : List.of(it.place))
              .stream()
                  .filter(sort -> sort.includes(production.sort()) || sort == it.place)
                  .anyMatch(
                      sort ->
                          !isOf(production, parser.sample(text, sort, false))
                              && isOf(production, parser.sample(named, sort, false)));
        });
  }

  /** Returns a word that the parser could mistake in the same ways as {@code part}. */
  private String standIn(Node part, Element.Part place) {
    if (part instanceof Literal it && parser.isTerminal(it.value().toString())) {
      return it.value().toString();
    }
    if (part instanceof Literal it
        && it.value() instanceof String word
        && grammar.homsOf(it.sort()).containsKey("lex")
        && !isSpelledLike(it.sort(), word)) {
      return word.matches("\\p{Lu}.*") ? "Word" : "word";
    }
    Sort own =
        switch (part) {
          case Leaf it -> it.sort();
          case Form it when it.constructor().isOwn() ->
              grammar.productionOf(it.constructor()).sort();
          default -> place.sort();
        };
    return place.sort().includes(own) ? own.name() + "0" : variable(place);
  }

  private boolean isSpelledLike(Sort sort, String word) {
    Symbol symbol = grammar.symbols().spelled(word);
    return symbol != null && symbol.sort() == sort;
  }

  private static int itemsOf(Node list) {
    int count = 0;
    for (Node rest = list;
        count < LONGEST_LIST && rest instanceof Form cell && cell.size() == 2;
        rest = cell.part(1)) {
      count++;
    }
    return count;
  }

  private static boolean isOf(Production production, @Nullable Tree tree) {
    return tree instanceof Tree.Applied it
        && it.production().constructor() == production.constructor();
  }

  private @Nullable Tree read(List<Slot> slots, String inner, Production production) {
    String text = inner;
    boolean hasMeta = production.kind() == Kind.META;
    for (Slot slot : slots.reversed()) {
      text = written(slot.parent, slot, text);
      hasMeta |= slot.parent.kind() == Kind.META;
    }
    Production outermost = slots.getFirst().parent;
    boolean isNamed =
        !isOf(outermost, parser.sample(written(outermost, null, ""), outermost.sort(), hasMeta));
    return parser.sample(
        (isNamed ? ":" + outermost.name() + ": " : "") + text, outermost.sort(), hasMeta);
  }

  private static String written(Production production, @Nullable Slot slot, String filler) {
    StringJoiner text = new StringJoiner(" ");
    int part = 0;
    for (Element element : production.elements()) {
      boolean isFilled = element instanceof Element.Part && slot != null && slot.part == part;
      text.add(
          switch (element) {
            case Element.Terminal it -> it.text();
            case Element.Slot it -> isFilled ? filler : variable(it);
            case Element.Repeat it ->
                isFilled && slot != null
                    ? itemsAround(it, slot, filler)
                    : items(it, LONGEST_LIST, -1, 0, "");
          });
      part += element instanceof Element.Part ? 1 : 0;
    }
    return text.toString();
  }

  private static String itemsAround(Element.Repeat list, Slot slot, String filler) {
    int before = slot.followsItem ? 1 : 0;
    return items(list, before + 1 + (slot.precedesItem ? 1 : 0), before, slot.partOfItem, filler);
  }

  private static String items(
      Element.Repeat list, int count, int filled, int partOfItem, String filler) {
    StringJoiner text =
        new StringJoiner(list.separator() == null ? " " : " " + list.separator() + " ");
    List<Element.Part> parts = Element.partsOf(list.unit());
    for (int i = 0; i < count; i++) {
      Element wanted = i == filled ? parts.get(partOfItem) : null;
      text.add(
          list.unit().stream()
              .map(
                  it ->
                      it instanceof Element.Terminal word
                          ? word.text()
                          : it.equals(wanted) ? filler : variable((Element.Part) it))
              .collect(Collectors.joining(" ")));
    }
    return text.toString();
  }

  private static String variable(Element.Part part) {
    return part.sort().name() + "0";
  }
}
