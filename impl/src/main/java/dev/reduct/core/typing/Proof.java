package dev.reduct.core.typing;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;

/**
 * A derivation whose types may still hold unknowns. A use of T-Sub has only its first premise:
 * {@link Derivations} supplies the second, once the unknowns are solved.
 *
 * @param isChecked whether the expected type was taken into the term, which may need it
 */
record Proof(
    Rule rule, Gamma gamma, Term term, Type type, List<Proof> premises, boolean isChecked) {
  Proof(Rule rule, Gamma gamma, Term term, Type type, List<Proof> premises) {
    this(rule, gamma, term, type, premises, false);
  }

  Proof checked() {
    return new Proof(rule, gamma, term, type, premises, true);
  }
}
