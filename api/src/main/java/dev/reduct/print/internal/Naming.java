package dev.reduct.print.internal;

import java.util.function.Predicate;

/**
 * How binders are named. Under every naming a binder takes primes until it captures nothing.
 *
 * @param hidesNothing whether a binder must also differ from the binders around it
 * @param taken names that a binder must avoid
 * @param prime what is added to a name to make another
 */
public record Naming(boolean hidesNothing, Predicate<String> taken, String prime) {
  /** Renames only where a name would capture. After three primes come {@code x'4}, {@code x'5}. */
  public static final Naming SPARING = new Naming(false, name -> false, "'");

  /** Returns the naming of the TAPL checkers, which hides neither a binder nor a taken name. */
  public static Naming distinctFrom(Predicate<String> taken) {
    return new Naming(true, taken, "'");
  }
}
