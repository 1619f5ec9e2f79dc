package dev.reduct.examples;

import static dev.reduct.examples.Printed.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTermsTest {
  @Test
  void theGuideShowsWhatIsPrintedAndStored(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("term.json");
    List<String> printed = output(StoreTerms::main, file.toString());

    assertThat(printed).startsWith("true", "0");
    assertThat(Files.readAllLines(Path.of("../docs/storing.md")))
        .containsSequence(printed)
        .containsSequence(Files.readAllLines(file));
  }
}
