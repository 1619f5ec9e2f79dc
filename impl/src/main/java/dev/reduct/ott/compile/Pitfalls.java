package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of what Ott accepts, and what would run otherwise than its author seems to think. */
record Pitfalls(Theory theory, List<ParsedRule> rules, List<Report> warnings) {
  /** A hom such as {@code [[m]] + [[n]]}. */
  private static final Pattern ARITHMETIC = Pattern.compile("]][\\s)]*[-+*/][\\s(]*\\[\\[");

  /**
   * A hom such as {@code plus [[m]] [[n]]}. Constructors have capitals, but for those of lists and
   * pairs.
   */
  private static final Pattern CALL =
      Pattern.compile(
          "^[\\s(]*+(?:[A-Z]\\w*+\\.)*(?!(?:cons|pair|one|app|inl|inr)\\b)[a-z][\\w']*+[\\s(]*+\\[\\[");

  static Report unboundBinder(Production form) {
    List<Symbol> slots = Element.symbolsOf(form.elements()).toList();
    Symbol name =
        slots.stream()
            .filter(it -> it.sort().leaves() != Sort.Leaves.NONE)
            .findFirst()
            .orElseThrow();
    Symbol body =
        slots.reversed().stream().filter(it -> it.sort() == form.sort()).findFirst().orElseThrow();
    return Report.warning(
            "no-bind-spec", form.place(), "`" + form + "` looks like a binder, but binds nothing")
        .withNote("substitution will go under it, and may capture")
        .withHelp(
            "if it is one, add `%%! bind [[%s]] %s in %s`".formatted(spaced(form), name, body));
  }

  /** Keeps a closing bracket apart from those of the quotation. */
  private static String spaced(Production form) {
    return form + (form.toString().endsWith("]") ? " " : "");
  }

  void findRepeatedNames() {
    Set<String> seen = new HashSet<>();
    for (ParsedRule rule : rules) {
      if (!seen.add(rule.name())) {
        warnings.add(
            Report.warning(
                    "repeated-rule", rule.place(), "two rules are called `" + rule.name() + "`")
                .withNote("both apply, and a derivation cannot tell them apart"));
      }
    }
  }

  /** Ott reads any word that a {@code lex} hom allows as a name, so a slip in a terminal parses. */
  void findConcreteNames() {
    List<String> terminals =
        theory.grammar().productions().stream().flatMap(it -> it.terminals().stream()).toList();
    Set<String> seen = new HashSet<>();
    for (ParsedRule rule : rules) {
      for (Tree.Atom atom : rule.subtrees(Tree.Atom.class).toList()) {
        String word = atom.text();
        if (Character.isLetter(word.charAt(0)) && seen.add(word)) {
          Report warning =
              Report.warning(
                  "concrete-name",
                  atom.place(),
                  "`%s` is no terminal and no variable of a rule, so it is a fixed name"
                      .formatted(word));
          warnings.add(Suggestions.suggesting(warning.withRule(rule.name()), word, terminals));
        }
      }
    }
  }

  void findUnflaggedFunctions() {
    rules.stream()
        .flatMap(it -> it.subtrees(Applied.class))
        .map(it -> it.production().principal())
        .distinct()
        .filter(it -> it.kind() == Kind.FORM && theory.meaningOf(it) == null)
        .forEach(it -> evidenceOfFunction(it).ifPresent(evidence -> warnOfFunction(it, evidence)));
  }

  private Optional<String> evidenceOfFunction(Production form) {
    if (form.name().toLowerCase(Locale.ROOT).endsWith("subst") && form.parts().size() > 1) {
      return Optional.of("its name is `" + form.name() + "`");
    }
    boolean hasList = form.parts().stream().anyMatch(it -> it.item() != null);
    return form.proverHoms().stream()
        .filter(it -> !hasList && (ARITHMETIC.matcher(it).find() || CALL.matcher(it).find()))
        .findFirst()
        .map(it -> "a proof assistant gets `" + it.replaceAll("\\s+", " ") + "`");
  }

  private void warnOfFunction(Production form, String evidence) {
    String message =
        "`" + form + "` looks like a function, but has no flag `M`, so it computes nothing";
    warnings.add(
        Report.warning("unflagged-function", form.place(), message)
            .withNote(evidence)
            .withHelp(
                "add `%! means [["
                    + spaced(form)
                    + "]]` and its meaning, or `constructor` if it is a form of the language"));
  }

  /** A premise about a phrase that the rule never mentions again is mostly a slip in its suffix. */
  void findLoneSubjects(Stream<TheoremDirective> theorems) {
    rules.forEach(
        it ->
            findLoneSubjects(
                "the rule `" + it.name() + "`", it.trees().skip(1).toList(), it.trees().toList()));
    theorems.forEach(
        it -> findLoneSubjects("the theorem `" + it.name() + "`", it.conclusions(), it.trees()));
  }

  private void findLoneSubjects(String owner, List<Tree> asked, List<Tree> all) {
    List<Symbol> symbols = all.stream().flatMap(it -> it.symbols().stream()).toList();
    for (Tree tree : asked) {
      if (tree instanceof Applied judgment
          && judgment.production().kind() == Kind.JUDGMENT
          && subjectOf(judgment) instanceof Tree.Variable(Symbol symbol, Span place)
          && isLone(symbol, symbols)) {
        warnings.add(
            Report.warning(
                    "lone-variable",
                    place,
                    "`%s` occurs nowhere else in %s".formatted(symbol, owner))
                .withNote("so this holds if it holds of any `" + symbol.root() + "` at all"));
      }
    }
  }

  private @Nullable Tree subjectOf(Applied judgment) {
    Relation relation = theory.relationOf(judgment.production());
    int subject = relation.subject();
    boolean isAsked =
        subject >= 0
            && subject < Math.max(1, relation.sorts().size() - 1)
            && Roles.startsEmpty(relation.sorts().subList(0, subject));
    return isAsked ? judgment.parts().get(relation.subject()) : null;
  }

  /** An item such as {@code tj} is also mentioned by its list. */
  private static boolean isLone(Symbol symbol, List<Symbol> all) {
    return Collections.frequency(all, symbol) == 1
        && all.stream().noneMatch(it -> it.runs() && it.root().equals(symbol.root()));
  }

  void warnOfIdle(List<ParsedRule> idle, Running running) {
    for (ParsedRule rule : idle) {
      if (theory.relationOf(rule.conclusion().production()) == running.stepping().whole()) {
        warnings.add(
            Report.warning(
                    "idle-rule",
                    rule.conclusion().place(),
                    "the rule `" + rule.name() + "` steps a state to itself")
                .withNote("it drops the result of the step in its premise"));
      }
    }
  }

  /** Finds the rules of a step that match any term with a {@code v}, and ask nothing more of it. */
  void findSynonymsOfValues(Running running) {
    Map<String, Tree.Variable> firstByRule = new LinkedHashMap<>();
    for (ParsedRule rule : rules) {
      if (theory.relationOf(rule.conclusion().production()) == running.stepping().whole()) {
        running.stepping().before().stream()
            .flatMap(it -> rule.conclusion().parts().get(it).subtrees(Tree.Variable.class))
            .filter(it -> it.symbol().sort() == running.program() && isUntested(it.symbol(), rule))
            .forEach(it -> firstByRule.putIfAbsent(rule.name(), it));
      }
    }
    firstByRule.values().stream()
        .findFirst()
        .ifPresent(
            it -> {
              String root = it.symbol().root();
              warnings.add(
                  Report.warning(
                          "value-synonym",
                          it.place(),
                          "`%s` is just another name for `%s`, so it matches any term"
                              .formatted(root, running.program().name()))
                      .withNote("nothing tests it in " + String.join(", ", firstByRule.keySet()))
                      .withHelp(
                          "if values are meant, make `"
                              + root
                              + "` a subrule, or add a premise that says so"));
            });
  }

  private static boolean isUntested(Symbol symbol, ParsedRule rule) {
    return symbol.root().toLowerCase(Locale.ROOT).startsWith("v")
        && ValueRole.isNameOfValues(symbol.root())
        && !ValueRole.isNameOfValues(symbol.sort().name())
        && rule.trees().skip(1).noneMatch(it -> it.symbols().contains(symbol));
  }
}
