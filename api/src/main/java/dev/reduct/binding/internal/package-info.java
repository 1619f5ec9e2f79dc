/**
 * The representation behind {@link dev.reduct.binding}: nodes, indices and traversals.
 *
 * <p>An index counts the binders of every sort between a variable and its own, from 0. A node is
 * <em>locally closed</em> if no index points out of it. Whatever the public API takes or returns is
 * locally closed, so nothing ever needs shifting. Code that builds or reads bodies with loose
 * indices, as parsers and compilers do, must not instantiate or close them.
 */
package dev.reduct.binding.internal;
