/**
 * The strategies of Sestoft's "Demonstrating Lambda Calculus Reduction" and their relatives, as one
 * set of big-step rules with a table of what each premise is evaluated by. The engines {@code
 * small-step} and {@code big-step} both follow these rules.
 */
@NullMarked
package dev.reduct.core.engine.strategy;

import org.jspecify.annotations.NullMarked;
