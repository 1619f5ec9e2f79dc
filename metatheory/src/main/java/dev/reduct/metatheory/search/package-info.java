/** Looks for a counterexample, and makes it small. */
@NullMarked
package dev.reduct.metatheory.search;

import org.jspecify.annotations.NullMarked;
