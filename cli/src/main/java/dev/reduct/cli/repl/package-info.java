/** The REPL. It gets its entries from a pipe, or from the keyboard through JLine. */
package dev.reduct.cli.repl;
