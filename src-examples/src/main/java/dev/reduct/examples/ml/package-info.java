/**
 * An ML with let-polymorphism, patterns and mutual recursion, on records of its own. It brings its
 * syntax, parser, checker and stepper; {@code Tools} gets all the rest from Reduct.
 */
@NullMarked
package dev.reduct.examples.ml;

import org.jspecify.annotations.NullMarked;
