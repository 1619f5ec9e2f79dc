package dev.reduct.core.program;

/** What the verbs do with a command of one dialect. */
interface Verbs<C> {
  /** Runs {@code command}, or throws a {@link dev.reduct.source.internal.Rejection}. */
  Effect execute(C command, State before, Run run);
}
