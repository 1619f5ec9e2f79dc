package dev.reduct.core.rules.notation;

import dev.reduct.core.Feature;
import dev.reduct.core.scope.Language;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A {@code .rules} file: a language, and the changes to it in order. */
public record RulesFile(Language language, List<Change> changes) {
  /** One command of the file. */
  public sealed interface Change {}

  /** {@code add NAME: ...}. */
  public record Add(Clause rule) implements Change {}

  /** {@code replace NAME: ...}. */
  public record Replace(Clause rule) implements Change {}

  /** {@code remove NAME;}. */
  public record Remove(Span name) implements Change {}

  public static RulesFile read(Source source) {
    Tokens in = RuleText.tokens(source);
    Language language = language(in);
    List<Change> changes = new ArrayList<>();
    while (!in.atEnd()) {
      if (in.accept("add")) {
        changes.add(new Add(RuleReader.rule(in)));
      } else if (in.accept("replace")) {
        changes.add(new Replace(RuleReader.rule(in)));
      } else {
        in.take(in.at("remove"), "`add`, `replace` or `remove`");
        changes.add(new Remove(RuleText.hyphenated(in, "the name of a rule")));
        in.expectUnlessAtEnd(";");
      }
    }
    return new RulesFile(language, List.copyOf(changes));
  }

  /** Reads {@code language NAME;} or {@code language NAME only FEATURE, ...;}. */
  private static Language language(Tokens in) {
    in.expect("language");
    Span name = RuleText.hyphenated(in, "the name of a language");
    Language language =
        Language.named(name.text())
            .getOrElseThrow(
                () ->
                    RuleErrors.unknownWord(
                        name, "language", Language.ALL.stream().map(Language::name).toList()));
    if (!in.accept("only")) {
      in.expectUnlessAtEnd(";");
      return language;
    }
    List<String> known =
        Feature.all().stream().filter(language::has).map(Feature::toString).toList();
    Set<Feature> features = new HashSet<>();
    do {
      Span feature = RuleText.hyphenated(in, "a feature");
      features.add(
          Feature.named(feature.text())
              .filter(language::has)
              .getOrElseThrow(() -> RuleErrors.unknownWord(feature, "feature", known)));
    } while (in.accept(","));
    in.expectUnlessAtEnd(";");
    return language.restrictedTo(features);
  }
}
