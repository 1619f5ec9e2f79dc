package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.signature.Sort;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises what a production means from the way it is written. It goes by an outline, which has
 * the terminals but for round brackets, and for each part {@code @} and a letter: F for a formula,
 * L for a list, x for a metavariable, and e for anything else.
 */
final class Idioms {
  private static final String PART = "@[xeL]";
  private static final String IN = "(in|isin|elem|mem|∈|\\\\in)";
  private static final String NOT_IN =
      "(notin|not_in|not in|not isin|isnotin|nin|notelem|∉|\\\\notin)";
  private static final String FREE = "(?i:f\\w?vs?|freevars|free)\\w*";
  private static final Map<String, String> OPERATIONS =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          "div",
          "divide",
          "mod",
          "remainder",
          "%",
          "remainder");
  private static final Map<String, String> COMPARISONS =
      Map.of(
          "<",
          "less",
          "<=",
          "at-most",
          "≤",
          "at-most",
          ">",
          "greater",
          ">=",
          "at-least",
          "≥",
          "at-least");
  private static final Set<String> REPLACES =
      Set.of("/", "|->", "~>", ":=", "->", "↦", "<-", "←", "\\", "=", "=>", "for");

  private final Grammar grammar;
  private final Production production;
  private final List<Sort> parts;
  private final String outline;

  Idioms(Grammar grammar, Production production) {
    this.grammar = grammar;
    this.production = production;
    this.parts = production.parts();
    this.outline =
        production.elements().stream()
            .map(this::outline)
            .filter(it -> !it.matches("[()]"))
            .collect(Collectors.joining(" "));
  }

  private String outline(Element element) {
    return switch (element) {
      case Element.Terminal it -> it.text().replace("`", "").replace("@", "++");
      case Element.Repeat it -> "@L";
      case Element.Slot it ->
          grammar.formulas().includes(it.sort())
              ? "@F"
              : grammar.isMetavariable(it.sort()) ? "@x" : "@e";
    };
  }

  private boolean is(String pattern) {
    return outline.matches(pattern);
  }

  private boolean hasHom(String pattern) {
    return production.proverHoms().stream().anyMatch(it -> it.matches("(?s)" + pattern));
  }

  @Nullable Connective connective() {
    if (is("@L") && production.elements().getFirst() instanceof Element.Repeat list) {
      boolean isDisjunction = String.valueOf(list.separator()).matches("\\\\/|\\|\\||or|∨");
      return Element.sortsOf(list.unit()).stream().allMatch(grammar.formulas()::includes)
              && !isDisjunction
          ? Connective.AND
          : null;
    }
    String range = "@[xe]( " + IN + " 1 (--|\\.\\.+) @x)?( [.,:])? @F";
    return Map.of(
            "(not|~|¬|!|\\\\neg) @F",
            Connective.NOT,
            "@F( (/\\\\|&&?|and|∧|,|;))? @F|@F",
            Connective.AND,
            "@F (\\\\/|\\|\\||or|∨) @F",
            Connective.OR,
            "@F (implies|==?>|->|⇒) @F",
            Connective.IMPLIES,
            "(?i:forall|all|∀) " + range,
            Connective.FORALL,
            "(?i:exists?|ex|∃) " + range,
            Connective.EXISTS)
        .entrySet()
        .stream()
        .filter(it -> is(it.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  @Nullable Idiom idiom() {
    if (parts.stream().anyMatch(grammar.formulas()::includes)) {
      return null;
    }
    Idiom arithmetic = arithmetic();
    return arithmetic != null
        ? arithmetic
        : production.kind() == Kind.META ? function() : formula();
  }

  private @Nullable Idiom formula() {
    if (is("(?i:true)|(no)?lc\\w* " + PART) || hasHom("\\W*True\\W*")) {
      return Idiom.of("true");
    }
    if (is("(?i:false)")) {
      return Idiom.of("false");
    }
    boolean areComparable =
        parts.size() == 2
            && (parts.get(0).family().includes(parts.get(1))
                || parts.get(1).family().includes(parts.get(0)));
    if (areComparable && is(PART + " (==?|===|≡|eq) " + PART)) {
      // A hom may say that the sign is a coarser equivalence.
      boolean isPlain =
          hasHom("[\\s(]*\\[\\[[^\\]]*]][\\s)]*==?[\\s(]*\\[\\[[^\\]]*]][\\s)]*")
              || (production.proverHoms().stream().allMatch(it -> it.contains("TODO"))
                  && !is(".*≡.*"));
      return isPlain ? Idiom.of("equal", 0, 1) : null;
    }
    if (areComparable && is(PART + " (<>|!=|/=|=/=|~=|neq|noteq|≠|\\\\neq) " + PART)) {
      return Idiom.of("differ", 0, 1);
    }
    if (is(PART + " (is a )?perm\\w*( of)? " + PART)) {
      return Idiom.of("permutation", 0, 1);
    }
    if (is("@e (>|inst\\w*) @e") && !areComparable && !parts.getFirst().shapes().isEmpty()) {
      return Idiom.of("instance", 0, 1);
    }
    if (is("(?i:distinct|nodup) @L")) {
      return Idiom.of("distinct", 0);
    }
    if (is("@x (?i:indexes) @L")) {
      return Idiom.of("indexes", 0, 1);
    }
    return is("uniq(ue)? @e") ? Idiom.of("uniq", 0) : aboutNames();
  }

  private @Nullable Idiom aboutNames() {
    int last = parts.size() - 1;
    if (is("@[xe] " + NOT_IN + " " + FREE + " " + PART + "|@x (not free in|#) @e")) {
      return isContext(1) && is(".*#.*")
          ? Idiom.of("not-in-domain", 0, 1)
          : Idiom.of("not-free", 0, 1);
    }
    if (is("@[xe] " + IN + " " + FREE + " " + PART)) {
      return Idiom.of("free", 0, 1);
    }
    if (is(
        "@x (is )?(fresh|first unused)(( for| in| wrt| ,)? "
            + PART
            + ")*|fresh @x(( for| in| ,)? "
            + PART
            + ")*")) {
      // A word that is said to be fresh must also say for what.
      return last > 0 || parts.getFirst().leaves() == Sort.Leaves.NAMES
          ? Idiom.inOrder("fresh", parts.size())
          : null;
    }
    if (is("@[xe] " + NOT_IN + "( (?i:dom))? " + PART) && hasEntries(1, List.of(0))) {
      return Idiom.of("not-in-domain", 0, 1);
    }
    List<Integer> before = IntStream.range(0, Math.max(0, last)).boxed().toList();
    if (is(".*@.* " + IN + "( (?i:dom))? " + PART)
        && !is(".* (not|" + NOT_IN + ") .*")
        && hasEntries(last, before)) {
      boolean takesAny = hasHom(".*\\b(In|MEM|mem)\\b.*") && !hasHom(".*\\b(binds|bound)\\b.*");
      return Idiom.inOrder(takesAny && last > 1 ? "member" : "lookup", parts.size());
    }
    return is("@e (\\[ )?@x (] )?= @[xe]") && hasEntries(0, List.of(1, 2))
        ? Idiom.of("lookup", 1, 2, 0)
        : null;
  }

  private boolean isContext(int part) {
    return parts.get(part).empty() != null;
  }

  private boolean hasEntries(int context, List<Integer> entry) {
    List<Sort> sorts = Idiom.sortsOf(production);
    Sort sort = sorts.get(context);
    return sort.item() != null
        ? entry.size() == 1
        : sort.empty() != null
            && !Idiom.entriesOf(sort, entry.stream().map(sorts::get).toList(), grammar).isEmpty();
  }

  private @Nullable Idiom function() {
    Sort result = production.sort();
    Idiom substitution = substitution();
    if (substitution != null) {
      return substitution;
    }
    if (is("@e @x") && production.terminals().size() != 1 && hasEntries(0, List.of(1, 2))) {
      return Idiom.of("lookup", 1, 2, 0);
    }
    if (is("(?i:gen\\w*|close) @e (, )?@e") && isContext(0)) {
      return Idiom.of("generalise", 0, 1, 2);
    }
    boolean joinsItsOwn =
        parts.stream().allMatch(it -> Objects.requireNonNullElse(it.item(), it) == result)
            && result.empty() != null;
    if (joinsItsOwn && (is("@e (\\+\\+|,|;) @e|@L") || (is("@e @e") && hasHom(".*\\+\\+.*")))) {
      return Idiom.inOrder("append", parts.size() + 1);
    }
    return null;
  }

  //  [x |-> v] t    t {v / x}    s [l |-> v]
  private @Nullable Idiom substitution() {
    List<Element> elements = production.elements();
    for (int at = 1; parts.size() == 3 && at + 1 < elements.size(); at++) {
      if (elements.get(at) instanceof Element.Terminal(String sign)
          && REPLACES.contains(sign)
          && elements.get(at - 1) instanceof Element.Slot
          && elements.get(at + 1) instanceof Element.Slot) {
        int left = Element.partsOf(elements.subList(0, at)).size() - 1;
        int body = left == 0 ? 2 : 0;
        boolean isNameRight =
            sign.equals("/") || sign.equals("for") ? isName(left + 1) : !isName(left);
        int name = isNameRight ? left + 1 : left;
        int value = isNameRight ? left : left + 1;
        if (!isName(name) || parts.get(body).family() != production.sort().family()) {
          return null;
        }
        if (parts.get(value).family().includes(parts.get(name))) {
          return isContext(body)
                  && hasEntries(body, List.of(name, value))
                  && !hasHom(".*(subst|open).*")
                  && !sign.equals("/")
              ? Idiom.of("update", body, name, value, 3)
              : Idiom.of("substitute", name, value, body, 3);
        }
        return hasEntries(body, List.of(name, value))
            ? Idiom.of("update", body, name, value, 3)
            : null;
      }
    }
    return null;
  }

  private boolean isName(int part) {
    Sort sort = parts.get(part);
    return sort.leaves() == Sort.Leaves.NAMES || grammar.isMetavariable(sort);
  }

  private @Nullable Idiom arithmetic() {
    String[] signs = outline.replaceAll("[\\[\\]{}] ?", "").strip().split(" ", -1);
    List<Sort> sorts = Idiom.sortsOf(production);
    if (signs.length < 3
        || !signs[0].matches(PART)
        || !signs[2].matches(PART)
        || !isNumeric(sorts.get(0))
        || !isNumeric(sorts.get(1))) {
      return null;
    }
    boolean hasResult = signs.length == 5 && signs[3].equals("=") && sorts.size() == 3;
    if (signs.length != 3 && !hasResult) {
      return null;
    }
    String builtin =
        sorts.size() == 3 && OPERATIONS.containsKey(signs[1]) && isNumeric(sorts.get(2))
            ? OPERATIONS.get(signs[1])
            : COMPARISONS.get(signs[1]);
    boolean isNatural = grammar.homsOf(sorts.getFirst()).getOrDefault("coq", "").equals("nat");
    return builtin == null
        ? null
        : Idiom.inOrder(builtin.equals("subtract") && isNatural ? "monus" : builtin, sorts.size());
  }

  private boolean isNumeric(Sort sort) {
    Map<String, String> homs = grammar.homsOf(sort);
    boolean mayBeNumber =
        sort.leaves() == Sort.Leaves.WORDS
            && !homs.containsKey("lex")
            && (!homs.containsKey("coq") || isNumberType(homs));
    return sort.leaves() == Sort.Leaves.NUMBERS || mayBeNumber;
  }

  static boolean isNumberType(Map<String, String> homs) {
    return Stream.of("coq", "isa", "hol", "lem", "ocaml")
        .anyMatch(it -> homs.getOrDefault(it, "").matches("nat|N|Z|int|num|integer|natural"));
  }

  /**
   * Tells whether this meta-production only builds a list that a proof assistant has its own type
   * for.
   */
  boolean isConstructor() {
    Sort sort = production.sort();
    if (sort.leaves() == Sort.Leaves.NUMBERS || sort.family() != sort) {
      return false;
    }
    boolean isSortOfItsOwn =
        grammar.productions().stream()
            .anyMatch(it -> it.sort() == sort && it.kind() == Kind.FORM && !it.hasFlag("M"));
    if (parts.isEmpty()) {
      return !isSortOfItsOwn || hasHom("\\W*(nil|Nil|\\[\\s*])\\W*");
    }
    boolean isCell =
        Collections.frequency(parts, sort) == 1
            && parts.size() > 1
            && (parts.getFirst() == sort || parts.getLast() == sort);
    return isCell
        && !is(".*[\\[{].*")
        && (hasHom(".*(::|\\bcons\\b|#|]]\\s*~).*")
            || (!isSortOfItsOwn && production.terminals().contains(",")));
  }
}
