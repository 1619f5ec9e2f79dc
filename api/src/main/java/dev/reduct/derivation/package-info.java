/** Derivation trees, for the judgments of every language. */
package dev.reduct.derivation;
