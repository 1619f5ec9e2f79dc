/** The M-calculus as Java sees it: programs, their states, runs and explorations. */
package dev.reduct.cell.program;
