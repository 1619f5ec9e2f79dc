package dev.reduct.session;

/** The sort of a value. Values are not linear. */
public enum DataSort {
  /** The numbers from 0, without bound, as {@link java.math.BigInteger}s. */
  NAT("Nat"),
  /** Truth values. */
  BOOL("Bool"),
  /** Text. */
  STRING("String");

  private final String spelling;

  DataSort(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
