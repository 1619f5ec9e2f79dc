package dev.reduct.choreography;

import io.vavr.control.Option;

/**
 * One step of a choreography, or of one program in a network. It prints as {@code L-Op at A}.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface ChoreographyStep<T> {
  /** Returns the rule of the redex, such as {@code C-Send}, {@code N-Allow} or {@code L-Op}. */
  String rule();

  /** Returns the location that steps; a {@code C-} rule has none. */
  Option<Role> location();

  /** Returns the whole choreography, or that location's program, after the step. */
  T after();
}
