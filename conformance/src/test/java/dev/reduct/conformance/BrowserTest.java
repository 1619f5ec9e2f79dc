package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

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

    assertThat(seen("trace", program, actions))
        .containsExactly("Step 10004 of 10004", "7 : Nat", "iszero 0", "E-AppAbs", "iszero 1000");
  }

  @Test
  void premisesFoldAndStringsStayText() throws Exception {
    String actions =
        """
        see('.premises pre'); find('button.name').click(); see('.premises pre');
        """;

    assertThat(seen("derive", "{\"</script><b>\"};", actions))
        .containsExactly("|- \"&lt;/script&gt;&lt;b&gt;\" : String");
  }

  private List<String> seen(String verb, String program, String actions) throws Exception {
    String html = Invocation.onInput(verb + " --format html --syntax f", program).out();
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
