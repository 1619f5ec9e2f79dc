/** A mutable machine for one seeded run. Idle processes cost it no time. */
package dev.reduct.cell.machine;
