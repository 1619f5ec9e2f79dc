package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Feature;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.notation.BuiltInRules;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.notation.RuleErrors;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.scope.Language;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Solver;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a language after some changes, which it compiles when they are first asked for. It
 * is immutable.
 */
public final class RuleBook {
  static final String SUBSUMPTION = "T-Sub";
  static final String TRANSITIVITY = "S-Trans";
  static final String REFLEXIVITY = "S-Refl";

  private final Language language;
  private final List<InferenceRule> rules;
  private final List<InferenceRule> added;
  private final List<InferenceRule> removed;
  private final Set<String> builtIn = new HashSet<>();
  private final List<Clause> typing = new ArrayList<>();

  private final List<Clause> evaluation = new ArrayList<>();
  private final Set<Head> heads;
  private final Lazy<SubtypeSearch> subtyping;
  private final Lazy<TypingRules> typingRules = Lazy.of(() -> new TypingRules(this));
  private final Lazy<Programs> programs = Lazy.of(() -> new Programs(this));
  private final Lazy<Reducer> reducer = Lazy.of(() -> new Reducer(this));
  private final List<InferenceRule> changes;
  private final boolean hasSubsumption;

  private RuleBook(
      Language language,
      List<InferenceRule> rules,
      List<InferenceRule> added,
      List<InferenceRule> removed) {
    this.language = language;
    this.rules = rules;
    this.added = added;
    this.removed = removed;
    rules.forEach(rule -> builtIn.add(rule.name()));
    added.forEach(rule -> builtIn.remove(rule.name()));
    this.hasSubsumption =
        hasBuiltIn(SUBSUMPTION)
            && hasBuiltIn(REFLEXIVITY)
            && (hasBuiltIn(TRANSITIVITY) || !addsTypes());
    List<Clause> aboutSubtypes = new ArrayList<>();
    for (InferenceRule rule : rules) {
      if (rule instanceof Clause clause && !isWovenIn(clause.name())) {
        switch (clause.inferred()) {
          case Claim.HasType it -> typing.add(clause);
          case Claim.Subtype it -> aboutSubtypes.add(clause);
          case Claim.Steps it -> evaluation.add(clause);
        }
      }
    }

    this.heads = Head.of(language.features());

    this.changes = joined(added, removed);
    this.subtyping = Lazy.of(() -> new SubtypeSearch(this, aboutSubtypes));
  }

  public static RuleBook of(Language language) {
    return new RuleBook(language, BuiltInRules.of(language), List.of(), List.of());
  }

  public RuleBook with(Clause rule) {
    requireChangeable(rule.place());
    if (rules.stream().anyMatch(it -> it.name().equals(rule.name()))) {
      throw RuleErrors.nameInUse(rule);
    }
    if (Stream.of(NativeRule.values()).anyMatch(it -> it.title().equals(rule.name()))) {
      throw RuleErrors.onlyRemovable(rule.name(), rule.place());
    }
    requireInLanguage(rule);
    return new RuleBook(
        language, joined(rules, List.of(rule)), joined(added, List.of(rule)), removed);
  }

  public RuleBook replacing(Clause rule) {
    return without(rule.name(), rule.place()).with(rule);
  }

  public RuleBook without(String name, @Nullable Span place) {
    requireChangeable(place);
    List<InferenceRule> gone = rules.stream().filter(it -> it.name().equals(name)).toList();
    if (gone.isEmpty()) {
      throw RuleErrors.unknownRule(
          name, place, language.name(), rules.stream().map(InferenceRule::name).toList());
    }
    Predicate<InferenceRule> stays = it -> !it.name().equals(name);
    return new RuleBook(
        language,
        rules.stream().filter(stays).toList(),
        added.stream().filter(stays).toList(),
        hasBuiltIn(name) ? joined(removed, gone) : removed);
  }

  /** The search that follows changed rules knows neither coinduction nor let-polymorphism. */
  public void requireChangeable(@Nullable Span place) {
    if (language.isEquirecursive() || language.infersTypes()) {
      String message =
          "the rules of the language `%s` cannot be changed".formatted(language.name());
      throw new Rejection(
          Report.of("unsupported", place, message)
              .withHelp("change those of `stlc` or `full`, or define a language in an .ott file"));
    }
  }

  /** Returns the rules of a smaller language, with the same changes. */
  public RuleBook in(Language smaller) {
    RuleBook book = of(smaller);
    for (InferenceRule rule : removed) {
      book = book.hasBuiltIn(rule.name()) ? book.without(rule.name(), null) : book;
    }
    for (InferenceRule rule : added) {
      book = book.with((Clause) rule);
    }
    return book;
  }

  public Language language() {
    return language;
  }

  public List<InferenceRule> rules() {
    return rules;
  }

  /** Returns the rules that were added, and the built-in ones that were taken away. */
  public List<InferenceRule> changes() {
    return changes;
  }

  public boolean changesEvaluation() {
    return changes.stream().anyMatch(RuleBook::isAboutSteps);
  }

  /** Tells whether the checker may give a term a type that these rules do not. */
  public boolean removesTypes() {
    return !removed.stream().allMatch(RuleBook::isAboutSteps);
  }

  /** Tells whether an added rule may give a term a type that the checker does not. */
  public boolean addsTypes() {
    return added.stream().anyMatch(it -> !(((Clause) it).inferred() instanceof Claim.Steps));
  }

  /** Tells whether the built-in rule of this name is there, unchanged. */
  public boolean hasBuiltIn(String name) {
    return builtIn.contains(name);
  }

  /** Tells whether it is enough to apply T-Sub exactly once after each other rule. */
  public boolean hasSubsumption() {
    return hasSubsumption;
  }

  public boolean has(NativeRule rule) {
    return hasBuiltIn(rule.title());
  }

  public boolean allows(Head head) {
    return heads.contains(head);
  }

  public List<Clause> typing() {
    return typing;
  }

  List<Clause> evaluation() {
    return evaluation;
  }

  SubtypeSearch subtyping() {
    return subtyping.get();
  }

  /** The primitive of a context, a subtype and a supertype. */
  boolean isSubtype(Solver solver, Node[] it) {
    return subtyping().prove(solver, solver.proxy(), it[0], it[1], it[2]);
  }

  Relation typingRelation() {
    return typingRules.get().relation();
  }

  /** Returns the terms to try in a hunt. */
  public Programs programs() {
    return programs.get();
  }

  /** Tells whether a rule gives a term a universal type of its own accord. */
  public boolean generalises() {
    return typing.stream().anyMatch(Circularity::generalises);
  }

  public Reducer reducer() {
    return reducer.get();
  }

  /**
   * T-Sub and S-Trans would apply everywhere and without end, so the search applies them only at
   * fixed points of a derivation.
   */
  public boolean isWovenIn(String name) {
    return name.equals(SUBSUMPTION)
        ? hasSubsumption
        : name.equals(TRANSITIVITY) && hasBuiltIn(name);
  }

  /** Tells whether a rule about {@code succ t} would walk a numeral down to 0 for nothing. */
  boolean onlyCountsDown(Clause rule) {
    if (rule.inferred() instanceof Claim.HasType) {
      return rule.name().equals("T-Succ") && hasBuiltIn("T-Succ") && hasBuiltIn("T-Nat");
    }
    return evaluation.stream()
        .filter(it -> it.mayBeAbout(Head.NUMERAL))
        .allMatch(it -> hasBuiltIn(it.name()) || stepsUnderSucc(it));
  }

  private static boolean stepsUnderSucc(Clause rule) {
    return rule.subjectHead() == Head.SUCC
        && rule.given().stream()
            .anyMatch(
                premise ->
                    premise instanceof Claim.Steps it
                        && rule.subject().parts().contains(it.subject()));
  }

  private void requireInLanguage(Clause rule) {
    if (!language.isTyped() && !(rule.inferred() instanceof Claim.Steps)) {
      throw RuleErrors.noTypes(rule.place(), language.name());
    }
    if (rule.inferred() instanceof Claim.Subtype && !asksAboutSubtypes()) {
      throw RuleErrors.noSubsumption(rule.place(), language.name());
    }
    rule.forms()
        .forEach(
            (head, place) -> {
              for (Feature feature : head.features()) {
                if (!language.has(feature)) {
                  throw RuleErrors.notInLanguage(place, feature, language.name());
                }
              }
            });
  }

  private boolean asksAboutSubtypes() {
    return language.has(Feature.SUBTYPING)
        || typing.stream().flatMap(it -> it.given().stream()).anyMatch(RuleBook::isAboutSubtypes);
  }

  private static boolean isAboutSteps(InferenceRule rule) {
    return rule instanceof Clause clause
        ? clause.inferred() instanceof Claim.Steps
        : rule.name().startsWith("E-");
  }

  private static boolean isAboutSubtypes(Claim premise) {
    return premise instanceof Claim.ForEach loop
        ? isAboutSubtypes(loop.claim())
        : premise instanceof Claim.Subtype;
  }

  private static List<InferenceRule> joined(List<InferenceRule> first, List<InferenceRule> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
