package dev.reduct.conformance;

import static dev.reduct.dsl.Terms.nat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Checked;
import dev.reduct.core.Term;
import dev.reduct.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TooManySitesTest {
  @Test
  void aSmallGraphThatIsAHugeTreeIsRefused(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> options = List.of("-Xmx32m", "-XX:+ExitOnOutOfMemoryError");

    assertThat(SmallHeap.run(options, TooManySitesTest.class, folder)).containsExactly("too-large");
  }

  public static void main(String[] arguments) {
    Term tower = nat(1);
    for (int i = 0; i < 60; i++) {
      tower = tower.plus(tower);
    }
    Checked checked = Reduct.core().check(tower).get();
    try {
      System.out.println(checked.root().type());
    } catch (DiagnosticException refused) {
      System.out.println(refused.diagnostics().first().kind());
    }
  }
}
