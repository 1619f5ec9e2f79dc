package dev.reduct.core.rules.notation;

import dev.reduct.core.Feature;
import dev.reduct.core.rules.notation.RuleText.Hyphenated;
import dev.reduct.core.scope.Language;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A {@code .rules} file: a language, and the changes to it in order. */
public record RulesFile(Language language, List<Change> changes) {
  private static final List<String> COMMANDS = List.of("add", "replace", "remove");

  /** One command of the file. */
  public sealed interface Change {}

  /** {@code add NAME: ...}. */
  public record Add(Clause rule) implements Change {}

  /** {@code replace NAME: ...}. */
  public record Replace(Clause rule) implements Change {}

  /** {@code remove NAME;}. */
  public record Remove(String name, Span place) implements Change {}

  public static RulesFile read(Source source) {
    Tokens in = RuleText.tokens(source);
    Language language = language(in);
    Recovery recovery = new Recovery(in, (before, after) -> startsChange(after));
    return new RulesFile(language, List.copyOf(recovery.readAll(() -> change(in))));
  }

  static boolean startsChange(Token token) {
    return COMMANDS.stream().anyMatch(token::is);
  }

  private static Change change(Tokens in) {
    if (in.accept("add")) {
      return new Add(RuleReader.rule(in));
    }
    if (in.accept("replace")) {
      return new Replace(RuleReader.rule(in));
    }
    if (!in.accept("remove")) {
      List<String> words =
          in.previous().end() == 0 ? List.of("language", "add", "replace", "remove") : COMMANDS;
      throw ReadErrors.suggesting(in.expected("`add`, `replace` or `remove`"), in.peek(), words);
    }
    Hyphenated name = RuleText.hyphenated(in, "the name of a rule");
    in.expectUnlessAtEnd(";");
    return new Remove(name.text(), name.place());
  }

  /** Reads {@code language NAME;} or {@code language NAME only FEATURE, ...;}, if it is there. */
  private static Language language(Tokens in) {
    if (!in.accept("language")) {
      return Language.FULL;
    }
    Hyphenated name = RuleText.hyphenated(in, "the name of a language");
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
      Hyphenated feature = RuleText.hyphenated(in, "a feature");
      features.add(
          Feature.named(feature.text())
              .filter(language::has)
              .getOrElseThrow(() -> RuleErrors.unknownWord(feature, "feature", known)));
    } while (in.accept(","));
    in.expectUnlessAtEnd(";");
    return language.restrictedTo(features);
  }
}
