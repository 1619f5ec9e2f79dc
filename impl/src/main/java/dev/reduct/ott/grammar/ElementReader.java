package dev.reduct.ott.grammar;

import dev.reduct.ott.grammar.Element.Repeat;
import dev.reduct.ott.grammar.Element.Slot;
import dev.reduct.ott.grammar.Element.Terminal;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the terminals of a production from its parts, and finds its list forms. */
record ElementReader(Symbols symbols, Set<String> declaredTerminals) {
  List<Element> read(List<Word> words) {
    List<Element> elements = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      Word word = words.get(at);
      if (word.is("</")) {
        at = comprehension(words, at, elements);
      } else if (isDots(word)) {
        at = dots(words, at, elements);
      } else if (word.text().isEmpty()) {
        at++;
      } else {
        elements.add(element(words.get(at++)));
      }
    }
    return elements;
  }

  private static boolean isDots(Word word) {
    return word.is("..") || word.is("...") || word.is("....");
  }

  private Element element(Word word) {
    Symbol symbol = symbols.spelled(word.text());
    boolean hasSuffix = symbol != null && !symbol.suffix().isEmpty();
    boolean isWord =
        hasSuffix
            && symbol != null
            && (declaredTerminals.contains(word.text())
                || (symbols.isIndex(symbol.root())
                    && word.text().chars().allMatch(Character::isLetter)));
    return symbol == null || isWord ? new Terminal(word.text()) : new Slot(symbol);
  }

  //  </ li = ti // , // i IN 1 .. n />
  private int comprehension(List<Word> words, int start, List<Element> elements) {
    List<List<Word>> fields = new ArrayList<>(List.of(new ArrayList<>()));
    int at = start + 1;
    for (; at < words.size() && !words.get(at).is("/>"); at++) {
      if (words.get(at).is("//")) {
        fields.add(new ArrayList<>());
      } else {
        fields.getLast().add(words.get(at));
      }
    }
    if (at == words.size() || fields.size() < 2 || fields.stream().anyMatch(List::isEmpty)) {
      throw error(words.get(start), "expected a list such as `</ ti // , // i />`");
    }
    String index = fields.getLast().getFirst().text();
    List<Element> unit =
        fields.getFirst().stream()
            .map(this::element)
            .map(it -> it instanceof Slot slot ? new Slot(slot.symbol().over(index)) : it)
            .toList();
    int minimum =
        fields.getLast().stream()
            .filter(ElementReader::isDots)
            .mapToInt(ElementReader::minimum)
            .sum();
    elements.add(repeat(unit, fields.size() > 2 ? fields.get(1).getFirst().text() : null, minimum));
    return at + 1;
  }

  //  l1 = t1 , .. , ln = tn
  private int dots(List<Word> words, int dots, List<Element> before) {
    List<Element> after =
        words.subList(dots + 1, words.size()).stream().map(this::element).toList();
    boolean maySeparate =
        !before.isEmpty()
            && !after.isEmpty()
            && before.getLast() instanceof Terminal
            && before.getLast().equals(after.getFirst());
    for (int gap = maySeparate ? 1 : 0; gap >= 0; gap--) {
      for (int size = Math.min(before.size(), after.size()) - gap; size > 0; size--) {
        int start = before.size() - gap - size;
        List<Element> unit =
            unit(before.subList(start, start + size), after.subList(gap, gap + size));
        if (unit != null) {
          before.subList(start, before.size()).clear();
          String separator = gap == 0 ? null : words.get(dots + 1).text();
          before.add(repeat(unit, separator, minimum(words.get(dots))));
          return dots + 1 + gap + size;
        }
      }
    }
    throw error(words.get(dots), "the two sides of these dots must differ in an index alone");
  }

  private static @Nullable List<Element> unit(List<Element> first, List<Element> last) {
    List<Element> unit = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      if (first.get(i).equals(last.get(i))) {
        unit.add(first.get(i));
      } else if (first.get(i) instanceof Slot(Symbol low)
          && last.get(i) instanceof Slot(Symbol high)
          && low.differenceFrom(high) >= 0) {
        unit.add(new Slot(low.runningAt(low.differenceFrom(high))));
      } else {
        return null;
      }
    }
    return unit.equals(first) ? null : unit;
  }

  private static int minimum(Word dots) {
    return dots.text().length() - 2;
  }

  private static Repeat repeat(List<Element> unit, @Nullable String separator, int minimum) {
    return new Repeat(unit, separator, minimum, Sort.listOf(Element.sortsOf(unit)));
  }

  private static Rejection error(Word word, String message) {
    return new Rejection(Report.of("syntax", word.place(), message));
  }
}
