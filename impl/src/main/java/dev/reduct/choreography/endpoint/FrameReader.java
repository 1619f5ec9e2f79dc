package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.meter.Footprint;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads one frame of the {@link Wire} format. The frame is untrusted, above all its counts. */
final class FrameReader {
  private static final int BYTES_PER_PART = 32;

  private final ByteBuffer buffer;
  private final Footprint footprint;
  private final Depth depth = new Depth();

  FrameReader(byte[] frame) {
    this(frame, new Footprint(Limits.DEFAULT, nodes -> {}));
  }

  FrameReader(byte[] frame, Footprint footprint) {
    this.footprint = footprint;
    this.buffer = ByteBuffer.wrap(frame);
  }

  /** Returns the value in a frame that holds just one, of this type. */
  Local value(LocalType type) {
    expect(Wire.VALUE);
    footprint.addParts(buffer.remaining() / BYTES_PER_PART);
    return last(read(type));
  }

  /** Returns the text in a frame of this kind. */
  String text(byte kind) {
    expect(kind);
    return last(text());
  }

  private Local read(LocalType type) {
    return switch (type) {
      case LocalType.Int t -> integer();
      case LocalType.Unit t -> {
        expect(Wire.UNIT);
        yield Local.UnitLit.of();
      }
      case LocalType.Bool t -> Local.BoolLit.of(either(Wire.TRUE, Wire.FALSE));
      case LocalType.Text t -> {
        expect(Wire.STRING);
        yield Local.StringLit.of(text());
      }
      case LocalType.Product t -> {
        expect(Wire.PAIR);
        yield Local.Pair.of(part(t.first()), part(t.second()));
      }
      case LocalType.Sum t ->
          either(Wire.LEFT, Wire.RIGHT)
              ? Local.Left.of(t, part(t.left()))
              : Local.Right.of(t, part(t.right()));
      case LocalType.ListOf t -> list(t.element());
    };
  }

  private Local part(LocalType type) {
    footprint.addParts(2); // The part, and what holds it.
    return depth.descend(() -> read(type));
  }

  private Local integer() {
    expect(Wire.INT);
    byte[] digits = new byte[count(1)];
    require(digits.length > 0 && digits.length < Integer.MAX_VALUE / Byte.SIZE);
    buffer.get(digits);
    return Local.IntLit.of(new BigInteger(digits));
  }

  private Local list(LocalType element) {
    expect(Wire.LIST);
    List<Local> elements = new ArrayList<>();
    while (!accept(Wire.END)) {
      elements.add(part(element));
    }
    Local list = Local.Nil.of(element);
    for (Local head : elements.reversed()) {
      list = head.cons(list);
    }
    return list;
  }

  private String text() {
    char[] units = new char[count(Character.BYTES)];
    for (int i = 0; i < units.length; i++) {
      units[i] = buffer.getChar();
    }
    return new String(units);
  }

  private int count(int bytesEach) {
    require(buffer.remaining() >= Integer.BYTES);
    int count = buffer.getInt();
    require(count >= 0 && count <= buffer.remaining() / bytesEach);
    return count;
  }

  private boolean either(byte yes, byte no) {
    boolean isYes = accept(yes);
    require(isYes || accept(no));
    return isYes;
  }

  private boolean accept(byte tag) {
    boolean found = buffer.hasRemaining() && buffer.get(buffer.position()) == tag;
    if (found) {
      buffer.get();
    }
    return found;
  }

  private void expect(byte tag) {
    require(accept(tag));
  }

  private <T> T last(T content) {
    require(!buffer.hasRemaining());
    return content;
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new Wire.Misfit();
    }
  }
}
