/** Structural equivalence, decided by a canonical form. */
package dev.reduct.cell.canonical;
