package dev.reduct.testkit;

import dev.reduct.derivation.Derivation;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on a derivation. A failure shows the whole tree. */
public final class DerivationAssert extends AbstractObjectAssert<DerivationAssert, Derivation> {
  DerivationAssert(Derivation actual) {
    super(actual, DerivationAssert.class);
  }

  /**
   * Verifies the last rule.
   *
   * {@snippet :
   * assertThat(orThrow(core.derive(term("pred 1")))).endsWithRule("T-Pred");   // passes
   * assertThat(orThrow(core.derive(term("pred 1")))).endsWithRule("T-Nat");    // fails
   * }
   */
  public DerivationAssert endsWithRule(String rule) {
    isNotNull();
    return verify(actual.rule().equals(rule), "expected the last rule to be " + rule);
  }

  /** Verifies the text of the conclusion, such as {@code |- pred 1 : Nat}. */
  public DerivationAssert concludes(String judgment) {
    isNotNull();
    return verify(
        actual.conclusion().toString().equals(judgment), "expected the conclusion " + judgment);
  }

  /** Verifies that the rule is used, at any depth. */
  public DerivationAssert usesRule(String rule) {
    return verify(uses(rule), "expected a use of " + rule);
  }

  /** Verifies that the rule is used nowhere. */
  public DerivationAssert doesNotUseRule(String rule) {
    return verify(!uses(rule), "expected no use of " + rule);
  }

  private boolean uses(String rule) {
    isNotNull();
    Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Derivation> waiting = new ArrayDeque<>(List.of(actual));
    while (!waiting.isEmpty() && !waiting.peek().rule().equals(rule)) {
      waiting.pop().premises().stream().filter(seen::add).forEach(waiting::add);
    }
    return !waiting.isEmpty();
  }

  private DerivationAssert verify(boolean holds, String expectation) {
    if (!holds) {
      throw failure("%s in:%n%s", expectation, actual.toText());
    }
    return this;
  }
}
