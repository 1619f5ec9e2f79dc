package dev.reduct.core.program;

import dev.reduct.core.Feature;
import dev.reduct.core.Type;
import dev.reduct.core.parse.Command;
import dev.reduct.core.parse.Declarations;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * Where the commands so far have given each name of a type its meanings. Any name is allowed, so a
 * slip makes a new type in silence, and two types may have one name.
 *
 * @param places the declarations of each name, the latest first, and its first use without one
 */
record TypeNames(Map<String, List<Span>> places) {
  static final TypeNames NONE = new TypeNames(HashMap.empty());

  private static final List<String> CONSTANTS = List.of("true", "false", "unit", "error");

  /** What other languages call the built-in types. */
  private static final Map<String, String> FOREIGN =
      HashMap.of("Int", "Nat", "Integer", "Nat", "Boolean", "Bool", "Double", "Float");

  /** Returns these names with those of {@code command}, and warns of the doubtful ones. */
  TypeNames after(Command command, State before, Consumer<Report> warnings) {
    TypeNames names = this;
    int doubts = 0;
    for (Span use : command.baseTypes().firstUses()) {
      if (!places.containsKey(use.text()) && doubts++ < Sizes.ERRORS) {
        names = names.with(use.text(), use);
        boolean isOwnName =
            command.form() instanceof Command.Abbreviate it && it.name().equals(use.text());
        (isOwnName ? Option.some(circular(use)) : undeclared(use, before)).forEach(warnings);
      }
    }
    if (command.form() instanceof Command.DeclareType it && it.bound() instanceof Type.Top) {
      misread(it.variable().text(), command, before).forEach(warnings);
    }
    return switch (command.form()) {
      case Command.DeclareType it -> names.with(it.variable().text(), command.span());
      case Command.Open it -> names.with(it.variable().text(), command.span());
      case Command.Abbreviate it -> names.with(it.name(), command.span());
      default -> names;
    };
  }

  /** Returns {@code error}, which points at the meanings of a name that it has on both sides. */
  Report explain(Report error) {
    List<String> words = List.of(error.message().split("[^\\w']+", -1));
    Report explained = error;
    for (String name : words.distinct().filter(it -> words.count(it::equals) > 1)) {
      List<Span> meanings = places.getOrElse(name, List.empty());
      if (meanings.size() > 1) {
        explained =
            explained
                .withLabel(meanings.get(1), "one `%s` comes from here".formatted(name))
                .withLabel(
                    meanings.head(), "this makes another `%s`, which hides it".formatted(name));
      } else if (!meanings.isEmpty() && isBuiltIn(name)) {
        explained =
            explained.withLabel(meanings.head(), "this hides the built-in `%s`".formatted(name));
      }
    }
    return explained;
  }

  private TypeNames with(String name, Span place) {
    return new TypeNames(places.put(name, places.getOrElse(name, List.empty()).prepend(place)));
  }

  private static Report circular(Span use) {
    String message =
        "an abbreviation is not recursive, so `%s` is a new base type here".formatted(use.text());
    return Report.warning("undeclared-type", use, message)
        .withHelp("a recursive type is written `Rec X. T`, with `X` for the whole type in `T`");
  }

  private static Option<Report> undeclared(Span use, State before) {
    String name = use.text();
    String message = "nothing declares `%s`, so it is a new base type".formatted(name);
    Report warning = Report.warning("undeclared-type", use, message);
    List<String> known = List.ofAll(before.declarations().typeNames());
    if (!before.language().has(Feature.SUBTYPING)) {
      known = known.removeAll(List.of("Top", "Bot").reject(before.declarations()::declares));
    }
    Report guessed = Suggestions.suggesting(warning, name, known);
    if (guessed.help().isDefined()) {
      return Option.some(guessed);
    }
    String binding =
        "bind it, with `All %1$s. T` in a type or `lambda %1$s. t` in a term, or declare it first with `%1$s;`"
            .formatted(name);
    String help = FOREIGN.get(name).map(own -> "did you mean `" + own + "`?").getOrElse(binding);
    return Option.when(before.language().has(Feature.POLYMORPHISM), warning.withHelp(help));
  }

  /** A name alone looks like a term, or like a question about a type, but is a declaration. */
  private static Option<Report> misread(String name, Command command, State before) {
    String message = "this declares a new type variable `%s`".formatted(name);
    Report warning = Report.warning("new-type", command.span(), message);
    String small = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    // `x : T; X;` is in the book's own files.
    boolean isTerm =
        CONSTANTS.contains(small) || (name.length() > 2 && before.declarations().declares(small));
    if (isTerm) {
      return Option.some(warning.withHelp("did you mean `%s`?".formatted(small)));
    }
    if (isBuiltIn(name) || before.declarations().abbreviation(name).isDefined()) {
      return Option.some(
          warning.withLabel("from here on, this hides the type `%s`".formatted(name)));
    }
    return Option.some(Suggestions.suggesting(warning, name, before.declarations().synonyms()))
        .filter(it -> it.help().isDefined());
  }

  private static boolean isBuiltIn(String name) {
    return List.ofAll(Declarations.NONE.typeNames()).contains(name);
  }
}
