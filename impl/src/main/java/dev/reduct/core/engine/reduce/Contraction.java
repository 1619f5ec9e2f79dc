package dev.reduct.core.engine.reduce;

import dev.reduct.core.Term;

/** What a redex steps to, and by which rule. */
public record Contraction(Rule rule, Term term) {}
