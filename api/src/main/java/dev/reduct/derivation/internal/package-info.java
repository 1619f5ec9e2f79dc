/** The hidden classes of derivations. */
package dev.reduct.derivation.internal;
