package dev.reduct.core.rules.notation;

import dev.reduct.core.Feature;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a rule, or with a change to the rules. */
public final class RuleErrors {
  private static final String MALFORMED = "malformed-rule";

  private RuleErrors() {}

  static Rejection twoSorts(Span place, Kind here, Span first, Kind there) {
    String message =
        "`%s` stands for %s here, but for %s before".formatted(place.text(), here, there);
    return new Rejection(Report.of(MALFORMED, place, message).withLabel(first, "this is " + there));
  }

  static Rejection undetermined(Span place, Kind sort) {
    Report report =
        Report.of(MALFORMED, place, "nothing says what `%s` is".formatted(place.text()))
            .withNote("a step knows only what its left side and its earlier premises have matched");
    return new Rejection(sort == Kind.LABEL ? offerQuotes(report, place) : report);
  }

  static Rejection unquotedLabel(Span place) {
    String message = "nothing else in the rule speaks of the label `%s`".formatted(place.text());
    return new Rejection(offerQuotes(Report.of("unknown-name", place, message), place));
  }

  private static Report offerQuotes(Report report, Span label) {
    boolean isIndex = label.source().text().startsWith("_", label.start() - 1);
    return isIndex
        ? report.withNote("what follows `_` in a name is a label, as in `T_l`")
        : report.withHelp("for that very label, write `\"%s\"`".formatted(label.text()));
  }

  static Rejection indexedLabel(Span place, Kind sort) {
    return new Rejection(
        Report.of(MALFORMED, place, sort + " takes no index")
            .withNote("any number of fields is written `{l:T_l for l in L}`"));
  }

  static Rejection writtenStore(Span place) {
    return new Rejection(
        Report.of(MALFORMED, place, "a step does not write its store")
            .withNote("the store passes through the premises in order")
            .withNote("the premise `mu(l) = v` reads a cell, and `mu(l) := v` writes one"));
  }

  static Rejection freshAlready(Span place) {
    return new Rejection(
        Report.of(MALFORMED, place, "no premise can ask that a name is new")
            .withNote("a name is new if a premise assumes it, as in `X |- t : T`")
            .withNote("a cell is new if only `mu(l) := v` and the result speak of it"));
  }

  static Rejection unclearContext(Span place) {
    return new Rejection(
        Report.of(MALFORMED, place, "this rule names its context elsewhere, but not here")
            .withHelp("start with `Gamma` to keep the assumptions, or with `empty` to drop them"));
  }

  static Rejection unknownName(Span place) {
    boolean isCapital = Character.isUpperCase(place.text().charAt(0));
    String message = "the core has no %s `%s`".formatted(isCapital ? "type" : "form", place.text());
    return new Rejection(
        Report.of("unknown-name", place, message)
            .withNote(
                isCapital
                    ? "a capital metavariable has one letter, as in `T`, `S1` or `T_l`"
                    : "a metavariable that is applied, or used just once, has one letter, as in `t1`"));
  }

  static Rejection outsideLoop(Span place) {
    String index = place.text();
    return new Rejection(
        Report.of(MALFORMED, place, "`%s` is used outside the `for` that binds it".formatted(index))
            .withNote("a premise about each label starts with `for %s in L:`".formatted(index)));
  }

  static Rejection malformed(Span place, String message) {
    return new Rejection(Report.of(MALFORMED, place, message));
  }

  static Rejection duplicateLabel(Span place) {
    return new Rejection(Report.of("duplicate-label", place, "this label is there already"));
  }

  static Rejection tooLong(Span place, int most) {
    return malformed(place, "a premise or conclusion has at most " + most + " tokens");
  }

  static Rejection unknownWord(RuleText.Hyphenated word, String what, List<String> known) {
    Report report =
        Report.of("syntax", word.place(), "there is no %s `%s`".formatted(what, word.text()))
            .withNote("the choices are " + String.join(", ", known));
    return new Rejection(Suggestions.suggesting(report, word.text(), known));
  }

  public static Rejection unknownRule(
      String name, @Nullable Span place, String language, List<String> known) {
    Report report =
        Report.of("unknown-rule", place, "`%s` has no rule `%s`".formatted(language, name));
    if (Suggestions.nearest(name, known).isDefined()) {
      return new Rejection(Suggestions.suggesting(report, name, known));
    }
    List<String> near = startingLike(name, "E-Ap".length(), known);
    List<String> listed = near.isEmpty() ? startingLike(name, "E-".length(), known) : near;
    return new Rejection(
        listed.isEmpty() ? report : report.withNote("it has " + String.join(", ", listed)));
  }

  private static List<String> startingLike(String name, int length, List<String> known) {
    int shared = Math.min(length, name.length());
    return known.stream()
        .filter(it -> it.regionMatches(true, 0, name, 0, shared))
        .distinct()
        .toList();
  }

  public static Rejection nameInUse(Clause rule) {
    return new Rejection(
        Report.of(
                "duplicate-name",
                rule.place(),
                "there is a rule `%s` already".formatted(rule.name()))
            .withHelp("replace it, or choose another name"));
  }

  public static Rejection onlyRemovable(String name, @Nullable Span place) {
    String message = "the notation cannot express `%s`, so it can only be removed".formatted(name);
    return new Rejection(Report.of(MALFORMED, place, message));
  }

  public static Rejection notInLanguage(Span place, Feature feature, String language) {
    return new Rejection(
        Report.of(
            "not-in-language",
            place,
            "`%s` needs the feature %s, which `%s` lacks"
                .formatted(place.text(), feature, language)));
  }

  public static Rejection noSubsumption(Span place, String language) {
    return new Rejection(
        Report.of(
                "not-in-language",
                place,
                "no typing rule of `%s` asks about subtypes".formatted(language))
            .withHelp("choose a language with the feature sub, or first add a rule that asks"));
  }

  public static Rejection noTypes(Span place, String language) {
    return new Rejection(
        Report.of("not-in-language", place, "`%s` has no types".formatted(language)));
  }
}
