/** Prints the phrases of a defined language so that they parse back. */
package dev.reduct.ott.print;
