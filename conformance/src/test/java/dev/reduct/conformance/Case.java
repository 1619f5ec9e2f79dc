package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A program with what the command must answer. {@code NAME.out} holds its output, {@code NAME.err}
 * the line and kind of its first error, and {@code NAME.args} the words that replace {@code run}.
 */
record Case(Path program) {
  private static final Path ROOT = Path.of("src", "test", "resources", "cases");
  private static final Set<String> COMPANIONS = Set.of("out", "err", "args");

  static List<Case> in(String folder) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files
          .sorted()
          .map(Case::new)
          .filter(it -> !COMPANIONS.contains(it.extension()))
          .toList();
    }
  }

  String extension() {
    return toString().substring(toString().lastIndexOf('.') + 1);
  }

  String arguments() {
    return companion("args").orElse("run").strip();
  }

  void assertAnsweredBy(Invocation answer) {
    Optional<String> error = companion("err").map(String::strip);
    // A warning and the indented lines of its excerpt may come before an error, or in place of one.
    String errors = answer.err().replaceAll("(?m)^.*: warning\\[.*\\n([ \\d].*\\n)*+", "");
    if (error.isPresent()) {
      String line = error.get().substring(0, error.get().indexOf(' '));
      String kind = error.get().substring(line.length()).strip();
      assertThat(errors).containsPattern("\\A.*:" + line + ":\\d+: error\\[" + kind + "\\]: ");
      assertThat(answer.exit()).isEqualTo(kind.matches("out-of-fuel|too-many-states") ? 3 : 1);
    } else {
      assertThat(errors).isEmpty();
      assertThat(answer.exit()).isZero();
    }
    assertThat(withoutBlanks(answer.out())).isEqualTo(withoutBlanks(companion("out").orElse("")));
  }

  @Override
  public String toString() {
    return program.getFileName().toString();
  }

  private Optional<String> companion(String extension) {
    Path file = program.resolveSibling(toString().replaceFirst("[^.]*$", extension));
    try {
      return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> withoutBlanks(String text) {
    return text.lines().map(line -> line.replace(" ", "")).filter(line -> !line.isEmpty()).toList();
  }
}
