package dev.reduct.core.engine.reduce;

import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/** The evaluated subterms to the left of a hole, nearest first. Null is the empty list. */
public record Finished(Term nearest, @Nullable Finished earlier) {
  /** Returns the terms of {@code before} in written order, and then {@code last}. */
  public static Term[] followedBy(@Nullable Finished before, Term last) {
    int count = 0;
    for (Finished link = before; link != null; link = link.earlier) {
      count++;
    }
    Term[] terms = new Term[count + 1];
    terms[count] = last;
    for (Finished link = before; link != null; link = link.earlier) {
      terms[--count] = link.nearest;
    }
    return terms;
  }
}
