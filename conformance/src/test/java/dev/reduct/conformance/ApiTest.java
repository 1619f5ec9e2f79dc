package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the exported API and the options of the command to {@code api.txt}. {@code
 * -Dreduct.api=record} adds what is new.
 */
class ApiTest {
  private static final Path RECORDED = Path.of("api.txt");

  @Test
  void nothingThatWasExportedIsGoneOrAltered() throws IOException {
    Set<String> gone = new TreeSet<>(Files.readAllLines(RECORDED));
    gone.removeAll(promises());

    assertThat(gone).as("lines of api.txt that programs may rely on").isEmpty();
  }

  @Test
  void allThatIsExportedIsRecorded() throws IOException {
    Set<String> recorded = new TreeSet<>(Files.readAllLines(RECORDED));
    Set<String> added = promises();
    if ("record".equals(System.getProperty("reduct.api"))) {
      recorded.addAll(added);
      Files.write(RECORDED, recorded);
    }
    added.removeAll(recorded);

    assertThat(added).as("new API; to freeze it, run with -Dreduct.api=record").isEmpty();
  }

  @Test
  void wildcardImportsOfReductAndTheTestLibrariesDoNotClash() {
    List<String> names =
        Signatures.ofExportedApi().stream()
            .map(line -> line.substring(0, line.indexOf(':')))
            .filter(type -> !type.contains("$"))
            .distinct()
            .map(type -> type.substring(type.lastIndexOf('.') + 1))
            .toList();

    assertThat(names).doesNotHaveDuplicates().filteredOn(ApiTest::isTaken).isEmpty();
  }

  private static Set<String> promises() {
    Set<String> all = new TreeSet<>(Signatures.ofExportedApi());
    for (String verb : inHelp("(?m)^  ([a-z]+) {2,}[A-Z]", "--help")) {
      inHelp("(?m)(?:^ +|, )(--?[A-Za-z][a-z-]*)(?=[=,]| {2}|$)", verb, "--help")
          .forEach(option -> all.add("reduct " + verb + ": " + option));
    }
    return all;
  }

  private static List<String> inHelp(String pattern, String... arguments) {
    String help = Invocation.of(List.of(arguments)).out();
    return Pattern.compile(pattern).matcher(help).results().map(it -> it.group(1)).toList();
  }

  private static boolean isTaken(String name) {
    return Stream.of(
            "org.junit.jupiter.api",
            "org.assertj.core.api",
            "io.vavr.control",
            "org.openjdk.jmh.annotations",
            "java.lang",
            "java.util")
        .map(it -> "/" + it.replace('.', '/') + "/" + name + ".class")
        .anyMatch(
            file ->
                ApiTest.class.getResource(file) != null || Object.class.getResource(file) != null);
  }

  @Test
  void noExportedMemberShowsAHiddenType() {
    assertThat(Signatures.ofExportedApi())
        .noneMatch(line -> line.contains(".internal.") || line.contains(".Immutable"));
  }
}
