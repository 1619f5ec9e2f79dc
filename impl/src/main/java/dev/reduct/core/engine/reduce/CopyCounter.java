package dev.reduct.core.engine.reduce;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.meter.Frames;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Charges a run for the syntax that substitution makes, and tells its {@link Frames} how much of
 * that they hold.
 */
public final class CopyCounter {
  /** A link in a list of finished operands or of waiting arguments. */
  private static final int LINK = 24;

  /** The lists, names and binders of a form that normal order has taken apart. */
  private static final int DISSECTION = 240;

  /** A short run measures each body anew, and so pays for no table. */
  private static final int MEASURED_WITHOUT_TABLE = 16;

  private static final int MANY_VARIABLES = 64;
  private static final int TABLE_SIZE = 1 << 10;

  private record Measured(Node body, long bytes) {}

  private final Meter meter;
  private final Frames frames;
  private @Nullable Measured @Nullable [] table;
  private int measured;

  public CopyCounter(Meter meter) {
    this.meter = meter;
    this.frames = meter.frames();
  }

  /** Counts the frame in which a form waits for its operand at {@code position}. */
  public void push(int position, long height) {
    // A wide record has counted its operands already.
    if (frames.isCounting() && position <= Meter.PARTS_PER_NODE) {
      frames.hold((long) LINK * position);
    }
    frames.push(height);
  }

  /** Counts the end of a frame, which gets {@code result}. */
  public void pop(Term result) {
    if (frames.isCounting()) {
      frames.pop(Bytes.ofParts(result));
    }
  }

  /** Counts the value that {@code form} will be, if it is data whose operands are evaluated now. */
  public void building(Term form) {
    if (frames.isCounting() && Operands.isData(form)) {
      long parts = Bytes.ofParts(form);
      meter.occupy(Bytes.ofNode((Node) form) + parts);
      frames.hold(parts);
    }
  }

  /** Counts a copy of {@code form} in which one part is replaced. */
  public void replacing(Term form) {
    meter.occupy(Bytes.ofNode((Node) form));
  }

  /** Takes {@code term} apart for normal order. */
  public Dissection dissect(Term term) {
    Dissection dissection = new Dissection(term, this);
    meter.allocate(dissection.size());
    if (dissection.size() > 0) {
      frames.hold(DISSECTION + (long) LINK * dissection.size());
    }
    return dissection;
  }

  /** Counts the body of the function that {@code form} applies to {@code argument}. */
  void applying(Term form, Binder<?, Term> binder, Object argument) {
    Node body = BinderNode.of(binder).unfilledBody();
    if (isWorthCounting(body)) {
      calling(form, body, argument);
    }
  }

  private void calling(Term form, Node body, Object argument) {
    frames.call(Bytes.ofParts(argument));
    // Charge for the earlier arguments of a curried function too: their frames have been popped.
    if (!(body instanceof LamNode)) {
      for (Term rest = form; rest instanceof AppNode app; rest = app.function()) {
        frames.hold(Frames.BINDING);
      }
    }
    copying(body);
  }

  /** Notes a rule through which a program can loop. The body that ran until now is released. */
  void jumping() {
    frames.call(0);
  }

  /** Releases the bytes of a contracted {@code if} or {@code let}, with its condition or binder. */
  void passing() {
    frames.drop(2 * Bytes.NODE);
  }

  /** Releases the bytes of a contracted {@code case} with so many arms. */
  void passing(int arms) {
    frames.drop((2 + 3L * arms) * Bytes.NODE);
  }

  /** Counts the body of a binder, or of those directly in each other, as part of the same call. */
  void binding(Binder<?, ?> binder) {
    Node body = (Node) binder;
    int variables = 0;
    for (; body instanceof BinderNode<?, ?> inner; variables++) {
      body = inner.unfilledBody();
    }
    if (isWorthCounting(body)) {
      frames.hold((long) Frames.BINDING * variables);
      meter.occupy((long) LINK * variables);
      copying(body);
    }
  }

  void binding(MultiBinder<?, ?> binder) {
    if (binder.arity() > 0) {
      binding((Binder<?, ?>) MultiBinderNode.of(binder).nested());
    }
  }

  /** Counts a term that call by need has put in the store. */
  void sharing() {
    if (frames.isCounting()) {
      frames.hold(Frames.BINDING);
    }
  }

  private boolean isWorthCounting(Node body) {
    if (!body.isLight() || body.range() > MANY_VARIABLES) {
      frames.startCounting();
    }
    return frames.isCounting();
  }

  private void copying(Node body) {
    long bytes = sizeOf(body);
    meter.occupy(bytes);
    frames.hold(bytes);
  }

  private long sizeOf(Node body) {
    if (body.isLocallyClosed() || body.isVariable()) {
      return 0;
    }
    if (body instanceof LamNode lam && lam.annotationOrNull() == null) {
      return 2 * Bytes.NODE;
    }
    if (table == null) {
      if (++measured < MEASURED_WITHOUT_TABLE) {
        return Bytes.ofInstance(body);
      }
      table = new Measured[TABLE_SIZE];
    }
    int slot = System.identityHashCode(body) & (TABLE_SIZE - 1);
    Measured known = table[slot];
    if (known == null || known.body != body) {
      known = new Measured(body, Bytes.ofInstance(body));
      table[slot] = known;
    }
    return known.bytes;
  }
}
