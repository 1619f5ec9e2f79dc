package dev.reduct.ott.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The definitions that Reduct ships. The build copies them from {@code languages/}. */
public final class Library {
  /** A jar cannot list a folder. No name may be that of a calculus of the core. */
  public static final List<String> NAMES =
      List.of(
          "simply-typed",
          "pcf",
          "f-omega",
          "linear",
          "callcc",
          "handlers",
          "casts",
          "featherweight-java",
          "cek",
          "krivine",
          "secd",
          "cis500",
          "cis500-exceptions",
          "cis500-references",
          "cis500-subtyping",
          "cis500-source-sink",
          "cmu-15814",
          "cmu-15814-k",
          "oplss-t",
          "oplss-t-lazy");

  private Library() {}

  public static Either<Diagnostics, Source> definition(String name) {
    if (NAMES.contains(name)) {
      return Either.right(read(name));
    }
    Report unknown = Report.of("no-language", null, "Reduct ships no language `" + name + "`");
    return Either.left(Diagnostics.of(withNames(unknown, name)));
  }

  /** Returns what {@code importer} imports. Among themselves, these definitions are files. */
  static Source resolve(Source importer, String path, Resolver resolver) throws IOException {
    if (definition(importer.name()).contains(importer)) {
      return read(nameOf(path));
    }
    try {
      return resolver.resolve(importer, path);
    } catch (IOException failure) {
      // The user's file comes first, so that a new name changes no import.
      return definition(path).getOrElseThrow(() -> failure);
    }
  }

  /** Adds to the error of an import what the library has in its place. */
  static Report advising(Report failure, String path) {
    if (NAMES.contains(nameOf(path))) {
      return failure.withHelp("`%! import " + nameOf(path) + "` reads the one that Reduct ships");
    }
    return path.matches("[\\w-]+") ? withNames(failure, path) : failure;
  }

  private static Report withNames(Report report, String unknown) {
    return Suggestions.suggesting(
        report.withNote("the shipped languages are " + String.join(", ", NAMES)), unknown, NAMES);
  }

  private static String nameOf(String file) {
    return file.replaceFirst("\\.ott$", "");
  }

  private static Source read(String name) {
    String resource = "languages/" + name + ".ott";
    try (InputStream stream = Library.class.getResourceAsStream(resource)) {
      return Source.of(
          name, new String(Objects.requireNonNull(stream, resource).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
