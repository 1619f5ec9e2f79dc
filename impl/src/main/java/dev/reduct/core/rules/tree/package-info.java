/**
 * Terms and types as uniform trees that may have holes, so that one matcher serves every rule.
 * Bound variables have names here, as they do in rules on paper.
 */
package dev.reduct.core.rules.tree;
