package dev.reduct.stack;

/**
 * Finds out whether the current thread's stack has room, which Java has no method for. It calls
 * itself until it has used that room. It takes no lock and changes nothing, so an overflow here is
 * harmless.
 */
public final class StackProbe {
  /** A frame holds sixteen numbers across its call, however the JVM compiles it. */
  private static final int BYTES_PER_FRAME = 16 * Long.BYTES;

  /** Never written. The compiler cannot know that, so it must keep what it has read. */
  private static final long[] ZEROS = new long[16];

  private StackProbe() {}

  /** Tells whether so many bytes are left. It takes about 5 µs for 32 kB. */
  public static boolean finds(int bytes) {
    try {
      return sum(ZEROS, bytes / BYTES_PER_FRAME) == 0;
    } catch (StackOverflowError tooSmall) {
      return false;
    }
  }

  private static long sum(long[] row, int frames) {
    long p = row[15];
    long o = row[14];
    long n = row[13];
    long m = row[12];
    long l = row[11];
    long k = row[10];
    long j = row[9];
    long i = row[8];
    long h = row[7];
    long g = row[6];
    long f = row[5];
    long e = row[4];
    long d = row[3];
    long c = row[2];
    long b = row[1];
    long a = row[0];
    long below = frames == 0 ? 0 : sum(row, frames - 1);
    // Sums and exclusive ors take turns, so that none can be worked out before the call.
    long half = (((((((below + a) ^ b) + c) ^ d) + e) ^ f) + g) ^ h;
    return (((((((half + i) ^ j) + k) ^ l) + m) ^ n) + o) ^ p;
  }
}
