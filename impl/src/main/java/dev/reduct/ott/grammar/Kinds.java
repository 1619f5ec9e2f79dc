package dev.reduct.ott.grammar;

import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.signature.Sort;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the kind of a production from its sort, its flags and its homs. */
record Kinds(Sort judgments, Sort formulas) {
  /** A hom that is its one part, such as {@code ([[t]])}. */
  private static final Pattern IDENTITY = Pattern.compile("[(\\s]*\\[\\[[^\\[\\]]*]][)\\s]*");

  private static final Pattern NAME_OF_PARENTHESES = Pattern.compile("(?i).*par(en.*)?");
  private static final Pattern OPENING_BRACKET = Pattern.compile("[(\\[{<].?");

  Kind of(Production production) {
    List<Element> elements = production.elements();
    if (production.sort() == judgments) {
      return Kind.JUDGMENT;
    }
    if (isParentheses(production)) {
      return Kind.PARENTHESES;
    }
    if (elements.size() == 1 && elements.getFirst() instanceof Element.Slot slot) {
      return production.sort() != formulas || slot.sort() == judgments ? Kind.CHAIN : Kind.FORMULA;
    }
    if (production.sort() == formulas) {
      return Kind.FORMULA;
    }
    boolean isSugar = production.hasFlag("S") && !production.proverHoms().isEmpty();
    return production.hasFlag("M") || isSugar ? Kind.META : Kind.FORM;
  }

  private boolean isParentheses(Production production) {
    List<Element> elements = production.elements();
    List<Sort> parts = production.parts();
    if (parts.size() != 1
        || parts.getFirst().family() != production.sort().family()
        || !(elements.getFirst() instanceof Element.Terminal)
        || !(elements.getLast() instanceof Element.Terminal)) {
      return false;
    }
    boolean isFormula = production.sort() == formulas;
    boolean isFlagged = production.hasFlag("M") || production.hasFlag("S") || isFormula;
    if (production.terminals().equals(List.of("(", ")"))
        && (isFlagged || NAME_OF_PARENTHESES.matcher(production.name()).matches())) {
      return true;
    }
    if (!production.proverHoms().isEmpty()) {
      return production.proverHoms().stream().anyMatch(IDENTITY.asMatchPredicate());
    }
    // A paper has brackets that are not typeset, and others that only lay out a formula.
    return isFlagged
        && elements.size() == 3
        && (IDENTITY.matcher(production.homs().getOrDefault("tex", "")).matches()
            || (isFormula && OPENING_BRACKET.matcher(production.terminals().getFirst()).matches()));
  }
}
