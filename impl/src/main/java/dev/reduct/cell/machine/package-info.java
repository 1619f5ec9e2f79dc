/** A mutable machine for one seeded run, in which what is idle costs nothing. */
package dev.reduct.cell.machine;
