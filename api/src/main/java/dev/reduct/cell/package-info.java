/**
 * The M-calculus of Schmitt and Stefani: cells that route, filter and freeze what they contain.
 *
 * <p>A {@link dev.reduct.cell.CellProc} is a process, and a {@link dev.reduct.cell.CellProgram}
 * adds the declarations of its names. A {@link dev.reduct.cell.CellCalculus} parses, checks, runs
 * and explores them.
 */
package dev.reduct.cell;
