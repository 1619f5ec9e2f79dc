/**
 * Parses phrases by any context-free grammar, with Earley's algorithm.
 *
 * <p>There is no separate lexer: at each place, every token that could start there is offered. A
 * lone nonterminal is no rule of the parser. Instead each place in a rule has the set of rules that
 * may stand there, from which priorities remove some. So they cut off predictions too, and with one
 * token of lookahead a grammar that they make unambiguous is parsed in about linear time.
 *
 * <p>Of several readings, that with the least penalty counts. A tie between different trees is an
 * ambiguity.
 */
package dev.reduct.ott.parse;
