package dev.reduct.cell.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Diagnostics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many messages take little room, and the steps do not look at those that none can take. */
class CrowdsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          31 # r 1     # nil                  # 31
          32 # r 1     # nil                  # 0
          32 # r 1     # s 1 | a.r 1          # 2
          32 # a.r 1   # nil                  # 32
          32 # r 1     # { r x = nil }        # 33
          32 # r 1     # { r x | s = nil }    # 1
          32 # r 1     # { r x | s = nil } | s () # 34
          32 # r 1     # new n in r n         # 1
          32 # new n in r n # nil             # 32
          """)
  void manyMessagesThatNoReactionCanTakeAreSetAside(
      int count, String message, String others, int live) {
    Place whole = Place.of(process(("(" + message + ") | ").repeat(count) + others));
    Top top = Top.of(whole);

    assertThat(top.live().items).hasSize(live);
    assertThat(top.whole().canonicalForm()).isEqualTo(whole.canonicalForm());
  }

  @Test
  void aPileTakesLaterMessagesUntilAReactionCanTakeThem() {
    Top top = Top.of(Place.of(process("r 1 | ".repeat(32) + "{ r x | s = nil }")));
    Top grown = top.with(top.live().with(process("r 2")));
    Top woken = grown.with(grown.live().with(process("s ()")));

    assertThat(grown.live().items).hasSize(1);
    assertThat(new Survey(woken.live()).messages()).hasSize(34);
  }

  @Test
  void aCrowdedPlaceCountsTheRepeatsOfOneMessage() {
    CellProc message = process("r 1");
    Place place = Place.of(message).with(process(numbered("s", 11)));
    for (int i = 1; i < 32; i++) {
      place = place.with(message);
    }

    assertThat(place.items).hasSize(12);
    assertThat(place.copiesOf(0)).isEqualTo(32);
    assertThat(Top.of(place).live().items).hasSize(11);
  }

  @Test
  void pilesAreEqualAsMultisets() {
    Top start = Top.of(Place.of(process(numbered("r", 32))));

    assertThat(adding(start, "r 1", "r 2", "r 2"))
        .isEqualTo(adding(start, "r 2", "r 1", "r 2"))
        .hasSameHashCodeAs(adding(start, "r 2", "r 1", "r 2"))
        .isEqualTo(Top.of(Place.of(process("r 2 | r 2 | r 1 | " + numbered("r", 32)))))
        .isNotEqualTo(adding(start, "r 1", "r 1", "r 2"));
  }

  private static Top adding(Top start, String... messages) {
    Top top = start;
    for (String message : messages) {
      top = top.with(top.live().with(process(message)));
    }
    return top;
  }

  private static String numbered(String name, int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> name + " " + n)
        .collect(Collectors.joining(" | "));
  }

  private static CellProc process(String text) {
    return Reduct.cells().parse(text).getOrElseThrow(Diagnostics::toException);
  }
}
