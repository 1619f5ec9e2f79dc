/**
 * The representation behind {@link dev.reduct.binding}: nodes, indices and traversals.
 *
 * <p>An index counts the binders of every sort between a variable and its own, from 0. A node is
 * <em>locally closed</em> if no index points out of it. Whatever the public API takes or returns is
 * locally closed, so nothing ever needs shifting. Code that builds or reads bodies with loose
 * indices, as parsers and compilers do, must not instantiate or close them.
 *
 * <p>Each operation is written once, on {@code Node}. Three things keep them cheap:
 *
 * <ul>
 *   <li>A node's {@code Summary} tells which indices and names it may hold, so an operation returns
 *       an unaffected part at once.
 *   <li>An instantiation stops at a {@code WaitingBinder}, so a body that is thrown away is never
 *       copied.
 *   <li>Values share structure, and traversals keep a {@code Memo}, so a term that is small as a
 *       graph is never walked as a tree.
 * </ul>
 *
 * <p>Node classes are generated from the sealed interfaces, as {@code Nodes} describes. After a
 * build they are in {@code api/target/generated-sources}. A case marked {@code ByHand} has a
 * handwritten class: for example, the core's {@code App} and {@code Lam} for a faster beta step,
 * its numerals because they fold as they are built, and the functions of choreographies because
 * they unfold lazily.
 */
package dev.reduct.binding.internal;
