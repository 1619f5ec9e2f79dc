package dev.reduct.rules;

import dev.reduct.source.Span;
import java.util.BitSet;
import java.util.List;

/**
 * What a rule needs of a relation.
 *
 * @param position which line of the rule this comes from, from 1; or 0 for the conclusion
 * @param isDerived whether it stands for a function or a list form within that line
 */
public record Premise(
    Relation relation, List<Pattern> arguments, Span place, int position, boolean isDerived) {
  BitSet slots(int mask) {
    BitSet slots = new BitSet();
    for (int i = 0; i < arguments.size(); i++) {
      if (Relation.has(mask, i)) {
        slots.or(arguments.get(i).slots());
      }
    }
    return slots;
  }

  BitSet slots() {
    return slots(-1);
  }
}
