package dev.reduct.core;

/**
 * A form with a hole for one operand, and values for the operands before it. It prints with {@code
 * []} for the hole, as in {@code (succ [])}.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface Frame {
  /** Returns the form with {@code term} in its hole. */
  Term plug(Term term);
}
