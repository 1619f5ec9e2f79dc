package dev.reduct.choreography.step;

import dev.reduct.choreography.internal.Phrase;

/** What a redex steps to, and by which rule. */
record Contraction(String rule, Phrase result) {
  static Contraction by(String rule, Object result) {
    return new Contraction(rule, (Phrase) result);
  }
}
