package dev.reduct.ott.grammar;

import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Declaration.Alternative;
import dev.reduct.ott.read.Declaration.Metavar;
import dev.reduct.ott.read.Declaration.Nonterminal;
import dev.reduct.ott.read.Declaration.Root;
import dev.reduct.ott.read.Definition;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sorts and productions of a definition. Blocks for the same sort or judgment are merged. */
public final class Grammar {
  /** A line of {@code parsing}. */
  public record Priority(Production first, String relation, Production second) {}

  private static final String TERMINALS = "terminals";
  private static final int MOST_ELEMENTS = 60;

  private final ErrorLog errors;
  private final Symbols symbols = new Symbols();
  private final Marks marks = new Marks();
  private final Map<String, Sort> sortsByName = new HashMap<>();
  private final List<Sort> sorts = new ArrayList<>();
  private final Map<Sort, Map<String, String>> sortHoms = new HashMap<>();
  private final Set<Sort> metavariables = new LinkedHashSet<>();
  private final Map<String, Map<String, String>> terminalHoms = new HashMap<>();
  private final Map<String, Map<String, String>> rootHoms = new HashMap<>();
  private final List<Production> productions = new ArrayList<>();
  private final Map<String, Production> byName = new HashMap<>();
  private final Map<Constructor, Production> byConstructor = new HashMap<>();
  private final List<Priority> priorities = new ArrayList<>();
  private final Map<List<Sort>, Sort> lists = new HashMap<>();
  private final Map<Alternative, Production> bySource = new IdentityHashMap<>();
  private final List<Report> warnings = new ArrayList<>();
  private final Sort judgments;
  private final Sort formulas;
  private int constructors = Constructor.FIRST_NUMBER;

  /** Makes the grammar, or rejects the definition with all errors in it. */
  public Grammar(Definition definition, ErrorLog errors) {
    this.errors = errors;
    this.judgments = builtIn("judgement");
    this.formulas = builtIn("formula");
    formulas.include(judgments);
    declareSorts(definition);
    definition.all(Declaration.Subrule.class).forEach(it -> errors.attempt(() -> addSubrule(it)));
    addProductions(definition);
    productions.forEach(it -> errors.attempt(() -> addToSignature(it)));
    seal();
    for (Declaration.Homs homs : definition.all(Declaration.Homs.class)) {
      Optional.ofNullable(byName.get(homs.production().text()))
          .ifPresent(it -> it.homs().putAll(homs.homs()));
    }
    for (Declaration.Priority it : definition.all(Declaration.Priority.class)) {
      errors.attempt(
          () -> priorities.add(new Priority(named(it.first()), it.relation(), named(it.second()))));
    }
    errors.rejectIfAny();
  }

  private Sort builtIn(String name) {
    Sort sort = new Sort(name);
    sorts.add(sort);
    sortsByName.put(name, sort);
    symbols.add(name, sort, false);
    return sort;
  }

  private void declareSorts(Definition definition) {
    for (Declaration declaration : definition.all()) {
      if (declaration instanceof Metavar it) {
        Sort sort = declare(it.roots(), it.homs(), it.isIndex());
        String lex = it.homs().getOrDefault("lex", "");
        boolean isNumber = it.isIndex() || lex.startsWith("numer") || lex.matches("\\W*0\\W+9\\W*");
        sort.setLeaves(isNumber ? Sort.Leaves.NUMBERS : Sort.Leaves.WORDS);
        metavariables.add(sort);
      } else if (declaration instanceof Nonterminal it && isTerminals(it)) {
        for (Alternative terminal : it.alternatives()) {
          terminal.elements().forEach(word -> terminalHoms.put(word.text(), terminal.homs()));
        }
      } else if (declaration instanceof Nonterminal it) {
        declare(it.roots(), it.homs(), false);
      }
    }
  }

  private static boolean isTerminals(Nonterminal nonterminal) {
    return nonterminal.roots().getFirst().name().text().equals(TERMINALS);
  }

  private Sort declare(List<Root> roots, Map<String, String> homs, boolean isIndex) {
    String name = roots.getFirst().name().text();
    Sort sort = sortsByName.computeIfAbsent(name, Sort::new);
    if (!sorts.contains(sort)) {
      sorts.add(sort);
    }
    sortHoms.computeIfAbsent(sort, it -> new HashMap<>()).putAll(homs);
    for (Root root : roots) {
      String text = root.name().text();
      Sort other = symbols.sortOf(text);
      if (other != null && other != sort) {
        warnings.add(
            Report.warning(
                "duplicate",
                root.name().place(),
                "`%s` is a name of another sort already, `%s`".formatted(text, other)));
      }
      symbols.add(text, sort, isIndex);
      rootHoms.computeIfAbsent(text, it -> new HashMap<>()).putAll(root.homs());
      if (text.length() < sort.hint().length()) {
        sort.setHint(text);
      }
    }
    return sort;
  }

  private void addSubrule(Declaration.Subrule subrule) {
    Sort lower = sort(subrule.lower());
    Sort upper = sort(subrule.upper());
    for (Sort above = upper; above != null; above = above.upper()) {
      if (above == lower) {
        throw error(
            "bad-subrule", subrule.lower(), "`%s` would be a subrule of itself".formatted(lower));
      }
    }
    lower.refine(upper);
  }

  private void addProductions(Definition definition) {
    ElementReader reader = new ElementReader(symbols, terminalHoms.keySet());
    for (Declaration declaration : definition.all()) {
      Rejection.ifInterrupted("reading", null);
      if (declaration instanceof Nonterminal it && !isTerminals(it)) {
        Sort sort = Objects.requireNonNull(sortsByName.get(it.roots().getFirst().name().text()));
        it.alternatives()
            .forEach(each -> errors.attempt(() -> add(each, sort, reader.read(each.elements()))));
      } else if (declaration instanceof Declaration.Judgment it) {
        errors.attempt(() -> add(it.form(), judgments, reader.read(it.form().elements())));
      } else if (declaration instanceof Declaration.Function it) {
        errors.attempt(() -> add(it.form(), sort(it.result()), reader.read(it.form().elements())));
      }
    }
  }

  private void add(Alternative source, Sort sort, List<Element> elements) {
    for (Production earlier :
        byName.containsKey(source.name().text()) ? productions : List.<Production>of()) {
      if (earlier.name().equals(source.name().text())
          && earlier.sort() == sort
          && Element.areAlike(earlier.elements(), elements)) {
        earlier.homs().putAll(source.homs());
        bySource.put(source, earlier);
        return;
      }
    }
    if (elements.size() > MOST_ELEMENTS) {
      throw Sizes.tooLarge(
          source.name().place(), "a production has at most " + MOST_ELEMENTS + " elements");
    }
    Production production = new Production(source, sort, elements, Kind.FORM, constructors++);
    production.setKind(kindOf(production));
    productions.add(production);
    bySource.put(source, production);
    byName.putIfAbsent(production.name(), production);
    byConstructor.put(production.constructor(), production);
  }

  private Kind kindOf(Production production) {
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
    List<String> homs = production.proverHoms();
    boolean isFlagged =
        production.hasFlag("M") || production.hasFlag("S") || production.sort() == formulas;
    boolean isNamedSo = production.name().toLowerCase(Locale.ROOT).matches(".*par(en.*)?");
    return homs.stream().anyMatch(it -> it.matches("[(\\s]*\\[\\[[^\\[\\]]*]][)\\s]*"))
        || (production.terminals().equals(List.of("(", ")")) && (isFlagged || isNamedSo));
  }

  private void addToSignature(Production production) {
    Sort sort = production.sort();
    if (production.kind() == Kind.CHAIN) {
      sort.include(production.parts().getFirst());
      return;
    }
    if (sort.family() != sort && production.kind() != Kind.PARENTHESES) {
      Optional<Production> upper =
          productions.stream()
              .filter(
                  it ->
                      it.sort() == sort.family()
                          && Element.areAlike(it.elements(), production.elements()))
              .findFirst();
      upper.ifPresent(production::refine);
      if (upper.isEmpty() && production.kind() == Kind.FORM && !production.hasFlag("S")) {
        String message = "`%s` is a subrule of `%s`, which has no production like `%s`";
        throw new Rejection(
            Report.of(
                "bad-subrule",
                production.place(),
                message.formatted(sort, sort.family(), production)));
      }
    }
    if (production.kind() == Kind.FORM) {
      sort.add(new Sort.Shape(production.constructor(), production.parts()));
    }
  }

  /** Takes a meta-production for a form after all, while the definition is read. */
  public void makeForm(Production meta) {
    if (meta.kind() != Kind.FORM) {
      meta.setKind(Kind.FORM);
      productions.stream()
          .filter(it -> it.principal() == meta.principal())
          .forEach(it -> it.sort().add(new Sort.Shape(it.constructor(), it.parts())));
    }
  }

  /** Takes a form for the call of a function, while the definition is read. */
  public void makeMeta(Production form) {
    if (form.kind() == Kind.FORM || form.kind() == Kind.PARENTHESES) {
      form.setKind(Kind.META);
      sorts.forEach(sort -> sort.remove(form.constructor()));
    }
  }

  /** Returns the sort of the lists whose items have these parts. */
  public Sort listOf(List<Sort> parts) {
    return lists.computeIfAbsent(
        parts,
        it -> {
          Sort list = Sort.listOf(parts);
          Sort.seal(List.of(list), marks);
          return list;
        });
  }

  /** Brings the sorts up to date, after forms have been added or taken away. */
  public void seal() {
    Sort.seal(
        Stream.concat(sorts.stream(), productions.stream().flatMap(it -> it.parts().stream()))
            .distinct()
            .toList(),
        marks);
  }

  /** Adds a form that only Reduct writes and reads, in a sort of its own. */
  public Production addForm(Word name, List<Element> elements) {
    Sort sort = new Sort(name.text());
    Alternative source = new Alternative(name, List.of(), List.of(), List.of(), Map.of());
    Production production = new Production(source, sort, elements, Kind.FORM, constructors++);
    sort.add(new Sort.Shape(production.constructor(), production.parts()));
    sorts.add(sort);
    productions.add(production);
    byConstructor.put(production.constructor(), production);
    return production;
  }

  /** Returns the sort that {@code word} names, with any suffix, or rejects the word. */
  public Sort sort(Word word) {
    Symbol symbol = symbols.spelled(word.text());
    if (symbol == null) {
      Report unknown = Report.of("unbound", word.place(), "there is no sort `" + word + "`");
      throw new Rejection(Suggestions.suggesting(unknown, word.text(), symbols.roots()));
    }
    return symbol.sort();
  }

  public Production named(Word word) {
    Production production = byName.get(word.text());
    if (production == null) {
      Report unknown = Report.of("unbound", word.place(), "there is no production `" + word + "`");
      throw new Rejection(Suggestions.suggesting(unknown, word.text(), byName.keySet()));
    }
    return production;
  }

  public Production declaredBy(Alternative source) {
    return Objects.requireNonNull(bySource.get(source));
  }

  public List<Report> warnings() {
    return warnings;
  }

  private static Rejection error(String kind, Word word, String message) {
    return new Rejection(Report.of(kind, word.place(), message));
  }

  public @Nullable Production find(String name) {
    return byName.get(name);
  }

  public Production productionOf(Constructor constructor) {
    return Objects.requireNonNull(byConstructor.get(constructor));
  }

  public Symbols symbols() {
    return symbols;
  }

  public Marks marks() {
    return marks;
  }

  public List<Sort> sorts() {
    return sorts;
  }

  public List<Production> productions() {
    return productions;
  }

  public List<Priority> priorities() {
    return priorities;
  }

  public Sort judgments() {
    return judgments;
  }

  public Sort formulas() {
    return formulas;
  }

  public boolean isMetavariable(Sort sort) {
    return metavariables.contains(sort);
  }

  public Map<String, String> homsOf(Sort sort) {
    return sortHoms.getOrDefault(sort, Map.of());
  }

  public Map<String, String> homsOfTerminal(String terminal) {
    return terminalHoms.getOrDefault(terminal, Map.of());
  }

  public Map<String, String> homsOfRoot(String root) {
    return rootHoms.getOrDefault(root, Map.of());
  }

  /** Returns one more than the greatest number of a constructor. */
  public int constructors() {
    return constructors;
  }
}
