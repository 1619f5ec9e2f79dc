/** Puts the phases of choreographies together behind their public interface. */
package dev.reduct.choreography.program;
