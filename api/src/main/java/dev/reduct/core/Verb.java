package dev.reduct.core;

/**
 * What to do with the commands of a program. Later releases may add constants, so this is no enum.
 */
public final class Verb {
  /** Checks and evaluates each command, and prints its result. */
  public static final Verb RUN = new Verb("run");

  /** Checks each command, and evaluates nothing. */
  public static final Verb CHECK = new Verb("check");

  /**
   * As {@link #RUN}, with a line for each step of a term command; on {@link Engine#BIG_STEP}, with
   * its derivation.
   */
  public static final Verb TRACE = new Verb("trace");

  /** As {@link #CHECK}, with a derivation for each term and each true query. */
  public static final Verb DERIVE = new Verb("derive");

  /** As {@link #RUN}, by default in normal order. */
  public static final Verb NORMALIZE = new Verb("normalize");

  /** As {@link #RUN}, with the graph of every order of reduction for a term command. */
  public static final Verb EXPLORE = new Verb("explore");

  private final String name;

  private Verb(String name) {
    this.name = name;
  }

  /** Returns the word of the command line, such as {@code run}. */
  @Override
  public String toString() {
    return name;
  }
}
