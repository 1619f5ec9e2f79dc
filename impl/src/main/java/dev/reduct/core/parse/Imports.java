package dev.reduct.core.parse;

import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.stack.UserCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The files of one program. Each is read once, where it is first imported. */
final class Imports {
  private static final int DEEPEST = 1_000;

  private final Resolver resolver;
  private final Depth depth = Depth.ofParser(() -> {});
  private final List<String> importers = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  Imports(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Returns the commands of {@code file} and of all that it imports, in order. */
  List<Command> commandsOf(Source file, CoreParser parser) {
    seen.add(file.name());
    importers.add(file.name());
    List<Command> commands =
        new CommandParser(new ParserState(file, parser, false), this).commands();
    importers.removeLast();
    return commands;
  }

  /** Returns the commands that the import of {@code path} at this {@code place} stands for. */
  List<Command> imported(String path, Span place, CoreParser parser) {
    Source file = UserCode.call(() -> resolve(path, place));
    int earlier = importers.indexOf(file.name());
    if (earlier >= 0) {
      String cycle = String.join(" imports ", importers.subList(earlier, importers.size()));
      throw new Rejection(
          Report.of("import-cycle", place, "`" + path + "` imports itself")
              .withNote(cycle + " imports " + file.name()));
    }
    if (importers.size() == DEEPEST) {
      throw Sizes.tooLarge(place, "imports are nested more than 1,000 deep");
    }
    return seen.contains(file.name()) ? List.of() : depth.descend(() -> commandsOf(file, parser));
  }

  private Source resolve(String path, Span place) {
    try {
      return Objects.requireNonNull(resolver.resolve(place.source(), path));
    } catch (IOException failure) {
      String message = "cannot import `%s`: %s".formatted(path, failure.getMessage());
      throw new Rejection(Report.of("bad-import", place, message));
    }
  }
}
