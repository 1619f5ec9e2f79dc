/**
 * The fast machine. Types are erased, and a body is compiled to instructions over numbered slots. A
 * process is a small object, and a channel is a pointer to its provider.
 */
package dev.reduct.session.machine;
