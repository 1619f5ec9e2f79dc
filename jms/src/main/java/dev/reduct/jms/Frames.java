package dev.reduct.jms;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Frames by their numbers, and how much of the heap they take. */
final class Frames {
  private static final int BYTES_AROUND_A_FRAME = 256;

  private final NavigableMap<Long, byte[]> frames = new TreeMap<>();
  private long bytes;

  static long sizeOf(byte[] frame) {
    return frame.length + (long) BYTES_AROUND_A_FRAME;
  }

  long bytes() {
    return bytes;
  }

  byte @Nullable [] get(long number) {
    return frames.get(number);
  }

  void add(long number, byte[] frame) {
    if (frames.putIfAbsent(number, frame) == null) {
      bytes += sizeOf(frame);
    }
  }

  void dropBefore(long number) {
    while (!frames.isEmpty() && frames.firstKey() < number) {
      bytes -= sizeOf(frames.pollFirstEntry().getValue());
    }
  }
}
