/**
 * Binding for users' own records.
 *
 * <p>Outside binders, syntax is the user's <em>values</em>. Inside, and for the time of an
 * operation, it is <em>nodes</em> that mirror them, so that the one binding layer does all the
 * work. {@code Encoder} goes from values to nodes, and {@code Decoder} back. Both stop at binders,
 * and a node remembers its value, so what does not change is shared.
 */
package dev.reduct.binding.internal.derived;
