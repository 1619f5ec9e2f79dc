/**
 * What the verbs print for each language. A new one extends {@link
 * dev.reduct.cli.language.Language} and joins the list in {@code Languages}.
 */
package dev.reduct.cli.language;
