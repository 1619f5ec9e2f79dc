package dev.reduct.cell.machine;

/**
 * How a run chooses its steps.
 *
 * @param interleaves whether other rules may apply while evaluation has a step
 */
public record Schedule(long seed, boolean interleaves) {}
