package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A heap that fills while a job is deep ends that job. It must not leave its threads waiting. */
public class FullHeapTest {
  @ParameterizedTest
  @ValueSource(ints = {2_000, 180_000})
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void theErrorReachesTheHost(int depth, @TempDir Path folder)
      throws IOException, InterruptedException {
    assertThat(
            SmallHeap.run(List.of("-Xmx48m"), FullHeapTest.class, folder, Integer.toString(depth)))
        .containsExactly("the heap is full, with terms kept: true");
  }

  /** Parses and keeps terms of the given depth until there is no room for more. */
  public static void main(String[] arguments) {
    int depth = Integer.parseInt(arguments[0]);
    String text = "pred (".repeat(depth) + "0" + ")".repeat(depth);
    List<Object> kept = new ArrayList<>();
    try {
      while (true) {
        kept.add(Reduct.core().parse(text).get());
      }
    } catch (OutOfMemoryError e) {
      boolean hasKeptAny = !kept.isEmpty();
      kept.clear();
      System.out.println("the heap is full, with terms kept: " + hasKeptAny);
    }
  }
}
