/** The classes behind the syntax of the M-calculus, and its printer. */
package dev.reduct.cell.internal;
