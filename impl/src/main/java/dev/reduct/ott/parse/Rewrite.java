package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule of the parser. */
final class Rewrite {
  /** What a rule makes of its pieces. */
  enum Action {
    APPLY,
    /** The one piece that is no terminal. */
    PASS,
    ITEM,
    /** The entries of a list, one more than those of the first piece if that is a list. */
    LIST,
    DOTS,
    COMPREHENSION
  }

  /** A place in a rule: a token, or the rules whose phrases may stand there. */
  record Place(int token, BitSet rules) {
    static Place ofToken(int token) {
      return new Place(token, new BitSet());
    }

    boolean isToken() {
      return token >= 0;
    }
  }

  final int number;
  final Action action;
  final @Nullable Production production;
  final List<Place> places = new ArrayList<>();
  final BitSet first = new BitSet();
  final BitSet follow = new BitSet();

  /** What may follow when this ends in a binder, which would take in anything else. */
  final BitSet followWhenOpen = new BitSet();

  /** Whether this is a binder whose body is of its own sort. */
  boolean isOpen;

  boolean isNullable;
  int penalty;

  /** The fewest entries of a list, in the rule that ends one. */
  int minimum;

  /** The {@linkplain Table#edgeOf edge} that this rule itself leaves open on the right. */
  long edge;

  /** The edges that its left operand may not have, since that would reach over this. */
  long refusedEdges;

  /** The rules whose place beside this one {@code parsing} has settled. */
  final BitSet settled = new BitSet();

  Rewrite(int number, Action action, @Nullable Production production) {
    this.number = number;
    this.action = action;
    this.production = production;
  }

  boolean isMeta() {
    return production != null && production.kind() == Production.Kind.META;
  }
}
