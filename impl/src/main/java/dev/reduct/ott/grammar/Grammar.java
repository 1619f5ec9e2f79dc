package dev.reduct.ott.grammar;

import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Declaration.Alternative;
import dev.reduct.ott.read.Declaration.Nonterminal;
import dev.reduct.ott.read.Definition;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sorts and productions of a definition. Blocks for the same sort or judgment are merged. */
public final class Grammar {
  /** A line of {@code parsing}. */
  public record Priority(Production first, String relation, Production second) {}

  private static final int MOST_ELEMENTS = 60;

  private final ErrorLog errors;
  private final SortTable sorts;
  private final Marks marks = new Marks();
  private final List<Production> productions = new ArrayList<>();
  private final Map<String, Production> byName = new HashMap<>();
  private final Map<Constructor, Production> byConstructor = new HashMap<>();
  private final List<Priority> priorities = new ArrayList<>();
  private final Map<List<Sort>, Sort> lists = new HashMap<>();
  private final IdentityHashMap<Alternative, Production> bySource = new IdentityHashMap<>();
  private int constructors = Constructor.FIRST_NUMBER;

  /** Makes the grammar, or rejects the definition with all errors in it. */
  public Grammar(Definition definition, ErrorLog errors) {
    this.errors = errors;
    this.sorts = new SortTable(definition, errors);
    addProductions(definition);
    for (Declaration.Homs it : definition.all(Declaration.Homs.class)) {
      Optional.ofNullable(find(it.production().text()))
          .ifPresent(production -> production.merge(it.bindSpecs(), it.homs()));
    }
    Kinds kinds = new Kinds(judgments(), formulas());
    productions.forEach(it -> it.setKind(kinds.of(it)));
    productions.forEach(it -> errors.attempt(() -> addToSignature(it)));
    seal();
    definition.all(Declaration.Priority.class).forEach(it -> errors.attempt(() -> addPriority(it)));
    errors.rejectIfAny();
  }

  private void addProductions(Definition definition) {
    ElementReader reader = new ElementReader(sorts.symbols, sorts.terminalHoms.keySet());
    for (Declaration declaration : definition.all()) {
      Rejection.ifInterrupted("reading", null);
      Sort sort = declaration instanceof Nonterminal it ? sorts.of(it) : null;
      if (declaration instanceof Nonterminal it && sort != null) {
        it.alternatives()
            .forEach(each -> errors.attempt(() -> add(each, sort, reader.read(each.elements()))));
      } else if (declaration instanceof Declaration.Judgment it) {
        errors.attempt(() -> add(it.form(), judgments(), reader.read(it.form().elements())));
      } else if (declaration instanceof Declaration.Function it) {
        errors.attempt(() -> add(it.form(), sort(it.result()), reader.read(it.form().elements())));
      }
    }
  }

  /** Ott has a production {@code judgement_J} for each group, which is no node here. */
  private void addPriority(Declaration.Priority line) {
    if (Stream.of(line.first().text(), line.second().text())
        .noneMatch(it -> it.startsWith("judgement_") && find(it) == null)) {
      priorities.add(new Priority(named(line.first()), line.relation(), named(line.second())));
    }
  }

  private void add(Alternative source, Sort sort, List<Element> elements) {
    for (Production earlier :
        byName.containsKey(source.name().text()) ? productions : List.<Production>of()) {
      if (earlier.name().equals(source.name().text())
          && earlier.sort() == sort
          && Element.areAlike(earlier.elements(), elements)) {
        earlier.merge(source.bindSpecs(), source.homs());
        bySource.put(source, earlier);
        return;
      }
    }
    if (elements.size() > MOST_ELEMENTS) {
      throw Sizes.tooLarge(
          source.name().place(), "a production has at most " + MOST_ELEMENTS + " elements");
    }
    List<Element.Part> parts = Element.partsOf(elements);
    for (Element.Part part : parts) {
      if (part instanceof Element.Slot slot && Collections.frequency(parts, part) > 1) {
        throw new Rejection(
            Report.of(
                    "duplicate",
                    source.name().place(),
                    "`%s` has two parts called `%s`".formatted(source.name(), slot.symbol()))
                .withHelp(
                    "tell them apart by a suffix, as in `%1$s1` and `%1$s2`"
                        .formatted(slot.symbol().root())));
      }
    }
    Production production = new Production(source, sort, elements, constructors++);
    warnIfJoined(source);
    productions.add(production);
    bySource.put(source, production);
    byName.putIfAbsent(production.name(), production);
    byConstructor.put(production.constructor(), production);
  }

  /** Ott reads a production that lacks its `::` as the start of the next one. */
  private void warnIfJoined(Alternative source) {
    List<Word> words = source.elements();
    for (int i = 1; i < words.size(); i++) {
      Span before = words.get(i - 1).place();
      if (words.get(i).is("|") && words.get(i).place().line() > before.line()) {
        warnings()
            .add(
                Report.warning(
                        "joined-productions", before, "this production goes on in the next line")
                    .withHelp(
                        "if it ends here, add `:: ::` before its name; if not, write the bar as `'|'`"));
      }
    }
  }

  private void addToSignature(Production production) {
    Sort sort = production.sort();
    if (production.kind() == Kind.CHAIN) {
      sort.include(production.parts().getFirst());
      return;
    }
    if (sort.family() != sort && production.kind() != Kind.PARENTHESES) {
      Optional<Production> upper =
          productionsOf(sort.family())
              .filter(it -> Element.areAlike(it.elements(), production.elements()))
              .findFirst();
      upper.ifPresent(production::refine);
      if (upper.isEmpty() && production.kind() == Kind.FORM && !production.hasFlag("S")) {
        throw new Rejection(
            Report.of(
                "bad-subrule",
                production.place(),
                "`%s` is a subrule of `%s`, which has no production like `%s`"
                    .formatted(sort, sort.family(), production)));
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
      sorts.all.forEach(sort -> sort.remove(form.constructor()));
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
        Stream.concat(sorts.all.stream(), productions.stream().flatMap(it -> it.parts().stream()))
            .distinct()
            .toList(),
        marks);
  }

  /** Adds a form that only Reduct writes and reads, in a sort of its own. */
  public Production addForm(Word name, List<Element> elements) {
    Sort sort = new Sort(name.text());
    Alternative source = new Alternative(name, List.of(), List.of(), List.of(), Map.of());
    Production production = new Production(source, sort, elements, constructors++);
    sort.add(new Sort.Shape(production.constructor(), production.parts()));
    sorts.all.add(sort);
    productions.add(production);
    byConstructor.put(production.constructor(), production);
    return production;
  }

  /** Returns the sort that {@code word} names, with any suffix, or rejects the word. */
  public Sort sort(Word word) {
    return sorts.named(word);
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
    return sorts.warnings;
  }

  public @Nullable Production find(String name) {
    return byName.get(name);
  }

  public Production productionOf(Constructor constructor) {
    return Objects.requireNonNull(byConstructor.get(constructor));
  }

  public Symbols symbols() {
    return sorts.symbols;
  }

  public Marks marks() {
    return marks;
  }

  public List<Sort> sorts() {
    return sorts.all;
  }

  public List<Production> productions() {
    return productions;
  }

  /** Returns the sort's own productions, without those of the sorts that it includes. */
  public Stream<Production> productionsOf(Sort sort) {
    return productions.stream().filter(it -> it.sort() == sort);
  }

  public List<Priority> priorities() {
    return priorities;
  }

  public Sort judgments() {
    return sorts.judgments;
  }

  public Sort formulas() {
    return sorts.formulas;
  }

  public boolean isMetavariable(Sort sort) {
    return sorts.metavariables.contains(sort);
  }

  public Map<String, String> homsOf(Sort sort) {
    return sorts.sortHoms.getOrDefault(sort, Map.of());
  }

  public Map<String, String> homsOfTerminal(String terminal) {
    return sorts.terminalHoms.getOrDefault(terminal, Map.of());
  }

  public Map<String, String> homsOfRoot(String root) {
    return sorts.rootHoms.getOrDefault(root, Map.of());
  }
}
