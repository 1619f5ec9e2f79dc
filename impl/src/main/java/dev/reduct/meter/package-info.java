/** Counting the work of a run against its limits. */
package dev.reduct.meter;
