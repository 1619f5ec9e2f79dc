/** Choreographies, network programs, local expressions and their types as text. */
package dev.reduct.choreography.internal.print;
