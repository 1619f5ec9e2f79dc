package dev.reduct.core.program;

import dev.reduct.core.Feature;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.parse.Command;
import dev.reduct.source.internal.Report;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/**
 * Explains {@code Bot} in a language that cannot read it. There it is only the checker's way to say
 * that a term has every type.
 */
final class AnyType {
  /** The word, unless it is a label or is quoted from the program. */
  private static final Pattern BOT = Pattern.compile("(?<![\\w'`\"])Bot(?![\\w'`\":=])");

  private static final Style BRIEF = Style.LIBRARY.abridgedTo(300);

  private AnyType() {}

  /** Returns {@code error} with a blank for each such type. */
  static Report explain(Report error, Command command, State before) {
    if (!isForeign(command, before)) {
      return error;
    }
    Report reworded = error.reworded(text -> BOT.matcher(text).replaceAll("_"));
    return reworded.equals(error)
        ? error
        : reworded.withNote(
            "`_` stands for any type, since a term that never returns has them all");
  }

  /** Returns the warning that the {@code type} of a command holds one, if it does. */
  static Option<Report> warning(Type type, Command command, State before) {
    if (before.language().has(Feature.SUBTYPING)) {
      return Option.none();
    }
    String text = BRIEF.text(type);
    if (!BOT.matcher(text).find() || !isForeign(command, before)) {
      return Option.none();
    }
    String message =
        type instanceof Type.Bot
            ? "this term has any type, since it never returns; that is printed as `Bot`"
            : "any type may stand for `Bot` in %s, since that part never returns".formatted(text);
    String help =
        "choose the type with `(t) as T`; the language `%s` does not read `Bot`"
            .formatted(before.language().name());
    return Option.some(Report.warning("any-type", command.span(), message).withHelp(help));
  }

  private static boolean isForeign(Command command, State before) {
    return !before.language().has(Feature.SUBTYPING)
        && !before.declarations().declares("Bot")
        && !BOT.matcher(command.span().text()).find();
  }
}
