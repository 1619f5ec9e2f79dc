/**
 * The pen that writes the docs of every language. It adds parentheses, names the binders, goes to
 * any depth, and stops at a limit.
 *
 * <p>Whether a name would capture depends on text that comes after it. So the pen leaves a gap for
 * each variable, and chooses the names at the end. That takes time linear in the text.
 */
package dev.reduct.print.internal;
