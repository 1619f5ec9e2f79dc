package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Item.Link;
import dev.reduct.ott.parse.Vocabulary.Token;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses among the readings of a phrase, and makes its tree. */
final class Forest {
  static final int UNSEEN = -1;
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;
  private static final int PENALTY_OF_META = 8;

  private final Source source;
  private final Depth depth = new Depth();
  private final IdentityHashMap<Item, Parsed.Ambiguity> ambiguities = new IdentityHashMap<>();

  private Forest(Source source) {
    this.source = source;
  }

  /** Returns the best reading, unless every one has a list that is too short or malformed. */
  static @Nullable Parsed choose(Item root, Source source) {
    Forest forest = new Forest(source);
    if (forest.penalty(root) == IMPOSSIBLE) {
      return null;
    }
    return new Parsed(forest.tree(root), forest.ambiguities.get(root));
  }

  /** A phrase that derives itself meets its own item, which is impossible while it is open. */
  private int penalty(Item item) {
    if (item.penalty != UNSEEN) {
      return item.penalty;
    }
    item.penalty = IMPOSSIBLE;
    int least =
        item.links == null
            ? item.rule.penalty + (item.rule.isMeta() ? PENALTY_OF_META : 0)
            : IMPOSSIBLE;
    for (Link link = item.links; link != null; link = link.other()) {
      Link way = link;
      int penalty = depth.descend(() -> penalty(way));
      if (penalty < IMPOSSIBLE && penalty <= least && isWellFormed(item, link)) {
        least = penalty;
        item.best = link;
      }
    }
    item.penalty = least;
    return least;
  }

  private int penalty(Link link) {
    long last =
        link.piece() instanceof Item item ? penalty(item) : ((Token) link.piece()).penalty();
    return (int) Math.min(IMPOSSIBLE, last + penalty(link.before()));
  }

  private boolean isWellFormed(Item item, Link link) {
    if (!item.isComplete()) {
      return true;
    }
    if (item.rule.action == Rewrite.Action.DOTS) {
      List<Tree> ends = trees(pieces(link));
      return Dots.between(ends.getFirst(), ends.getLast(), place(item)) != null;
    }
    if (item.rule.minimum < 2) {
      return !isVacuous(item, link);
    }
    Item list = (Item) link.piece();
    return list.dot > 1 || tree(list).children().getFirst() instanceof Tree.Spread;
  }

  private Tree tree(Item item) {
    Tree tree = item.tree;
    return tree == null ? depth.descend(() -> build(item)) : tree;
  }

  private Tree build(Item item) {
    List<Item> spine = new ArrayList<>(List.of(item));
    List<Object> pieces = piecesOf(spine, pieces(item.best));
    Tree tree = make(item, pieces);
    // In a cyclic grammar a rival may have this very item in it.
    item.tree = tree;
    Parsed.Ambiguity ambiguity = null;
    for (int i = 0; i < pieces.size() && ambiguity == null && !ambiguities.isEmpty(); i++) {
      ambiguity = pieces.get(i) instanceof Item piece ? ambiguities.get(piece) : null;
    }
    for (int i = 0; i < spine.size() && ambiguity == null; i++) {
      ambiguity = rival(item, spine.get(i), tree);
    }
    if (ambiguity != null) {
      ambiguities.put(item, ambiguity);
    }
    return tree;
  }

  /**
   * Returns the pieces of the last item of {@code spine}, given its {@code own}. A list gets all
   * its entries at once, and the shorter lists that it is made of join the spine.
   */
  private List<Object> piecesOf(List<Item> spine, List<Object> own) {
    List<Object> reversed = new ArrayList<>();
    List<Object> pieces = own;
    while (spine.getLast().rule.action == Rewrite.Action.LIST && pieces.size() > 1) {
      reversed.add(pieces.getLast());
      spine.add((Item) pieces.getFirst());
      pieces = pieces(spine.getLast().best);
    }
    reversed.addAll(pieces.reversed());
    return reversed.reversed();
  }

  /** Returns another reading of {@code part}, which is {@code whole} or a start of that list. */
  private Parsed.@Nullable Ambiguity rival(Item whole, Item part, Tree tree) {
    List<Object> later = new ArrayList<>();
    for (Item at = part; at.best != null; at = at.best.before()) {
      for (Link link = at.links; link != null; link = link.other()) {
        if (link != at.best && penalty(link) == at.penalty && isWellFormed(at, link)) {
          List<Object> pieces = pieces(link);
          pieces.addAll(later.reversed());
          Tree own =
              part == whole
                  ? tree
                  : make(part, piecesOf(new ArrayList<>(List.of(part)), pieces(part.best)));
          Tree other = make(part, piecesOf(new ArrayList<>(List.of(part)), pieces));
          if (!own.isSameAs(other)) {
            return new Parsed.Ambiguity(own, other, place(part));
          }
        }
      }
      later.add(at.best.piece());
    }
    return null;
  }

  /** As in Ott, a sort does not derive itself without reading anything more. */
  private static boolean isVacuous(Item item, Link link) {
    Production production = item.rule.production;
    if (production == null || item.rule.places.stream().anyMatch(Rewrite.Place::isToken)) {
      return false;
    }
    List<Object> pieces = pieces(link);
    return IntStream.range(0, pieces.size())
        .anyMatch(
            i ->
                pieces.get(i) instanceof Item piece
                    && piece.origin == item.origin
                    && piece.end == item.end
                    && production.parts().get(i).includes(production.sort()));
  }

  private static List<Object> pieces(@Nullable Link last) {
    List<Object> pieces = new ArrayList<>();
    for (Link link = last; link != null; link = link.before().best) {
      pieces.addFirst(link.piece());
    }
    return pieces;
  }

  private List<Tree> trees(List<Object> pieces) {
    List<Tree> trees = new ArrayList<>(pieces.size());
    for (Object piece : pieces) {
      Tree tree = piece instanceof Item item ? tree(item) : ((Token) piece).tree();
      if (tree != null) {
        trees.add(tree);
      }
    }
    return trees;
  }

  private Tree make(Item item, List<Object> pieces) {
    List<Tree> trees = trees(pieces);
    return switch (item.rule.action) {
      case PASS -> trees.getFirst();
      case APPLY ->
          new Tree.Applied(Objects.requireNonNull(item.rule.production), trees, place(item));
      case ITEM -> new Tree.Item(trees, place(item));
      case LIST -> new Tree.Sequence(trees, place(item));
      case DOTS ->
          Objects.requireNonNullElse(
              Dots.between(trees.getFirst(), trees.getLast(), place(item)), trees.getFirst());
      case COMPREHENSION -> comprehension(trees.getFirst(), (Token) pieces.getLast(), place(item));
    };
  }

  private Tree comprehension(Tree item, Token bounds, Span place) {
    Matcher text =
        Vocabulary.BOUNDS_TEXT.matcher(source.text()).region(bounds.start(), bounds.end());
    if (!text.matches()) {
      throw new AssertionError("the token was made by this pattern");
    }
    String index = text.group(1);
    String upper = Objects.requireNonNullElse(text.group(3), index);
    return Dots.spread(item, index, "0".equals(text.group(2)) ? 0 : 1, upper, place);
  }

  private Span place(Item item) {
    return source.span(Math.min(item.origin.offset, item.end), item.end);
  }
}
