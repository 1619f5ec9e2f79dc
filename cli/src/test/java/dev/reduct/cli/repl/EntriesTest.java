package dev.reduct.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Dialect;
import dev.reduct.core.RunOptions;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What one press of Enter sends at the keyboard. */
class EntriesTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final Terminal terminal = new Terminal(screen, screen);
  private final Entries entries =
      new Entries(
          new Repl(
              new CoreDialogue(
                  Dialect.TAPL, Reduct.core(), RunOptions.DEFAULT, Option.none(), terminal),
              terminal));

  @Test
  void aPasteMayMixTermsAndCommandsOfTheRepl() {
    entries.obeyTyped(":strategy name\ntwo =\n  2;\n:type two\nsucc two");

    assertThat(screen.toString(UTF_8).lines())
        .containsExactly("strategy name", "two : Nat", "- : Nat", "3 : Nat");
  }

  @Test
  void anEntryGoesOnUntilItIsWhole() {
    assertThat(entries.isWholeWhenTyped("succ 1")).isTrue();
    assertThat(
            List.of("(λx:Nat. x) 1", "(\\x:Nat. x) 1", "λx:Nat. x", "ΛX<:Top. 0", "inert[{a:Nat}]"))
        .allMatch(entries::isWholeWhenTyped);
    assertThat(entries.isWholeWhenTyped("let x = 1 in")).isFalse();
    assertThat(entries.isWholeWhenTyped("f : Nat -> Nat")).isFalse();
    assertThat(entries.isWholeWhenTyped("let x = 1 in\nx")).isFalse();
    assertThat(entries.isWholeWhenTyped("let x = 1 in\nx\n")).isTrue();
    assertThat(entries.isWholeWhenTyped("let x = 1 in\n:quit")).isTrue();
  }
}
