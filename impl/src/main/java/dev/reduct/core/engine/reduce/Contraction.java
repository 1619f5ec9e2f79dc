package dev.reduct.core.engine.reduce;

import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a redex steps to, and by which rule.
 *
 * @param binder the one into whose body the rule has substituted, if any
 */
public record Contraction(Rule rule, Term term, @Nullable Object binder) {}
