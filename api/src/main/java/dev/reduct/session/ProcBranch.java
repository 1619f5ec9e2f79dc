package dev.reduct.session;

import java.util.Objects;

/**
 * A branch of a {@code case}: {@code label => body}.
 *
 * @param label the label that chooses it
 * @param body the process that follows
 */
public record ProcBranch(String label, Proc body) {
  /** Rejects null. */
  public ProcBranch {
    Objects.requireNonNull(label);
    Objects.requireNonNull(body);
  }
}
