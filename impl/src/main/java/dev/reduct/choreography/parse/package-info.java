/** Reads {@code .pir} text into raw syntax, which still has its sugar and lacks most types. */
package dev.reduct.choreography.parse;
