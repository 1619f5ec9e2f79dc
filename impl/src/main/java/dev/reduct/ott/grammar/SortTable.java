package dev.reduct.ott.grammar;

import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Declaration.Alternative;
import dev.reduct.ott.read.Declaration.Metavar;
import dev.reduct.ott.read.Declaration.Nonterminal;
import dev.reduct.ott.read.Declaration.Root;
import dev.reduct.ott.read.Definition;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sorts that a definition declares, with their names, subrules and homs. */
final class SortTable {
  private static final Pattern LEX_OF_NUMBERS = Pattern.compile("numer.*|\\W*0\\W+9\\W*");
  private static final String TERMINALS = "terminals";
  private static final String ALL_SYNTAX = "user_syntax";

  final Symbols symbols = new Symbols();
  final List<Sort> all = new ArrayList<>();
  final Set<Sort> metavariables = new HashSet<>();
  final Map<Sort, Map<String, String>> sortHoms = new HashMap<>();
  final Map<String, Map<String, String>> terminalHoms = new HashMap<>();
  final Map<String, Map<String, String>> rootHoms = new HashMap<>();
  final List<Report> warnings = new ArrayList<>();
  final Sort judgments;
  final Sort formulas;

  private final Map<String, Sort> byName = new HashMap<>();

  SortTable(Definition definition, ErrorLog errors) {
    this.judgments = builtIn("judgement");
    this.formulas = builtIn("formula");
    formulas.include(judgments);
    Set<String> mentioned = wordsInProductions(definition);
    for (Declaration declaration : definition.all()) {
      if (declaration instanceof Metavar it) {
        addMetavariable(it);
      } else if (declaration instanceof Nonterminal it) {
        addNonterminal(it, mentioned);
      }
    }
    addImplicit(definition, mentioned);
    definition.all(Declaration.Subrule.class).forEach(it -> errors.attempt(() -> addSubrule(it)));
  }

  /** Returns the elements of all productions, without primes and digits at their ends. */
  private static Set<String> wordsInProductions(Definition definition) {
    return definition.all(Nonterminal.class).stream()
        .flatMap(it -> it.alternatives().stream())
        .flatMap(it -> it.elements().stream())
        .map(it -> it.text().replaceFirst("['\\d]{1,4}$", ""))
        .collect(Collectors.toSet());
  }

  private Sort builtIn(String name) {
    Sort sort = create(name);
    symbols.add(name, sort, false);
    return sort;
  }

  private Sort create(String name) {
    return byName.computeIfAbsent(
        name,
        it -> {
          all.add(new Sort(name));
          return all.getLast();
        });
  }

  private void addMetavariable(Metavar metavar) {
    Sort sort = declare(metavar.roots(), metavar.homs(), metavar.isIndex());
    boolean isNumber =
        metavar.isIndex()
            || LEX_OF_NUMBERS.matcher(metavar.homs().getOrDefault("lex", "")).matches();
    sort.setLeaves(isNumber ? Sort.Leaves.NUMBERS : Sort.Leaves.WORDS);
    sort.setCapital("Alphanum".equals(metavar.homs().get("lex")));
    metavariables.add(sort);
  }

  private void addNonterminal(Nonterminal nonterminal, Set<String> mentioned) {
    boolean isTerminals = nonterminal.roots().getFirst().name().text().equals(TERMINALS);
    for (Alternative terminal : isTerminals ? nonterminal.alternatives() : List.<Alternative>of()) {
      terminal.elements().forEach(word -> terminalHoms.put(word.text(), terminal.homs()));
    }
    if (!isTerminals || mentioned.contains(TERMINALS)) {
      declare(nonterminal.roots(), nonterminal.homs(), false);
    }
  }

  /** Ott makes these nonterminals itself. Here they exist only if a production has them. */
  private void addImplicit(Definition definition, Set<String> mentioned) {
    if (mentioned.contains(ALL_SYNTAX) && !byName.containsKey(ALL_SYNTAX)) {
      List<Sort> own = all.stream().filter(it -> it != judgments && it != formulas).toList();
      own.forEach(builtIn(ALL_SYNTAX)::include);
    }
    definition.all(Declaration.Group.class).stream()
        .map(it -> it.name().text())
        .filter(it -> !it.isEmpty() && mentioned.contains(it) && symbols.sortOf(it) == null)
        .forEach(it -> symbols.add(it, judgments, false));
  }

  private Sort declare(List<Root> roots, Map<String, String> homs, boolean isIndex) {
    Sort sort = create(roots.getFirst().name().text());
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
    Sort lower = named(subrule.lower());
    Sort upper = named(subrule.upper());
    for (Sort above = upper; above != null; above = above.upper()) {
      if (above == lower) {
        String message = "`%s` would be a subrule of itself".formatted(lower);
        throw new Rejection(Report.of("bad-subrule", subrule.lower().place(), message));
      }
    }
    lower.refine(upper);
  }

  /** Returns the sort of a block of productions, unless that only lists terminals. */
  @Nullable Sort of(Nonterminal nonterminal) {
    return byName.get(nonterminal.roots().getFirst().name().text());
  }

  Sort named(Word word) {
    Symbol symbol = symbols.spelled(word.text());
    if (symbol == null) {
      Report unknown = Report.of("unbound", word.place(), "there is no sort `" + word + "`");
      throw new Rejection(Suggestions.suggesting(unknown, word.text(), symbols.roots()));
    }
    return symbol.sort();
  }
}
