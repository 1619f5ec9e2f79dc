/** Takes syntax apart without a case for each form: positions and differences. */
@NullMarked
package dev.reduct.metatheory.syntax;

import org.jspecify.annotations.NullMarked;
