/**
 * The theorems of type safety, each as a test of one term that says what went wrong, if anything.
 */
@NullMarked
package dev.reduct.metatheory.safety;

import org.jspecify.annotations.NullMarked;
