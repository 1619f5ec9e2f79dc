package dev.reduct.binding.internal;

import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * Parts under labels, such as the fields of a record. Every copy shares the labels.
 *
 * @param <E> a label with its part, as users see it
 */
public abstract class Row<E> extends AbstractList<E> implements RandomAccess {
  protected final Object[] parts;

  protected Row(Object[] parts) {
    this.parts = parts;
  }

  public abstract Object labels();

  /** Returns a row of the same class, with the same labels. */
  protected abstract Row<E> with(Object[] newParts);

  @Override
  public final int size() {
    return parts.length;
  }
}
