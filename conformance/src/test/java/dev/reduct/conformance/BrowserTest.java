package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Drives pages in the Chromium that {@code -Dreduct.browser} names. */
@EnabledIfSystemProperty(named = "reduct.browser", matches = ".+")
class BrowserTest {
  private static final String DRIVER =
      """
      <script>
      const seen = [];
      const find = selector => document.querySelector(selector);
      const see = selector => seen.push(find(selector)?.textContent);
      const press = key => document.dispatchEvent(new KeyboardEvent('keydown', {key}));
      ACTIONS
      document.documentElement.textContent = seen.join('\\n');
      </script>
      """;

  @TempDir Path folder;

  @Test
  void keysAndTheSliderStepThroughTenThousandSteps() throws Exception {
    String program =
        "(fix (lambda f:Nat->Nat. lambda n:Nat. if iszero n then 7 else f (pred n))) 2000;";
    String actions =
        """
        press('End'); see('#position'); see('#result pre'); press('ArrowLeft'); see('.BEFORE mark');
        find('#slider').value = 5002; find('#slider').dispatchEvent(new Event('input'));
        see('#rule b'); press('ArrowRight'); see('.BEFORE mark');
        """;

    assertThat(seen("trace --syntax f", program, actions))
        .containsExactly("Step 10004 of 10004", "7 : Nat", "iszero 0", "E-AppAbs", "iszero 1000");
  }

  @Test
  void premisesFoldAndStringsStayText() throws Exception {
    String actions =
        """
        see('.premises pre'); find('button.name').click(); see('.premises pre');
        """;

    assertThat(seen("derive --syntax f", "{\"</script><b>\"};", actions))
        .containsExactly("⊢ \"&lt;/script&gt;&lt;b&gt;\" : String");
  }

  @Test
  void aLongJudgmentIsBriefUntilItIsPressed() throws Exception {
    String actions =
        """
        const lines = () => find('.conclusion').textContent.split('\\n').map(it => it.trim());
        seen.push(...lines()); find('.conclusion').click(); seen.push(lines().length);
        """;
    assertThat(seen("derive --syntax f", "{" + "1000000, ".repeat(7) + "0};", actions))
        .containsExactly(
            "⊢ {1000000, 1000000, 1000000, 1000000, 1000000,…",
            ": {Nat, Nat, Nat, Nat, Nat, Nat, Nat, Nat}",
            "9");
  }

  @Test
  void aPaneKeepsTheFocusAndADeepStackShowsItsTop() throws Exception {
    String actions =
        """
        find('.STACK').focus(); press('ArrowRight'); seen.push(document.activeElement.className);
        find('#slider').value = 100; find('#slider').dispatchEvent(new Event('input'));
        seen.push(document.querySelectorAll('.STACK mark').length); see('.STACK .row:last-child');
        """;
    String program = "pred (".repeat(200) + "1" + ")".repeat(200) + ";";
    assertThat(seen("trace --engine machine --syntax f", program, actions))
        .containsExactly("STACK", "28", "… 72 older");
  }

  @Test
  void aChoreographyHasItsRedexAndItsSequenceDiagram() throws Exception {
    String actions =
        """
        press('ArrowRight'); see('#rule'); see('.BEFORE mark'); see('.AFTER mark');
        press('ArrowRight'); see('.latest text'); press('End'); see('.MESSAGE h2');
        see('#result pre');
        """;
    assertThat(seen("trace --syntax pir", "main := A.(1 + 2) ~> B.x; B.x ~> A;", actions))
        .containsExactly("L-Op at A", "1 + 2", "3", "3", "Messages: 2 of 2", "A = 3");
  }

  @Test
  void aProviderStandsUnderItsClient() throws Exception {
    String actions =
        """
        press('ArrowRight'); press('ArrowRight'); see('#rule');
        see('.TREE .box .box .label'); see('.TREE .box .box .box .row > :last-child');
        """;
    assertThat(seen("trace --syntax sess", example("binary.sess"), actions))
        .containsExactly("spawnC #0 zero #1", "#0 : bin", "#1.e ; close #1");
  }

  @Test
  void aMessageThatLeavesItsPlasmIsTinted() throws Exception {
    String actions =
        """
        see('.NEST .named .plasm .named .label'); press('ArrowRight'); see('#rule');
        see('.NEST > .named > .box > .changed');
        """;
    assertThat(seen("trace --syntax mcalc", example("mcalculus/05-move.mcalc"), actions))
        .containsExactly("cargo", "Mess-Plasm-Out go u", "go u");
  }

  @Test
  void theThemeCanBeSwitched() throws Exception {
    String actions =
        """
        for (let i = 0; i < 2; i++) {
          find('#theme').click(); seen.push(getComputedStyle(document.body).backgroundColor);
        }
        """;
    assertThat(seen("trace --syntax f", "pred 1;", actions))
        .containsExactlyInAnyOrder("rgb(21, 24, 29)", "rgb(246, 247, 249)");
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("..", "examples", name));
  }

  private List<String> seen(String verb, String program, String actions) throws Exception {
    String html = Invocation.onInput(verb + " --format html", program).out();
    Path page =
        Files.writeString(folder.resolve("page.html"), html + DRIVER.replace("ACTIONS", actions));
    Path dump = folder.resolve("dump");
    Process browser =
        new ProcessBuilder(
                System.getProperty("reduct.browser"),
                "--headless",
                "--no-sandbox",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroy();
    }
    return Files.readString(dump).replaceAll("<[^>]*>", "").strip().lines().toList();
  }
}
