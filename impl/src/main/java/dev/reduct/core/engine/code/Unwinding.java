package dev.reduct.core.engine.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why compiled code is returning without a value: it has raised an exception, or it hands its work
 * to the interpreter. Then each caller on the way out adds the frames in which it was waiting.
 */
public final class Unwinding {
  /**
   * A place in a function.
   *
   * @param step what to run next; absent if the function waits for a call
   * @param waiting the call that it waits for, and each {@code try} around it, innermost first
   */
  public record Site(@Nullable Instruction step, List<Instruction> waiting) {}

  /** The state for the interpreter to go on from. Its frames go on top of the interpreter's. */
  @SuppressWarnings("ArrayRecordComponent") // Frames share the array, so it cannot be a copy.
  public record Suspension(
      Instruction step,
      Object[] locals,
      @Nullable CallFrame innermost,
      @Nullable CallFrame outermost,
      int frames,
      long bytes) {}

  private static final Object[] NO_LOCALS = {};

  private boolean raising;
  private @Nullable Object number;
  private Instruction step = Calls.RETURN_FIRST;
  private Object[] locals = NO_LOCALS;
  private @Nullable CallFrame innermost;
  private @Nullable CallFrame outermost;
  private int frames;
  private long bytes;

  public void raiseError() {
    raising = true;
  }

  public void raise(Object raised) {
    number = Primitives.number(raised);
    raising = true;
  }

  public boolean isRaising() {
    return raising;
  }

  /** Ends the exception and returns what its handler is given; null if the handler lets it pass. */
  public @Nullable Object handle(boolean catchesError) {
    Object raised = number;
    if (raised != null) {
      number = null;
      raising = false;
      return raised;
    }
    raising = !catchesError;
    return catchesError ? Data.Unit.UNIT : null;
  }

  /** Ends the exception, and returns it. */
  public Thrown takeException() {
    Thrown thrown = number == null ? Thrown.ERROR : new Thrown(number);
    handle(true);
    return thrown;
  }

  public void resumeAt(Instruction next, Object[] itsLocals) {
    step = next;
    locals = itsLocals;
  }

  public void save(Site site, Object[] itsLocals) {
    if (site.step() != null) {
      resumeAt(site.step(), itsLocals);
    }
    for (int i = 0; i < site.waiting().size(); i++) {
      addFrame(site.waiting().get(i), itsLocals);
    }
  }

  public void addFrame(Instruction site, Object[] itsLocals) {
    CallFrame frame = new CallFrame(site, itsLocals, null);
    if (outermost == null) {
      innermost = frame;
    } else {
      outermost.caller = frame;
    }
    outermost = frame;
    frames++;
    bytes += site.frameBytes();
  }

  public Suspension takeSuspension() {
    Suspension suspension = new Suspension(step, locals, innermost, outermost, frames, bytes);
    clear();
    return suspension;
  }

  void clear() {
    locals = NO_LOCALS;
    innermost = null;
    outermost = null;
    frames = 0;
    bytes = 0;
  }
}
