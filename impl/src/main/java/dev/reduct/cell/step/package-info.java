/** The definition of the M-calculus: immutable states, and every step that each can take. */
package dev.reduct.cell.step;
