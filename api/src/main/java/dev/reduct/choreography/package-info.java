/**
 * Choreographies: one program for several locations, and its projection to a program for each.
 *
 * <p>The language is Pirouette (Hirsch and Garg, POPL 2022) with recursion, lists, any labels and
 * host functions. It has three layers: {@link dev.reduct.choreography.Local} expressions, {@link
 * dev.reduct.choreography.Choreography choreographies}, and the {@link
 * dev.reduct.choreography.Behaviour} of each location. {@link
 * dev.reduct.choreography.ChoreographyCalculus} parses, checks, projects and runs them.
 */
package dev.reduct.choreography;
