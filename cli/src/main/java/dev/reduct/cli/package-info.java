/**
 * The {@code reduct} command.
 *
 * <p>{@link dev.reduct.cli.Cli} parses the arguments into a request, and hands it to the {@code
 * Language} that the file's extension picks. A new verb is a constant of {@code Subcommand}; a new
 * language implements {@code Language} and joins the list in {@code Languages}.
 *
 * <p>The other classes have three jobs. {@code Flag}, {@code Format}, {@code Request} and {@code
 * Mistakes} read the arguments. {@code Terminal}, {@code Event}, {@code Progress} and {@code
 * Deadline} stand between a verb and its output. {@code ReplVerb} starts a {@code Repl}, which gets
 * its {@code Entries} from a pipe or from the {@code Keyboard}.
 */
package dev.reduct.cli;
