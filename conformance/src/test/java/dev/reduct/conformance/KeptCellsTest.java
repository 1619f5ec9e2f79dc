package dev.reduct.conformance;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Codec;
import dev.reduct.core.EvaluationException;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Each call is within its limits, but an exported function keeps its cells between calls. */
public class KeptCellsTest {
  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void aFunctionThatHoardsIsStoppedAndOneThatForgetsIsNot(@TempDir Path folder)
      throws IOException, InterruptedException {
    assertThat(SmallHeap.run(KeptCellsTest.class, folder)).containsExactly("stopped", "2000 calls");
  }

  public static void main(String[] arguments) {
    System.out.println(calls("{text, !c}"));
    System.out.println(calls("text"));
  }

  private static String calls(String content) {
    String program =
        "let c = ref (unit as Top) in lambda n:Nat."
            + " let text = rec 18 of 0 ==> \"a\" | succ _ with y ==> let s = y in s ++ s in"
            + (" (c := " + content + "; n)");
    Limits limits = Limits.DEFAULT.withMaxAllocation(500_000);
    Function<Long, Long> f =
        Reduct.core().toJava(term(program), Codec.function(Codec.LONG, Codec.LONG), limits).get();
    try {
      long calls = 0;
      while (calls < 2_000) {
        calls = f.apply(calls + 1);
      }
      return calls + " calls";
    } catch (EvaluationException stopped) {
      return "stopped";
    }
  }
}
