package dev.reduct.value;

/** Checks the counts in options. */
public final class Counts {
  private Counts() {}

  /** Refuses a negative bound, with which other libraries mean that there is none. */
  public static void requireBound(String option, long count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "%s cannot be %d; for no bound, give Limits.UNBOUNDED".formatted(option, count));
    }
  }
}
