/**
 * Sorts, constructors and binders as data, and the nodes that they make.
 *
 * <p>A sort is a set of trees. A production with a lone nonterminal, such as {@code e ::= v}, makes
 * no node: it includes one set in another, as a subrule does. A list is a chain of cells.
 *
 * <p>A form that binds is held locally nameless. Its binding occurrences are blanks, and each part
 * in their scope is under one binder for each.
 */
package dev.reduct.signature;
