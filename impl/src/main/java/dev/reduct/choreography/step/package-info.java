/** The named rules of the three layers, and the one machine that finds their redexes. */
package dev.reduct.choreography.step;
