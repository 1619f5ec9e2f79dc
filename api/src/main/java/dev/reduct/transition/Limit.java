package dev.reduct.transition;

/** What stopped a run. Later releases may add constants, so this is no enum. */
public final class Limit {
  /** See {@link Limits#fuel}. */
  public static final Limit FUEL = new Limit("the step limit", "out-of-fuel");

  /** See {@link Limits#timeout}. */
  public static final Limit TIME = new Limit("the time limit", "timeout");

  /** See {@link Limits#maxStack}. */
  public static final Limit STACK = new Limit("the stack limit", "stack-limit");

  /** See {@link Limits#maxAllocation}. */
  public static final Limit ALLOCATION = new Limit("the allocation limit", "memory-limit");

  /** See {@link Limits#maxStates}. */
  public static final Limit STATES = new Limit("the state limit", "too-many-states");

  /**
   * A fast engine met a job that only {@code small-step} can finish, such as a stuck term, after
   * more answers from Java than it keeps. Starting again would repeat those calls. A run that is
   * given to {@code small-step} from the start never reaches this limit.
   */
  public static final Limit JOURNAL =
      new Limit("the limit on Java's answers that are kept for a restart", "journal-limit");

  /** The thread was interrupted. Its flag stays set. */
  public static final Limit INTERRUPT = new Limit("an interrupt", "interrupted");

  private final String description;
  private final String kind;

  private Limit(String description, String kind) {
    this.description = description;
    this.kind = kind;
  }

  /** Returns the kind of the diagnostic that reports this limit, such as {@code out-of-fuel}. */
  public String kind() {
    return kind;
  }

  @Override
  public String toString() {
    return description;
  }
}
