package dev.reduct.core.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import org.junit.jupiter.api.Test;

/** The bounds on one check are those that the manual states. */
class BudgetTest {
  private final Budget budget = new Budget(Limits.DEFAULT.timeout(), new Depth());

  @Test
  void coverageMayLookAtTwentyMillionCases() {
    budget.countRows(15_000_000);
    budget.countRows(5_000_000);

    assertThatThrownBy(() -> budget.countRows(1)).hasMessageContaining("20,000,000 cases");
  }

  @Test
  void fiveMillionAbbreviationsMayBeComparedOneAfterAnother() {
    int compared = 0;
    for (int i = 0; i < 5_000_000; i++) {
      compared += budget.unfolding(() -> 1);
    }

    assertThat(compared).isEqualTo(5_000_000);
    assertThatThrownBy(() -> budget.unfolding(() -> 1)).hasMessageContaining("5,000,000");
  }
}
