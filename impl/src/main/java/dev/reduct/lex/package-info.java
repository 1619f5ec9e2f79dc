/** What the parsers of all languages share: one lexer, a cursor over its tokens, and scopes. */
@NullMarked
package dev.reduct.lex;

import org.jspecify.annotations.NullMarked;
