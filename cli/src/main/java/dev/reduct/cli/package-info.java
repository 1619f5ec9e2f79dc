/**
 * The {@code reduct} command.
 *
 * <p>{@link dev.reduct.cli.Cli} parses the arguments into a request, and hands it to the {@code
 * Language} that the file's extension picks. A new verb is a constant of {@code Subcommand}; a new
 * language implements {@code Language} and joins the list in {@code Languages}.
 */
package dev.reduct.cli;
