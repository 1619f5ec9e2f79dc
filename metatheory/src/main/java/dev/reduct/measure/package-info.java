/** Compares engines and strategies on a program, as {@code reduct bench} does. */
package dev.reduct.measure;
