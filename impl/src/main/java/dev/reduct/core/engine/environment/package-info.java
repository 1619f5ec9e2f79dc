/**
 * The environment engine by value: it translates a term to {@link dev.reduct.core.engine.code
 * code}, runs that, and reads the result back into the very term that substitution would have
 * given.
 */
package dev.reduct.core.engine.environment;
