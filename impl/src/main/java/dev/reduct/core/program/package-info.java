/**
 * The classes behind {@code Calculus} and {@code Program}, and the verbs that run a file's
 * commands.
 */
@NullMarked
package dev.reduct.core.program;

import org.jspecify.annotations.NullMarked;
