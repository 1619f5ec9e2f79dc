/** The classes behind the syntax of choreographies, and their printers. */
package dev.reduct.choreography.internal;
