package dev.reduct.ott.grammar;

import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Definition;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Binding.Export;
import dev.reduct.signature.Binding.Scope;
import dev.reduct.signature.Binding.Site;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what each production binds, and gives that to its constructor. */
public final class BindSpecs {
  private static final Set<String> SIGNS = Set.of("(", ")", "{}", "union", "</", "/>", "//", "IN");

  private final Grammar grammar;
  private final Map<Production, Set<Scope>> scopes = new LinkedHashMap<>();
  private final Map<Production, Set<Export>> exports = new LinkedHashMap<>();

  public BindSpecs(Grammar grammar, Definition definition, ErrorLog errors) {
    this.grammar = grammar;
    for (Declaration.Variables variables : definition.all(Declaration.Variables.class)) {
      errors.attempt(() -> takeForNames(grammar.sort(variables.names())));
    }
    for (Production production : grammar.productions()) {
      for (List<Word> spec : production.bindSpecs()) {
        for (List<Word> clause : clauses(spec)) {
          errors.attempt(() -> add(production, clause));
        }
      }
    }
  }

  /** One pair of brackets may hold several clauses. */
  private static List<List<Word>> clauses(List<Word> spec) {
    List<List<Word>> clauses = new ArrayList<>();
    for (int i = 0; i < spec.size(); i++) {
      Word word = spec.get(i);
      boolean continues = i > 0 && (spec.get(i - 1).is("=") || spec.get(i - 1).is("#"));
      boolean defines = i + 1 < spec.size() && spec.get(i + 1).is("=") && !word.is(")");
      if (i == 0 || defines || word.is("bind") || (word.text().endsWith("names") && !continues)) {
        clauses.add(new ArrayList<>());
      }
      clauses.getLast().add(word);
    }
    return clauses;
  }

  private void add(Production production, List<Word> clause) {
    Word first = clause.getFirst();
    if (first.is("names") || first.is("distinctnames")) {
      return;
    }
    int last = clause.size() - 1;
    if (first.is("bind") && last >= 3 && clause.get(last - 1).is("in")) {
      int body = site(production, clause.get(last), null).part();
      sites(production, clause.subList(1, last - 1)).forEach(site -> bind(production, site, body));
    } else if (last >= 2 && clause.get(1).is("=")) {
      for (Site site : sites(production, clause.subList(2, clause.size()))) {
        exports
            .computeIfAbsent(production.principal(), it -> new LinkedHashSet<>())
            .add(new Export(first.text(), site));
      }
    } else {
      throw new Rejection(
          Report.of(
              "syntax", first.place(), "expected a bind spec such as `bind x in t` or `b = x`"));
    }
  }

  private List<Site> sites(Production production, List<Word> words) {
    List<Site> sites = new ArrayList<>();
    String function = null;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      if (word.is("union")) {
        function = null;
      } else if (word.is("//") || word.text().startsWith("..")) {
        while (i + 1 < words.size() && !words.get(i + 1).is("union")) {
          i++;
        }
      } else if (!SIGNS.contains(word.text())) {
        if (i + 1 < words.size() && (words.get(i + 1).is("(") || words.get(i + 1).is("</"))) {
          function = word.text();
        } else {
          sites.add(site(production, word, function));
        }
      }
    }
    return sites;
  }

  private Site site(Production production, Word word, @Nullable String function) {
    Symbol symbol = grammar.symbols().spelled(word.text());
    List<Element.Part> parts = Element.partsOf(production.elements());
    int plain = symbol == null ? -1 : parts.indexOf(new Element.Slot(symbol));
    if (plain >= 0) {
      return new Site(plain, 0, function);
    }
    for (int part = 0; symbol != null && part < parts.size(); part++) {
      List<Element.Part> unit =
          parts.get(part) instanceof Element.Repeat list ? Element.partsOf(list.unit()) : List.of();
      for (int i = 0; i < unit.size(); i++) {
        if (unit.get(i) instanceof Element.Slot(Symbol item) && isInstance(symbol, item)) {
          return new Site(part, i, function);
        }
      }
    }
    String message = "`%s` is no part of `%s`".formatted(word, production);
    Report report = Report.of("unbound", word.place(), message);
    throw new Rejection(
        production.terminals().stream().anyMatch(it -> it.contains(word.text()))
            ? report.withNote("a part is the name of a sort, with blanks around it")
            : report);
  }

  private static boolean isInstance(Symbol symbol, Symbol item) {
    int place = symbol.differenceFrom(item);
    return place >= 0 && symbol.runningAt(place).equals(item);
  }

  public void bind(Production production, Site site, int body) {
    scopes
        .computeIfAbsent(production.principal(), it -> new LinkedHashSet<>())
        .add(new Scope(site, body));
  }

  /** Makes the leaves of {@code sort} variables. Tells whether it has any. */
  public boolean takeForNames(Sort sort) {
    List<Production> own = grammar.productionsOf(sort).toList();
    boolean isDecorated =
        own.size() == 1
            && own.getFirst().kind() == Production.Kind.FORM
            && own.getFirst().parts().size() == 1
            && grammar.isMetavariable(own.getFirst().parts().getFirst());
    List<Sort> names =
        sort.included().stream().filter(it -> isDecorated || grammar.isMetavariable(it)).toList();
    names.forEach(it -> it.setLeaves(Sort.Leaves.NAMES));
    return !names.isEmpty();
  }

  /** Gives each constructor its binding, and returns the forms that look as if they lack one. */
  public List<Production> finish() {
    exports.forEach(
        (production, all) -> {
          all.forEach(export -> takeSiteForNames(production, export.site()));
          production.constructor().setExports(List.copyOf(all));
        });
    Set<String> functionsOfTelescopes = dropScopesOfExportedSites();
    scopes.forEach(
        (production, all) -> {
          List<Scope> whole = new ArrayList<>(all);
          for (Scope scope : all) {
            if (!takeSiteForNames(production, scope.site())) {
              whole.remove(scope);
              grammar
                  .warnings()
                  .add(
                      Report.warning(
                          "no-bind-spec",
                          production.place(),
                          "`"
                              + production
                              + "` binds something that is no variable, so it binds nothing"));
            } else if (functionsOfTelescopes.contains(scope.site().function())) {
              whole.add(new Scope(scope.site(), scope.site().part()));
            }
          }
          if (!whole.isEmpty()) {
            production.constructor().setBinding(new Binding(production.parts(), whole));
          }
        });
    List<Production> suspects =
        grammar.productions().stream().filter(this::looksLikeBinder).toList();
    suspects.forEach(Production::setLooksLikeBinder);
    return suspects;
  }

  /**
   * A telescope binds a variable in its own rest, and hands it on to an outer binder too. Then the
   * outer one does both.
   */
  private Set<String> dropScopesOfExportedSites() {
    Set<String> functions = new HashSet<>();
    exports.forEach(
        (production, all) -> {
          for (Export export : all) {
            if (scopes
                .getOrDefault(production, new HashSet<>())
                .removeIf(it -> it.site().equals(export.site()))) {
              functions.add(export.function());
            }
          }
        });
    return functions;
  }

  private boolean takeSiteForNames(Production production, Site site) {
    Element.Part part = Element.partsOf(production.elements()).get(site.part());
    return site.function() != null || takeForNames(part.sortAt(site.partOfItem()));
  }

  /** Such a form has a bare variable, and later a part of its own sort in which that may occur. */
  private boolean looksLikeBinder(Production production) {
    if (production.kind() != Production.Kind.FORM
        || production.principal() != production
        || scopes.containsKey(production)
        || exports.containsKey(production)
        || production.elements().isEmpty()
        || !(production.elements().getFirst() instanceof Element.Terminal
            || production.terminals().equals(List.of(".")))) {
      return false;
    }
    List<Sort> parts = production.parts();
    return parts.subList(0, Math.max(0, parts.lastIndexOf(production.sort()))).stream()
        .anyMatch(it -> mayBeVariable(it, production.sort()));
  }

  /** Beside a sort of leaves that is known to be variables, another is literals or labels. */
  private boolean mayBeVariable(Sort name, Sort body) {
    return grammar.isMetavariable(name)
        && name.leaves() != Sort.Leaves.NUMBERS
        && body.reachable().stream()
            .filter(it -> it != name && it.includes(name))
            .anyMatch(
                it ->
                    name.leaves() == Sort.Leaves.NAMES
                        || it.included().stream()
                            .noneMatch(other -> other.leaves() == Sort.Leaves.NAMES));
  }
}
