package dev.reduct.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("It replaces System.out.")
class StoreTermsTest {
  @Test
  void theGuideShowsWhatIsPrintedAndStored(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("term.json");
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      StoreTerms.main(new String[] {file.toString()});
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(UTF_8).lines()).startsWith("true", "0");
    assertThat(Files.readAllLines(Path.of("../docs/storing.md")))
        .containsSequence(printed.toString(UTF_8).lines().toList())
        .containsSequence(Files.readAllLines(file));
  }
}
