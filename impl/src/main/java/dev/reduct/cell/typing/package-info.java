/** The type system that keeps the names of active cells unique. */
package dev.reduct.cell.typing;
