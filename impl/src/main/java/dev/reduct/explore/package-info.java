/** Runs, traces and state graphs, for any language that can list the steps of a state. */
package dev.reduct.explore;
