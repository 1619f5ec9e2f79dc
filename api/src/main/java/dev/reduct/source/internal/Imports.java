package dev.reduct.source.internal;

import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows the imports of one text, in any language: each file is read once, and in no cycle. */
public final class Imports {
  /** The resolver of a host that has given none. */
  public static final Resolver NO_RESOLVER =
      (importer, path) -> {
        throw new IOException("the host has given no Resolver");
      };

  private static final int DEEPEST = 50;

  private final List<String> importers = new ArrayList<>();
  private final Set<String> started = new HashSet<>();

  public Imports(Source root) {
    importers.add(root.name());
  }

  /** Returns the file that {@code path} names, or rejects the {@code place} of its import. */
  public static Source resolve(Resolver resolver, Span place, String path) {
    try {
      return resolver.resolve(place.source(), path);
    } catch (IOException failure) {
      throw new Rejection(notFound(place, failure));
    }
  }

  /** Returns the error of an import that the resolver could not find. */
  public static Report notFound(Span path, IOException failure) {
    String message = "cannot import `%s`: %s".formatted(path.text(), failure.getMessage());
    return Report.of("bad-import", path, message);
  }

  /** Runs {@code read} if {@code file} is new, and rejects {@code path} if it closes a cycle. */
  public void follow(Span path, Source file, Runnable read) {
    int earlier = importers.indexOf(file.name());
    if (earlier >= 0) {
      String cycle = String.join(" imports ", importers.subList(earlier, importers.size()));
      throw new Rejection(
          Report.of("import-cycle", path, "`" + path.text() + "` imports itself")
              .withNote(cycle + " imports " + file.name()));
    }
    if (importers.size() == DEEPEST) {
      throw Sizes.tooLarge(path, "imports are nested more than " + DEEPEST + " deep");
    }
    if (started.add(file.name())) {
      importers.add(file.name());
      try {
        read.run();
      } finally {
        importers.removeLast();
      }
    }
  }
}
