/**
 * Safe names for binders, for the printers of all languages.
 *
 * <p>Whether a name would capture depends on text that comes after it. So a printer writes a {@link
 * dev.reduct.naming.Draft}, with a gap for each variable, and the names are chosen at the end. That
 * takes time linear in the text.
 */
package dev.reduct.naming;
