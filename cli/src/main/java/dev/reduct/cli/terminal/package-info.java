/** Where a verb writes: results, diagnostics and progress; and the exit code and timeout. */
package dev.reduct.cli.terminal;
