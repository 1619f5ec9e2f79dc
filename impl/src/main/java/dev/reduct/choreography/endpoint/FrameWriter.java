package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.stack.Depth;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes one frame of the {@link Wire} format. */
final class FrameWriter {
  private static final int FIRST_CAPACITY = 32;

  private final int mostBytes;
  private ByteBuffer buffer = ByteBuffer.allocate(FIRST_CAPACITY);

  private FrameWriter(byte kind, int mostBytes) {
    this.mostBytes = mostBytes;
    tag(kind);
  }

  static byte[] hello(Role sender, Role receiver, byte[] fingerprint) {
    FrameWriter frame = new FrameWriter(Wire.HELLO, Integer.MAX_VALUE);
    frame.room(Integer.BYTES).putInt(Wire.VERSION);
    frame.text(sender.name());
    frame.text(receiver.name());
    frame.room(fingerprint.length).put(fingerprint);
    return frame.bytes();
  }

  static byte[] abort(String kindOfError) {
    FrameWriter frame = new FrameWriter(Wire.ABORT, Integer.MAX_VALUE);
    frame.text(kindOfError);
    return frame.bytes();
  }

  static byte[] of(Communication message, int mostBytes) {
    FrameWriter frame =
        new FrameWriter(
            message instanceof Communication.Value ? Wire.VALUE : Wire.LABEL, mostBytes);
    switch (message) {
      case Communication.Value it -> frame.value(it.value(), new Depth());
      case Communication.Selection it -> frame.text(it.label());
    }
    return frame.bytes();
  }

  private void value(Local value, Depth depth) {
    switch (value) {
      case Local.IntLit it -> {
        byte[] digits = it.value().toByteArray();
        room(1L + Integer.BYTES + digits.length).put(Wire.INT).putInt(digits.length).put(digits);
      }
      case Local.UnitLit it -> tag(Wire.UNIT);
      case Local.BoolLit it -> tag(it.value() ? Wire.TRUE : Wire.FALSE);
      case Local.StringLit it -> tag(Wire.STRING).text(it.value());
      case Local.Pair it -> tag(Wire.PAIR).part(it.first(), depth).part(it.second(), depth);
      case Local.Left it -> tag(Wire.LEFT).part(it.payload(), depth);
      case Local.Right it -> tag(Wire.RIGHT).part(it.payload(), depth);
      default -> {
        tag(Wire.LIST);
        for (Local rest = value; rest instanceof Local.Binary cell; rest = cell.right()) {
          part(cell.left(), depth);
        }
        tag(Wire.END);
      }
    }
  }

  private FrameWriter part(Local value, Depth depth) {
    depth.run(() -> value(value, depth));
    return this;
  }

  private FrameWriter tag(byte tag) {
    room(1).put(tag);
    return this;
  }

  private void text(String text) {
    room(Integer.BYTES + (long) Character.BYTES * text.length()).putInt(text.length());
    for (int i = 0; i < text.length(); i++) {
      buffer.putChar(text.charAt(i));
    }
  }

  private ByteBuffer room(long bytes) {
    long needed = buffer.position() + bytes;
    if (needed > mostBytes) {
      throw new Wire.Misfit();
    }
    if (needed > buffer.capacity()) {
      buffer = ByteBuffer.allocate((int) Math.min(2 * needed, mostBytes)).put(buffer.flip());
    }
    return buffer;
  }

  private byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
