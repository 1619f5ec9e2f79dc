package dev.reduct.stack;

/**
 * Lets a virtual thread wait for its helper without giving up its carrier, just as it would keep
 * that if it did the work itself. If it gave it up, busy threads of the host could take every
 * carrier, and it would not wake when the work is done.
 */
final class Carrier {
  private Carrier() {}

  /** Runs {@code waiting}, which returns at once if its wait is over. */
  static void keptWhile(Runnable waiting) {
    if (Thread.currentThread().isVirtual()) {
      mounted(waiting);
    }
    waiting.run();
  }

  /** The walker calls back from native code, and a thread with a native frame stays mounted. */
  private static void mounted(Runnable waiting) {
    try {
      StackWalker.getInstance()
          .walk(
              frames -> {
                waiting.run();
                return true;
              });
    } catch (VirtualMachineError noRoomToWalk) {
      // The plain wait follows. To leave here would strand the helpers.
    }
  }
}
