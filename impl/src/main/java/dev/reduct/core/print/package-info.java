/** The printers of {@code .labt} and {@code .lam}. That of {@code .f} lives with the syntax. */
@NullMarked
package dev.reduct.core.print;

import org.jspecify.annotations.NullMarked;
