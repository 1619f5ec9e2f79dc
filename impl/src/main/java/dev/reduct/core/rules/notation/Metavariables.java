package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The metavariables of one rule. Each gets its sort from its spelling and from where it stands. */
final class Metavariables {
  /** One occurrence. Its slot is -1 if a {@code for} of the rule binds it. */
  record Use(int slot, Span place, boolean isBinder) {}

  private static final Map<String, Kind> SORT_OF_STEM =
      Map.ofEntries(
          Map.entry("n", Kind.NUMERAL),
          Map.entry("nv", Kind.NUMERAL),
          Map.entry("str", Kind.STRING),
          Map.entry("flt", Kind.FLOAT),
          Map.entry("loc", Kind.LOCATION),
          Map.entry("op", Kind.OPERATOR));

  private final Tokens in;
  private final List<String> names = new ArrayList<>();
  private final List<Kind> sorts = new ArrayList<>();
  private final List<Span> firstPlaces = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Set<Integer> indices = new HashSet<>();
  private final Set<Integer> repeated = new HashSet<>();

  Metavariables(Tokens in) {
    this.in = in;
  }

  /** Returns the sort of a name that stands where a term does. */
  static Kind sortOfTerm(Token name) {
    return SORT_OF_STEM.getOrDefault(
        stem(name.text()), name.text().startsWith("v") ? Kind.VALUE : Kind.TERM);
  }

  /** Reads a metavariable of this sort. */
  Meta read(Kind sort) {
    return read(sort, false);
  }

  /** Reads the name that a binder binds. */
  Meta readBinder(Kind sort) {
    return read(sort, true);
  }

  /** Returns every occurrence so far, in written order. */
  List<Use> uses() {
    return uses;
  }

  /** Forgets the occurrences of {@code index} since the {@code first}, as a loop binds them. */
  void bindIndex(Meta index, int first) {
    indices.add(index.slot());
    for (int i = first; i < uses.size(); i++) {
      if (uses.get(i).slot() == index.slot()) {
        uses.set(i, new Use(-1, uses.get(i).place(), false));
      }
    }
  }

  List<Clause.Metavariable> all() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Clause.Metavariable(names.get(i), sorts.get(i)))
        .toList();
  }

  /**
   * Rejects a whole word that occurs only once. It is probably a misspelt keyword, and as a
   * metavariable it would match anything.
   */
  void requireNoStrayWord() {
    for (int slot = 0; slot < names.size(); slot++) {
      if (isWord(names.get(slot)) && !repeated.contains(slot)) {
        Span place = firstPlaces.get(slot);
        throw sorts.get(slot) == Kind.LABEL
            ? RuleErrors.unquotedLabel(place)
            : RuleErrors.unknownName(place);
      }
    }
  }

  /** Rejects a whole word that is applied, as in {@code inl t}: it was meant as a constructor. */
  void requireNoForm(Token applied) {
    if (applied.isLowerName() && isWord(applied.text())) {
      throw RuleErrors.unknownName(in.span(applied));
    }
  }

  void requireIndicesInLoops() {
    for (Use use : uses) {
      if (indices.contains(use.slot())) {
        throw RuleErrors.outsideLoop(use.place());
      }
    }
  }

  private Meta read(Kind sort, boolean isBinder) {
    Token token = in.take(in.peek().isName(), sort.toString());
    Span place = in.span(token);
    String text = RuleText.plain(token);
    if (token.isUpperName() && isWord(text)) {
      throw RuleErrors.unknownName(place);
    }
    int split = text.lastIndexOf('_');
    boolean isIndexed =
        split > 0 && split + 1 < text.length() && Character.isLetter(text.charAt(split + 1));
    if (isIndexed && (sort == Kind.LABEL || sort == Kind.LABELS)) {
      throw RuleErrors.indexedLabel(place, sort);
    }
    String name = text.equals("_") ? "_" + names.size() : text;
    Meta index = null;
    if (isIndexed) {
      // In `t_l'` the prime belongs to `t`, as in TAPL.
      int end = text.indexOf('\'', split) < 0 ? text.length() : text.indexOf('\'', split);
      name = text.substring(0, split) + text.substring(end) + "_";
      Span indexPlace = place.source().span(token.start() + split + 1, token.end());
      index = new Meta(use(text.substring(split + 1, end), Kind.LABEL, indexPlace, false), null);
    }
    int slot = use(name, sort, place, isBinder);
    boolean isCapital = sort == Kind.TYPE || sort == Kind.TYPE_VARIABLE || sort == Kind.LABELS;
    if (!text.equals("_") && isCapital != token.isUpperName()) {
      throw RuleErrors.malformed(
          place,
          "`%s` stands for %s, so it must start with a %s letter"
              .formatted(text, sort, isCapital ? "capital" : "small"));
    }
    return new Meta(slot, index);
  }

  private int use(String name, Kind sort, Span place, boolean isBinder) {
    int slot = names.indexOf(name);
    if (slot < 0) {
      slot = names.size();
      names.add(name);
      sorts.add(sort);
      firstPlaces.add(place);
    } else if (isSpecialCase(sort, sorts.get(slot))) {
      sorts.set(slot, sort);
    } else if (sort != sorts.get(slot) && !isSpecialCase(sorts.get(slot), sort)) {
      throw RuleErrors.twoSorts(place, sort, firstPlaces.get(slot), sorts.get(slot));
    }
    if (!firstPlaces.get(slot).equals(place)) {
      repeated.add(slot);
    }
    uses.add(new Use(slot, place, isBinder));
    return slot;
  }

  /**
   * Tells whether {@code special} refines {@code general}. A name that the rule binds or uses as a
   * location anywhere has that sort throughout the rule.
   */
  private static boolean isSpecialCase(Kind special, Kind general) {
    return switch (general) {
      case TERM -> special == Kind.VARIABLE || special == Kind.LOCATION;
      case VALUE, NUMERAL -> special == Kind.VARIABLE;
      case TYPE -> special == Kind.TYPE_VARIABLE;
      default -> false;
    };
  }

  private static boolean isWord(String name) {
    String stem = stem(name);
    return stem.length() > 1 && !SORT_OF_STEM.containsKey(stem) && !stem.equals("arms");
  }

  /** Returns the letters with which the name starts. */
  private static String stem(String name) {
    int end = 0;
    while (end < name.length() && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }
}
