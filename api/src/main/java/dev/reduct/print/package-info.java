/**
 * Printing, for the syntax of any language: give a {@link dev.reduct.print.Notation} the {@link
 * dev.reduct.print.Doc} of each form, with one arm for each line of the grammar.
 */
package dev.reduct.print;
