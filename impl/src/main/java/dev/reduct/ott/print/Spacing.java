package dev.reduct.ott.print;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the blanks between the elements of a production, as a person would write them. */
final class Spacing {
  private static final Set<String> OPENERS =
      Set.of("(", "[", "{", "⟨", "⟦", "\\", "\\\\", "λ", "Λ", "∀", "∃", "μ", "'", "#");
  private static final Set<String> PREFIXES = Set.of("!", "/\\", "~", "¬", "&");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}", "⟩", "⟧", ",", ";", ".");
  private static final Set<String> ANNOTATIONS = Set.of(":", "<:");

  private Spacing() {}

  /**
   * Returns what stands between the elements {@code at - 1} and {@code at} of the production or of
   * a list in it.
   */
  static String before(int at, List<Element> elements, Production production, Grammar grammar) {
    String left = textOf(elements.get(at - 1));
    String right = textOf(elements.get(at));
    List<String> all = production.terminals();
    boolean hasAngles = all.contains("<") && all.indexOf("<") < all.lastIndexOf(">");
    if (OPENERS.contains(left)
        || CLOSERS.contains(right)
        || (hasAngles && (left.equals("<") || right.equals(">")))
        || (at == 1 && PREFIXES.contains(left))) {
      return "";
    }
    if (left.equals(".")) {
      return production.binds() || production.kind() != Production.Kind.FORM ? " " : "";
    }
    boolean isTight =
        production.kind() == Production.Kind.FORM
            && (labels(at - 1, elements, production, grammar)
                || labels(at, elements, production, grammar));
    return isTight ? "" : " ";
  }

  //  x:T    {l=t}
  private static boolean labels(
      int at, List<Element> elements, Production production, Grammar grammar) {
    String sign = textOf(elements.get(at));
    boolean isInBrackets =
        Set.of("{", "<", "(", "[").contains(textOf(production.elements().getFirst()));
    return at > 0
        && elements.get(at - 1) instanceof Element.Slot slot
        && grammar.isMetavariable(slot.sort())
        && (ANNOTATIONS.contains(sign) || (sign.equals("=") && isInBrackets));
  }

  static String around(@Nullable String separator) {
    return separator == null ? " " : (CLOSERS.contains(separator) ? "" : " ") + separator + " ";
  }

  private static String textOf(Element element) {
    return element instanceof Element.Terminal it ? it.text() : "";
  }
}
