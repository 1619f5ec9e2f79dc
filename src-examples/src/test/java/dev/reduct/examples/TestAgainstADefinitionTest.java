package dev.reduct.examples;

import static dev.reduct.examples.Printed.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestAgainstADefinitionTest {
  @Test
  void theRulesShowTheCaptureAndTheGuideQuotesThem() throws IOException {
    List<String> printed = output(TestAgainstADefinition::main);

    assertThat(printed)
        .containsExactly(
            "(\\f. f f) (\\x. x) gives \\x. x, as the rules do",
            "(\\x. \\y. x) y gives \\y. y, but the rules give \\y'. y");
    assertThat(Files.readAllLines(Path.of("../docs/languages-from-java.md")))
        .containsSequence(printed);
  }
}
