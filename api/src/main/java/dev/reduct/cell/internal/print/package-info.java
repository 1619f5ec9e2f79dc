/** Processes, patterns and types as text. */
package dev.reduct.cell.internal.print;
