/**
 * An annotation processor that writes a node class for each case of a sealed syntax. The annotation
 * {@code Nodes} in {@code api} says what goes in and what comes out.
 */
@NullMarked
package dev.reduct.codegen;

import org.jspecify.annotations.NullMarked;
