/** One small program for each way to use Reduct. Each has a {@code main}, and a test. */
package dev.reduct.examples;
