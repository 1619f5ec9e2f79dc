/** Random programs of the M-calculus, and smaller ones. */
@NullMarked
package dev.reduct.metatheory.cell;

import org.jspecify.annotations.NullMarked;
