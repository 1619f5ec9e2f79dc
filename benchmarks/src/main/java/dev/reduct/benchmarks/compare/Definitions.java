package dev.reduct.benchmarks.compare;

import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The {@code .ott} files of a folder. */
final class Definitions {
  private static final String EXTENSION = ".ott";

  private Definitions() {}

  static List<Source> in(Path folder) throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.normalize())) {
      for (Path file : files.filter(it -> it.toString().endsWith(EXTENSION)).sorted().toList()) {
        sources.add(Source.of(file.toString(), Files.readString(file)));
      }
    }
    return sources;
  }

  static String name(Source source) {
    return Path.of(source.name()).getFileName().toString().replace(EXTENSION, "");
  }
}
