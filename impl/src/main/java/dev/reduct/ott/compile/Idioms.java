package dev.reduct.ott.compile;

import static java.util.Map.entry;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.rules.builtin.Sequences;
import dev.reduct.signature.Sort;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
  // Words and signs.
  private static final String PART = "@[xeL]";
  private static final String IN = " (in|isin|elem|mem|∈|\\\\in)";
  private static final String NOT_IN =
      " (notin|not_in|not in|not isin|isnotin|nin|notelem|∉|\\\\notin)";
  private static final String VARIABLES_OF = " (?i:f\\w?vs?|freevars|free)\\w* " + PART;
  private static final String DOMAIN_OF = "( (?i:dom))? " + PART;
  private static final String FOR_PARTS = "(( for| in| wrt| ,)? " + PART + ")*";
  private static final String RANGE = "@[xe](" + IN + " 1 (--|\\.\\.+) @x)?( [.,:])? @F";

  // Outlines of formulas.
  private static final String TRUE = "(?i:true)|(no)?lc\\w* " + PART;
  private static final String FALSE = "(?i:false)";
  private static final String EQUAL = PART + " (==?|===|≡|eq) " + PART;
  private static final String DIFFERENT = PART + " (<>|!=|/=|=/=|~=|neq|noteq|≠|\\\\neq) " + PART;
  private static final String PERMUTATION = PART + " (is a )?perm\\w*( of)? " + PART;
  private static final String INSTANCE = "@e (>|inst\\w*) @e";
  private static final String DISTINCT = "(?i:distinct|nodup) @L";
  private static final String INDEXES = "@x (?i:indexes) @L";
  private static final String UNIQUE = "uniq(ue)? @e";
  private static final String APART = "@x # @e";
  private static final String NOT_FREE =
      "@[xe]" + NOT_IN + VARIABLES_OF + "|@x not free in @e|" + APART;
  private static final String FREE = "@[xe]" + IN + VARIABLES_OF;
  private static final String FRESH = "(@x (is )?(fresh|first unused)|fresh @x)" + FOR_PARTS;
  private static final String NOT_IN_DOMAIN = "@[xe]" + NOT_IN + DOMAIN_OF;
  private static final String ENTRY_IN_CONTEXT =
      "(?!.*( not|" + NOT_IN + ") ).*@.*" + IN + DOMAIN_OF;
  private static final String VALUE_AT_KEY = "@e (\\[ )?@x (] )?= @[xe]";
  private static final String DISJUNCTION = "\\\\/|\\|\\||or|∨";
  private static final Map<Connective, String> CONNECTIVES =
      Map.ofEntries(
          entry(Connective.NOT, "(not|~|¬|!|\\\\neg) @F"),
          entry(Connective.AND, "@F( (/\\\\|&&?|and|∧|,|;))? @F|@F"),
          entry(Connective.OR, "@F (" + DISJUNCTION + ") @F"),
          entry(Connective.IMPLIES, "@F (implies|==?>|->|⇒) @F"),
          entry(Connective.FORALL, "(?i:forall|all|∀) " + RANGE),
          entry(Connective.EXISTS, "(?i:exists?|ex|∃) " + RANGE));

  // Outlines of functions.
  private static final String APPLICATION = "@e @x";
  private static final String GENERALISATION = "(?i:gen\\w*|close) @e (, )?@e";
  private static final String CONCATENATION = "@e (\\+\\+|,|;) @e";
  private static final String WITH_KEYWORD = "(.* )?(?!for |(?i:subst|open))\\p{L}.*";
  private static final String WITH_BRACKETS = ".*[\\[{].*";

  // Homs for a proof assistant.
  private static final String HOM_PART = "[\\s(]*\\[\\[[^\\]]*]][\\s)]*";
  private static final String HOM_TRUE = "\\W*True\\W*";
  private static final String HOM_EQUAL = HOM_PART + "==?" + HOM_PART;
  private static final String HOM_ANY_ENTRY = ".*\\b(In|MEM|mem)\\b.*";
  private static final String HOM_NEWEST_ENTRY = ".*\\b(binds|bound)\\b.*";
  private static final String HOM_APPEND = ".*\\+\\+.*";
  private static final String HOM_SUBSTITUTION = ".*(subst|open).*";
  private static final String HOM_NIL = "\\W*(nil|Nil|\\[\\s*])\\W*";
  private static final String HOM_CONS = ".*(::|\\bcons\\b|#|]]\\s*~).*";
  private static final Set<String> NUMBER_TYPES =
      Set.of("nat", "N", "Z", "int", "num", "integer", "natural");

  private static final Map<String, String> OPERATIONS =
      Map.ofEntries(
          entry("+", "add"),
          entry("-", "subtract"),
          entry("*", "multiply"),
          entry("/", "divide"),
          entry("div", "divide"),
          entry("mod", "remainder"),
          entry("%", "remainder"));
  private static final Map<String, String> COMPARISONS =
      Map.ofEntries(
          entry("<", "less"),
          entry("<=", "at-most"),
          entry("≤", "at-most"),
          entry(">", "greater"),
          entry(">=", "at-least"),
          entry("≥", "at-least"));
  private static final Set<String> REPLACES =
      Set.of("/", "|->", "~>", ":=", "≔", "->", "↦", "⟼", "⇝", "<-", "←", "\\", "=", "=>", "for");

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
      boolean isDisjunction = String.valueOf(list.separator()).matches(DISJUNCTION);
      return Element.sortsOf(list.unit()).stream().allMatch(grammar.formulas()::includes)
              && !isDisjunction
          ? Connective.AND
          : null;
    }
    return CONNECTIVES.entrySet().stream()
        .filter(it -> is(it.getValue()))
        .map(Map.Entry::getKey)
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
    if (is(TRUE) || hasHom(HOM_TRUE)) {
      return Idiom.of("true");
    }
    if (is(FALSE)) {
      return Idiom.of("false");
    }
    boolean areComparable =
        parts.size() == 2
            && (parts.get(0).family().includes(parts.get(1))
                || parts.get(1).family().includes(parts.get(0)));
    if (areComparable && is(EQUAL)) {
      // A hom may say that the sign is a coarser equivalence.
      boolean saysNothing = production.proverHoms().stream().allMatch(it -> it.contains("TODO"));
      return hasHom(HOM_EQUAL) || (saysNothing && !outline.contains("≡"))
          ? Idiom.of("equal", 0, 1)
          : null;
    }
    if (areComparable && is(DIFFERENT)) {
      return Idiom.of("differ", 0, 1);
    }
    if (is(PERMUTATION)) {
      return Idiom.of("permutation", 0, 1);
    }
    if (is(INSTANCE) && !areComparable && !parts.getFirst().shapes().isEmpty()) {
      return Idiom.of("instance", 0, 1);
    }
    if (is(DISTINCT)) {
      return Idiom.of("distinct", 0);
    }
    if (is(INDEXES)) {
      return Idiom.of("indexes", 0, 1);
    }
    return is(UNIQUE) ? Idiom.of("uniq", 0) : aboutNames();
  }

  private @Nullable Idiom aboutNames() {
    int last = parts.size() - 1;
    if (is(NOT_FREE)) {
      // A sort of terms may have just one constant too, but it has variables.
      boolean isDomain =
          is(APART) && hasEntries(1, List.of(0)) && !parts.get(1).includes(parts.get(0));
      return Idiom.of(isDomain ? "not-in-domain" : "not-free", 0, 1);
    }
    if (is(FREE)) {
      return Idiom.of("free", 0, 1);
    }
    if (is(FRESH)) {
      // A word that is said to be fresh must also say for what.
      return last > 0 || parts.getFirst().leaves() == Sort.Leaves.NAMES
          ? Idiom.inOrder("fresh", parts.size())
          : null;
    }
    if (last == 1 && hasItems(parts.get(1), parts.get(0))) {
      return is(ENTRY_IN_CONTEXT) && Sequences.isListOfForms(parts.get(1), parts.get(0))
          ? Idiom.of("member", 0, 1)
          : null;
    }
    if (is(NOT_IN_DOMAIN) && hasEntries(1, List.of(0))) {
      return Idiom.of("not-in-domain", 0, 1);
    }
    if (is(ENTRY_IN_CONTEXT) && hasEntries(last, IntStream.range(0, last).boxed().toList())) {
      boolean takesAny = hasHom(HOM_ANY_ENTRY) && !hasHom(HOM_NEWEST_ENTRY);
      return Idiom.inOrder(takesAny && last > 1 ? "member" : "lookup", parts.size());
    }
    return is(VALUE_AT_KEY) && hasEntries(0, List.of(1, 2)) ? Idiom.of("lookup", 1, 2, 0) : null;
  }

  /** Such a list holds whole forms, and no keys of this sort. */
  private static boolean hasItems(Sort list, Sort item) {
    return !item.shapes().isEmpty()
        && (list.item() == item
            || list.shapes().stream()
                .flatMap(it -> it.parts().stream())
                .anyMatch(it -> it.item() == item));
  }

  private boolean isContext(int part) {
    return parts.get(part).empty() != null;
  }

  private boolean hasEntries(int context, List<Integer> entry) {
    List<Sort> sorts = production.arguments();
    Sort sort = sorts.get(context);
    return sort.item() != null
        ? entry.size() == 1
            && Idiom.keysOf(sort, production.constructor().hasKeyLast()).stream()
                .anyMatch(key -> Idiom.fit(List.of(key), List.of(sorts.get(entry.getFirst()))))
        : sort.empty() != null
            && !Idiom.entriesOf(sort, entry.stream().map(sorts::get).toList(), grammar).isEmpty();
  }

  private @Nullable Idiom function() {
    Sort result = production.sort();
    Idiom substitution = substitution();
    if (substitution != null) {
      return substitution;
    }
    if (is(APPLICATION) && production.terminals().size() != 1 && hasEntries(0, List.of(1, 2))) {
      return Idiom.of("lookup", 1, 2, 0);
    }
    if (is(GENERALISATION) && isContext(0)) {
      return Idiom.of("generalise", 0, 1, 2);
    }
    boolean joinsItsOwn =
        parts.stream().allMatch(it -> it.itemOrSelf() == result) && result.empty() != null;
    boolean isList = is("@L") && Set.of(",", ";", "++", "@").containsAll(production.terminals());
    if (joinsItsOwn && (is(CONCATENATION) || isList || (is("@e @e") && hasHom(HOM_APPEND)))) {
      return Idiom.inOrder("append", parts.size() + 1);
    }
    return null;
  }

  //  [x |-> v] t    t {v / x}    s [l |-> v]    but not    let x := v in t
  @Nullable Idiom substitution() {
    if (is(WITH_KEYWORD)) {
      return null;
    }
    List<Element> elements = production.elements();
    if (parts.size() != 3) {
      return parts.size() == 2 ? simultaneousSubstitution(Element.partsOf(elements)) : null;
    }
    for (int at = 1; at + 1 < elements.size(); at++) {
      if (elements.get(at) instanceof Element.Terminal(String sign)
          && REPLACES.contains(sign)
          && elements.get(at - 1) instanceof Element.Slot
          && elements.get(at + 1) instanceof Element.Slot) {
        int left = Element.partsOf(elements.subList(0, at)).size() - 1;
        int body = left == 0 ? 2 : 0;
        boolean isNameRight =
            (sign.equals("/") || sign.equals("for")) ? isName(left + 1) : !isName(left);
        int name = isNameRight ? left + 1 : left;
        int value = isNameRight ? left : left + 1;
        if (!isName(name) || parts.get(body).family() != production.sort().family()) {
          return null;
        }
        if (parts.get(value).family().includes(parts.get(name))) {
          return isContext(body)
                  && hasEntries(body, List.of(name, value))
                  && !hasHom(HOM_SUBSTITUTION)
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

  //  [v1 / x1, .., vn / xn] t
  private @Nullable Idiom simultaneousSubstitution(List<Element.Part> pieces) {
    int list = pieces.getFirst() instanceof Element.Repeat ? 0 : 1;
    if (pieces.get(list) instanceof Element.Repeat entries
        && entries.unit().size() == 3
        && entries.unit().get(1) instanceof Element.Terminal(String sign)
        && REPLACES.contains(sign)
        && parts.get(1 - list).family() == production.sort().family()
        && !isContext(1 - list)) {
      List<Sort> written = Element.sortsOf(entries.unit());
      List<Sort> entry = sign.equals("/") ? written.reversed() : written;
      if (entry.size() == 2
          && grammar.isMetavariable(entry.get(0))
          && entry.get(1).family().includes(entry.get(0))) {
        return Idiom.of("substitute-all", list, 1 - list, 2);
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
    List<Sort> sorts = production.arguments();
    if (signs.length < 3
        || !signs[0].matches(PART)
        || !signs[2].matches(PART)
        || !isNumeric(sorts.get(0))
        || !isNumeric(sorts.get(1))) {
      return null;
    }
    if (signs.length == 5 && signs[1].equals("=") && sorts.size() == 3 && isNumeric(sorts.get(2))) {
      String operation = OPERATIONS.get(signs[3]);
      return operation == null ? null : Idiom.of(onSort(operation, sorts.getFirst()), 1, 2, 0);
    }
    boolean hasResult = signs.length == 5 && signs[3].equals("=") && sorts.size() == 3;
    if (signs.length != 3 && !hasResult) {
      return null;
    }
    String builtin =
        sorts.size() == 3 && OPERATIONS.containsKey(signs[1]) && isNumeric(sorts.get(2))
            ? OPERATIONS.get(signs[1])
            : COMPARISONS.get(signs[1]);
    return builtin == null ? null : Idiom.inOrder(onSort(builtin, sorts.getFirst()), sorts.size());
  }

  private String onSort(String builtin, Sort numbers) {
    boolean isNatural = grammar.homsOf(numbers).getOrDefault("coq", "").equals("nat");
    return builtin.equals("subtract") && isNatural ? "monus" : builtin;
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
        .anyMatch(it -> NUMBER_TYPES.contains(homs.getOrDefault(it, "")));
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
        grammar.productionsOf(sort).anyMatch(it -> it.kind() == Kind.FORM && !it.hasFlag("M"));
    if (parts.isEmpty()) {
      return !isSortOfItsOwn || hasHom(HOM_NIL);
    }
    boolean isCell =
        Collections.frequency(parts, sort) == 1
            && parts.size() > 1
            && (parts.getFirst() == sort || parts.getLast() == sort);
    return isCell
        && !is(WITH_BRACKETS)
        && (hasHom(HOM_CONS) || (!isSortOfItsOwn && production.terminals().contains(",")));
  }
}
