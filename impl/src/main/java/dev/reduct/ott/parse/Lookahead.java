package dev.reduct.ott.parse;

import dev.reduct.ott.parse.Rewrite.Place;
import dev.reduct.source.internal.Rejection;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Works out which tokens may start and follow each rule, given where that rule may stand. */
final class Lookahead {
  private final List<Rewrite> rules;
  private boolean hasGrown = true;

  private Lookahead(List<Rewrite> rules) {
    this.rules = rules;
  }

  static void compute(List<Rewrite> rules, Collection<BitSet> starts, int end) {
    Lookahead lookahead = new Lookahead(rules);
    lookahead.repeat(lookahead::growFirst);
    for (BitSet start : starts) {
      start.stream()
          .mapToObj(rules::get)
          .forEach(
              rule -> {
                rule.follow.set(end);
                rule.followWhenOpen.set(end);
              });
    }
    lookahead.repeat(lookahead::growFollow);
  }

  private void repeat(Consumer<Rewrite> grow) {
    do {
      Rejection.ifInterrupted("reading", null);
      hasGrown = false;
      rules.forEach(grow);
    } while (hasGrown);
  }

  private void growFirst(Rewrite rule) {
    for (Place place : rule.places) {
      add(rule.first, firstOf(place));
      if (!isNullable(place)) {
        return;
      }
    }
    hasGrown |= !rule.isNullable;
    rule.isNullable = true;
  }

  private void growFollow(Rewrite rule) {
    BitSet rest = new BitSet();
    boolean isAtEnd = true;
    for (int i = rule.places.size() - 1; i >= 0; i--) {
      Place place = rule.places.get(i);
      for (int n = place.rules().nextSetBit(0); n >= 0; n = place.rules().nextSetBit(n + 1)) {
        Rewrite child = rules.get(n);
        boolean isSameSort =
            child.production != null
                && rule.production != null
                && child.production.sort().family() == rule.production.sort().family();
        add(child.follow, rest);
        if (i > 0 || rule.refusedEdges == 0 || !isSameSort || rule.settled.get(n)) {
          add(child.followWhenOpen, rest);
        }
        if (isAtEnd) {
          add(child.follow, rule.follow);
          add(child.followWhenOpen, isSameSort ? rule.followWhenOpen : rule.follow);
        }
      }
      if (!isNullable(place)) {
        rest = new BitSet();
        isAtEnd = false;
      }
      rest.or(firstOf(place));
    }
  }

  private BitSet firstOf(Place place) {
    BitSet first = new BitSet();
    if (place.isToken()) {
      first.set(place.token());
    }
    place.rules().stream().forEach(n -> first.or(rules.get(n).first));
    return first;
  }

  private boolean isNullable(Place place) {
    return place.rules().stream().anyMatch(n -> rules.get(n).isNullable);
  }

  private void add(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    hasGrown |= set.cardinality() > before;
  }
}
