package dev.reduct.metatheory.syntax;

import dev.reduct.core.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subterm at any depth, with the way back to the root. */
public final class Position {
  private final Term term;
  private final @Nullable Position parent;
  private final List<Subterm> siblings;
  private final int index;

  private Position(Term term, @Nullable Position parent, List<Subterm> siblings, int index) {
    this.term = term;
    this.parent = parent;
    this.siblings = siblings;
    this.index = index;
  }

  /** Returns every position of {@code root}, level by level. */
  public static List<Position> allOf(Term root) {
    List<Position> positions = new ArrayList<>(List.of(new Position(root, null, List.of(), 0)));
    for (int next = 0; next < positions.size(); next++) {
      Position parent = positions.get(next);
      List<Subterm> subterms = Subterm.allOf(parent.term);
      for (int i = 0; i < subterms.size(); i++) {
        positions.add(new Position(subterms.get(i).term(), parent, subterms, i));
      }
    }
    return positions;
  }

  /** Returns the number of subterms, {@code root} included. Types and patterns do not count. */
  public static int sizeOf(Term root) {
    return allOf(root).size();
  }

  public Term term() {
    return term;
  }

  /** Returns the root with {@code replacement} here. The binders above capture their own names. */
  public Term replacedBy(Term replacement) {
    Term rebuilt = replacement;
    for (Position at = this; at.parent != null; at = at.parent) {
      List<Subterm> subterms = new ArrayList<>(at.siblings);
      subterms.set(at.index, subterms.get(at.index).with(rebuilt));
      rebuilt = Subterm.rebuild(at.parent.term, subterms);
    }
    return rebuilt;
  }
}
