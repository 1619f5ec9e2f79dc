package dev.reduct.core.engine.code;

/**
 * Ends a run that is stuck, or whose term is too large to translate. The small-step engine, which
 * keeps the whole term at hand, then does the job from its start.
 */
public final class GiveUp extends RuntimeException {
  public GiveUp() {
    super(null, null, false, false);
  }
}
