/**
 * What the parsers of all languages share: a lexer, a cursor over its tokens, an operator-table
 * parser, scopes and error recovery.
 */
@NullMarked
package dev.reduct.lex;

import org.jspecify.annotations.NullMarked;
