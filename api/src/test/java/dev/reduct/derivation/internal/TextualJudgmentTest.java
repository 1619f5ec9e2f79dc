package dev.reduct.derivation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextualJudgmentTest {
  private static final class Claim extends TextualJudgment {
    private final Object subject;

    Claim(Object subject) {
      this.subject = subject;
    }

    @Override
    public String toString() {
      return "|- " + subject;
    }
  }

  @Test
  void judgmentsOfOneClassAreEqualIfTheirTextsAre() {
    assertThat(new Claim(1))
        .isEqualTo(new Claim("1"))
        .hasSameHashCodeAs(new Claim("1"))
        .isNotEqualTo(new Claim(2))
        .isNotEqualTo("|- 1");
  }
}
