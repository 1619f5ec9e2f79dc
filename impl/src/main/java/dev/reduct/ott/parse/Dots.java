package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Symbol;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one item with a running index out of the two ends of a dot form. */
public final class Dots {
  /** Rules are walked by plain recursion, so they may be no deeper than this. */
  static final int DEEPEST_RULE = 100;

  private @Nullable String lower;
  private @Nullable String upper;

  private Dots() {}

  /** Returns the list from {@code first} to {@code last}, if they differ in one index alone. */
  static Tree.@Nullable Spread between(Tree first, Tree last, Span place) {
    Dots dots = new Dots();
    Tree item = dots.unite(shallow(first), shallow(last));
    return item == null || dots.upper == null
        ? null
        : new Tree.Spread(
            (Tree.Item) withInnerListsMarked(first, item),
            "",
            "0".equals(dots.lower) ? 0 : 1,
            dots.upper,
            place);
  }

  /** Returns the list of {@code item} for each value of {@code index}. */
  public static Tree.Spread spread(Tree item, String index, int lower, String upper, Span place) {
    Tree running =
        shallow(item).mapVariables(it -> new Tree.Variable(it.symbol().over(index), it.place()));
    return new Tree.Spread(
        (Tree.Item) withInnerListsMarked(item, running), index, lower, upper, place);
  }

  /** Two indices have the same sign, so an inner list that got the outer one must say so. */
  private static Tree withInnerListsMarked(Tree written, Tree running) {
    if (written instanceof Tree.Spread && !written.isSameAs(running)) {
      return running.mapVariables(
          it ->
              it.symbol().runs() ? new Tree.Variable(it.symbol().runningTwice(), it.place()) : it);
    }
    return running.withChildren(
        IntStream.range(0, written.children().size())
            .mapToObj(
                i -> withInnerListsMarked(written.children().get(i), running.children().get(i)))
            .toList());
  }

  /** Returns {@code tree}, or rejects it if it is too deep or too wide for a rule. */
  static Tree shallow(Tree tree) {
    List<Tree> level = List.of(tree);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > DEEPEST_RULE
          || level.stream().anyMatch(it -> it.children().size() > DEEPEST_RULE)) {
        throw Sizes.tooLarge(
            level.getFirst().place(),
            "a rule may be nested " + DEEPEST_RULE + " deep, and list as many items");
      }
      level = level.stream().flatMap(it -> it.children().stream()).toList();
    }
    return tree;
  }

  private @Nullable Tree unite(Tree first, Tree last) {
    if (first instanceof Tree.Variable(Symbol low, Span place)
        && last instanceof Tree.Variable(Symbol high, Span other)
        && !low.equals(high)) {
      int at = low.differenceFrom(high);
      if (at < 0
          || (upper != null
              && !(low.suffix().get(at).equals(lower) && high.suffix().get(at).equals(upper)))) {
        return null;
      }
      lower = low.suffix().get(at);
      upper = high.suffix().get(at);
      return new Tree.Variable(low.runningAt(at), place);
    }
    if (!first.hasRootOf(last)) {
      return null;
    }
    List<Tree> children = new ArrayList<>();
    for (int i = 0; i < first.children().size(); i++) {
      Tree child = unite(first.children().get(i), last.children().get(i));
      if (child == null) {
        return null;
      }
      children.add(child);
    }
    return first.withChildren(children);
  }
}
