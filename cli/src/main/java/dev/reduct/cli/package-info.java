/**
 * The {@code reduct} command.
 *
 * <p>{@link dev.reduct.cli.Cli} turns the arguments into a {@code request}. A {@code verb} or the
 * {@code repl} hands that to the {@code language} that the file's extension picks, which writes to
 * the {@code terminal}. Each of these is a package.
 */
package dev.reduct.cli;
