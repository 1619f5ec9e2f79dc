package dev.reduct.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, as Markdown. */
record Page(Path path) {
  static final Path ROOT = Path.of("..");

  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\S*) *(\\S*)\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  /** A fenced block. Its first line may name a file after the language. */
  record Block(String language, String file, String text) {
    boolean is(String wanted) {
      return language.equals(wanted) && file.isEmpty();
    }

    boolean isProgram() {
      return language.equals("java") && text.matches("(?s)import .*\n(public )?(final )?class .*");
    }
  }

  /** Returns every page, or those whose names match the property {@code reduct.page}. */
  static List<Page> all() throws IOException {
    String wanted = System.getProperty("reduct.page", ".*") + "\\.md";
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(path -> path.getFileName().toString().matches(wanted))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return FENCE
        .matcher(read(path))
        .results()
        .map(it -> new Block(it.group(1), it.group(2), it.group(3)))
        .toList();
  }

  List<String> textsIn(String language) {
    return blocks().stream().filter(it -> it.is(language)).map(Block::text).toList();
  }

  List<String> brokenLinks() {
    return LINK.matcher(prose()).results().map(it -> it.group(1)).filter(this::isBroken).toList();
  }

  private boolean isBroken(String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? path : path.resolveSibling(parts[0]);
    return !Files.exists(target)
        || (parts.length == 2 && new Page(target).anchors().noneMatch(parts[1]::equals));
  }

  private Stream<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(it -> it.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(it -> it.replace(' ', '-'));
  }

  private String prose() {
    return FENCE.matcher(read(path)).replaceAll("");
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }
}
