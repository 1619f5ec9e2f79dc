package dev.reduct.metatheory.records;

import java.util.List;

/**
 * A production with the least sizes of itself and of its parts.
 *
 * @param growing the positions of the parts that can take more
 * @param refusals for each small size, how often it has been refused since it last was not
 */
@SuppressWarnings("ArrayRecordComponent") // Candidates are never compared.
record Candidate(
    Production production, long least, List<Long> ofParts, List<Integer> growing, int[] refusals) {
  private static final int SMALL_SIZES = 8;
  private static final int REFUSALS_TO_HALVE = 6;

  Candidate(Production production, long least, List<Long> ofParts, List<Integer> growing) {
    this(production, least, ofParts, growing, new int[SMALL_SIZES]);
  }

  /**
   * Returns a factor on the weight, which falls at a size that is always refused. A constructor may
   * need more than the least size, as one that wants a list with members does.
   */
  double promiseAt(long size) {
    return size < refusals.length
        ? REFUSALS_TO_HALVE / (REFUSALS_TO_HALVE + (double) refusals[(int) size])
        : 1;
  }

  void note(long size, boolean isRefused) {
    if (size < refusals.length) {
      refusals[(int) size] = isRefused ? refusals[(int) size] + 1 : 0;
    }
  }
}
