package dev.reduct.cell.canonical;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Hashes of 64 bits. Java's own, of 32, collide on strings as short as "Aa" and "BB". */
final class Hashes {
  private Hashes() {}

  /** Returns a hash of the pair, by the finaliser of SplitMix64. */
  static long mix(long first, long second) {
    long z = (first + 1) * 0x9E3779B97F4A7C15L + second;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  static long of(@Nullable Object data) {
    if (data instanceof String text) {
      long hash = 1;
      for (int i = 0; i < text.length(); i++) {
        hash = mix(hash, text.charAt(i));
      }
      return hash;
    }
    if (data instanceof BigInteger number) {
      long hash = 2;
      for (byte digit : number.toByteArray()) {
        hash = mix(hash, digit);
      }
      return hash;
    }
    return data == null ? 0 : mix(3, data.hashCode());
  }
}
