package dev.reduct.ott.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.signature.Form;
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
      Element.Part element = Element.partsOf(parent.elements()).get(part);
      return element instanceof Element.Repeat list
          ? Element.sortsOf(list.unit()).get(partOfItem)
          : element.sort();
    }
  }

  private record Nesting(List<Slot> slots, Production inner) {}

  private record Instance(Production production, List<String> parts) {}

  private static final int LONGEST_LIST = 3;

  private final Parser parser;
  private final Map<Nesting, Boolean> standsBare = new ConcurrentHashMap<>();
  private final Map<Instance, Boolean> needsName = new ConcurrentHashMap<>();

  Samples(Parser parser) {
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

  /** Tells whether another production could be taken for that of {@code form}. */
  boolean needsName(Production production, Node[] parts) {
    if (production.kind() != Kind.FORM) {
      return false;
    }
    List<String> samples = new ArrayList<>();
    List<Element.Part> elements = Element.partsOf(production.elements());
    for (int i = 0; i < parts.length; i++) {
      String word = parts[i] instanceof Literal it ? it.value().toString() : "";
      int items = elements.get(i) instanceof Element.Repeat ? itemsOf(parts[i]) : 0;
      samples.add(
          elements.get(i) instanceof Element.Repeat list
              ? items(list, items, -1, 0, "")
              : parser.isTerminal(word) ? word : variable(elements.get(i)));
    }
    return needsName.computeIfAbsent(
        new Instance(production, samples),
        it -> {
          Iterator<String> rest = samples.iterator();
          String text =
              production.elements().stream()
                  .map(
                      element ->
                          element instanceof Element.Terminal word ? word.text() : rest.next())
                  .collect(Collectors.joining(" "));
          return !isOf(production, parser.sample(text, production.sort(), false))
              && isOf(
                  production,
                  parser.sample(":" + production.name() + ": " + text, production.sort(), false));
        });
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
