/**
 * Names and places in the text, as the checker and the engines of the M-calculus both need them.
 */
package dev.reduct.cell.scope;
