package dev.reduct.ott.grammar;

import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One piece of a production. */
public sealed interface Element {
  record Terminal(String text) implements Element {}

  /** A piece that is a part of the form. */
  sealed interface Part extends Element {
    Sort sort();

    /** Returns the sort of this part, or if it is a list, that of one part of each item. */
    default Sort sortAt(int partOfItem) {
      return this instanceof Repeat list ? sortsOf(list.unit).get(partOfItem) : sort();
    }
  }

  record Slot(Symbol symbol) implements Part {
    @Override
    public Sort sort() {
      return symbol.sort();
    }
  }

  /** A list form: at least so many of {@code unit}, perhaps with a terminal between them. */
  record Repeat(List<Element> unit, @Nullable String separator, int minimum, Sort sort)
      implements Part {}

  static List<Part> partsOf(List<Element> elements) {
    return elements.stream().filter(Part.class::isInstance).map(Part.class::cast).toList();
  }

  static List<Sort> sortsOf(List<Element> elements) {
    return partsOf(elements).stream().map(Part::sort).toList();
  }

  /** Returns the symbols of the parts that are no lists. */
  static Stream<Symbol> symbolsOf(List<Element> elements) {
    return elements.stream().filter(Slot.class::isInstance).map(it -> ((Slot) it).symbol);
  }

  /** Returns the terminals in order, with those of each list form once. */
  static List<String> terminalsOf(List<Element> elements) {
    List<String> terminals = new ArrayList<>();
    for (Element element : elements) {
      if (element instanceof Terminal terminal) {
        terminals.add(terminal.text);
      } else if (element instanceof Repeat list) {
        terminals.addAll(terminalsOf(list.unit));
        Optional.ofNullable(list.separator).ifPresent(terminals::add);
      }
    }
    return terminals;
  }

  /** Tells whether the two have the same terminals, and parts of the same families of sorts. */
  static boolean areAlike(List<Element> these, List<Element> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> areAlike(these.get(i), those.get(i)));
  }

  private static boolean areAlike(Element one, Element other) {
    return switch (one) {
      case Terminal it -> it.equals(other);
      case Slot it -> other instanceof Slot that && it.sort().family() == that.sort().family();
      case Repeat it ->
          other instanceof Repeat that
              && Objects.equals(it.separator, that.separator)
              && areAlike(it.unit, that.unit);
    };
  }
}
