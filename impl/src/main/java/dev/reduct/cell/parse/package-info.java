/** Reads the M-calculus. Abbreviations and derived forms are expanded here. */
package dev.reduct.cell.parse;
