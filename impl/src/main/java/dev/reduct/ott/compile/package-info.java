/** Turns the rules of a definition into relations, and finds out what its notation means. */
package dev.reduct.ott.compile;
