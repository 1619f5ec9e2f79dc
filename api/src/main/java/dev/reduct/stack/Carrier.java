package dev.reduct.stack;

/**
 * Lets a virtual thread wait for its helper without giving up its carrier, just as it would keep
 * that if it did the work itself. If it gave it up, busy threads of the host could take every
 * carrier, and it would not wake when the work is done.
 */
final class Carrier {
  private Carrier() {}

  static void keptWhile(Runnable waiting) {
    if (!Thread.currentThread().isVirtual()) {
      waiting.run();
      return;
    }
    // The walker calls back from native code, and a thread with a native frame stays mounted.
    StackWalker.getInstance()
        .walk(
            frames -> {
              waiting.run();
              return true;
            });
  }
}
