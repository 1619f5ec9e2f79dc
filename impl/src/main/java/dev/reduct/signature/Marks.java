package dev.reduct.signature;

/** Hands out the places in which the forms of one language remember what is true of them. */
public final class Marks {
  private int used;

  /** Returns a place that nothing else has, or none if all are taken. */
  public int next() {
    return used < Form.MARKS ? used++ : Form.NO_MARK;
  }
}
