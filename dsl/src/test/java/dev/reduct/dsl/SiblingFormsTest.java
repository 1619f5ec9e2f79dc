package dev.reduct.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Forms that have the same parts, and share a class for them, are still told apart. */
class SiblingFormsTest {
  @Test
  void typesOfTheCoreDifferByTheirForm() {
    assertEachEqualsOnlyItself(
        Types::type,
        "Ref Nat",
        "Source Nat",
        "Sink Nat",
        "Box Nat",
        "All X. X",
        "{Some X, X}",
        "{a:Nat}",
        "<a:Nat>");
  }

  @Test
  void sessionTypesDifferByTheirForm() {
    assertEachEqualsOnlyItself(
        Sessions::sessionType,
        "+{a : 1}",
        "&{a : 1}",
        "1 * 1",
        "1 -o 1",
        "Nat ^ 1",
        "Bool ^ 1",
        "Nat -> 1",
        "?[a]. a",
        "![a]. a");
  }

  @Test
  void processesDifferByTheirForm() {
    assertEachEqualsOnlyItself(
        text -> Reduct.sessions().parse(text).get(),
        "y <- recv x ; close x",
        "[y] <- recv x ; close x",
        "{y} <- recv x ; close x",
        "send x {not true} ; close x",
        "send x {show(true)} ; close x");
  }

  private static void assertEachEqualsOnlyItself(Function<String, Object> parse, String... texts) {
    List<Object> all = List.of(texts).stream().map(parse).toList();
    for (String text : texts) {
      assertThat(all).filteredOn(parse.apply(text)::equals).as(text).hasSize(1);
    }
  }
}
