package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Unwinding;
import org.jspecify.annotations.Nullable;

/** What the code of a routine in {@link Pieces} does with its array of slots. */
final class ArrayFrames {
  private ArrayFrames() {}

  /** Counts a call, and tells whether it may run here. If not, it is left to the interpreter. */
  static boolean open(Object[] locals, Run run, int room, int bytes) {
    run.countCall();
    if (room <= 0) {
      run.noteOutOfRoom();
    } else if (run.bytesForArrays >= bytes) {
      run.bytesForArrays -= bytes;
      return true;
    }
    run.unwinding.resumeAt(((Slots) locals[0]).lambda().body().start(), locals);
    return false;
  }

  /** Returns the result of a call, given what its last piece returned. */
  static @Nullable Object close(int last, Object[] locals, Run run, int bytes) {
    run.bytesForArrays += bytes;
    return last == Pieces.RETURNED ? locals[0] : null;
  }

  /** Gives the array to the interpreter, unless an exception is on its way. */
  static int save(Object site, Object[] locals, Run run) {
    if (!run.unwinding.isRaising()) {
      run.unwinding.save((Unwinding.Site) site, locals);
    }
    return Pieces.LEFT;
  }
}
