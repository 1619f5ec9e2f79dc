/**
 * The terms and types of the core as a signature of the rule engine, and the way there and back.
 */
package dev.reduct.core.rules.syntax;
