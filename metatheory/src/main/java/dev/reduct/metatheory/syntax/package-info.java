/** Takes terms and types apart without a case for each form: parts, positions and differences. */
@NullMarked
package dev.reduct.metatheory.syntax;

import org.jspecify.annotations.NullMarked;
