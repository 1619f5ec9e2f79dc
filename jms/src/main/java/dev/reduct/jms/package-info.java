/** Lets the locations of a choreography live in different JVMs, and start in any order. */
package dev.reduct.jms;
