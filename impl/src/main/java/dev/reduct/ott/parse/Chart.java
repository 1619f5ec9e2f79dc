package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Vocabulary.Annotation;
import dev.reduct.ott.parse.Vocabulary.Token;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One pass of Earley's recogniser over a phrase. */
final class Chart {
  private static final long WORK_FOR_ANY_PHRASE = 2_000_000;
  private static final long WORK_PER_CHARACTER = 100;
  private static final long BYTES_PER_WORK = 64;

  /** The items that wait at one place for a phrase to start there. */
  static final class Column {
    final int offset;
    final List<Item> waiting = new ArrayList<>(0);

    Column(int offset) {
      this.offset = offset;
    }
  }

  private record Key(Rewrite rule, int dot, Column origin, long edge) {}

  /** A place that has items and has not been passed. */
  private static final class Frontier {
    final Column column;
    final List<Item> items = new ArrayList<>();
    final Map<Key, Item> advanced = new HashMap<>();
    final List<Item> empties = new ArrayList<>(0);
    final BitSet predicted = new BitSet();

    Frontier(int offset) {
      this.column = new Column(offset);
    }
  }

  private final Table table;
  private final Vocabulary vocabulary;
  private final Span phrase;
  private final boolean isSymbolic;
  private final boolean allowsMeta;
  private final TreeMap<Integer, Frontier> ahead = new TreeMap<>();
  private final BitSet kinds = new BitSet();
  private List<Token> tokens = List.of();
  private @Nullable Annotation annotation;
  private Frontier here;

  private long workLeft;

  Chart(Table table, Vocabulary vocabulary, Span phrase, boolean isSymbolic, boolean allowsMeta) {
    this.table = table;
    this.vocabulary = vocabulary;
    this.phrase = phrase;
    this.isSymbolic = isSymbolic;
    this.allowsMeta = allowsMeta;
    this.here = frontierAfter(phrase.start());
    long length = (long) phrase.end() - phrase.start();
    this.workLeft =
        Math.min(WORK_FOR_ANY_PHRASE + WORK_PER_CHARACTER * length, Sizes.HEAP / BYTES_PER_WORK);
  }

  /**
   * Returns the item that holds every reading of the phrase by one of {@code rules}, if any.
   *
   * @param poll runs at each place, and may throw to end the work
   */
  @Nullable Item recognise(BitSet rules, Runnable poll) {
    Rewrite start = new Rewrite(-1, Rewrite.Action.PASS, null);
    start.places.add(new Rewrite.Place(-1, rules));
    Column first = here.column;
    here.items.add(new Item(start, 0, first, 0));
    while (!ahead.isEmpty()) {
      here = Objects.requireNonNull(ahead.pollFirstEntry()).getValue();
      int offset = here.column.offset;
      Rejection.ifInterrupted("parsing", phrase);
      poll.run();
      tokens = vocabulary.tokensAt(phrase, offset, isSymbolic);
      annotation = vocabulary.annotationAt(phrase, offset);
      kinds.clear();
      tokens.forEach(token -> kinds.set(token.kind()));
      process();
    }
    return here.column.offset == phrase.end()
        ? here.advanced.get(new Key(start, 1, first, 0))
        : null;
  }

  /** Returns how far the phrase could be read. */
  int reached() {
    return here.column.offset;
  }

  /** Returns the kinds of token that could have come there, after a failure. */
  BitSet expected() {
    kinds.set(0, Short.MAX_VALUE);
    tokens = List.of();
    here.predicted.clear();
    here.column.waiting.clear();
    process();
    BitSet expected = new BitSet();
    for (Item item : here.items) {
      if (item.isComplete() ? item.rule.number < 0 : item.next().isToken()) {
        expected.set(item.isComplete() ? Vocabulary.END : item.next().token());
      }
    }
    return expected;
  }

  private void process() {
    for (int i = 0; i < here.items.size(); i++) {
      Item item = here.items.get(i);
      if (item.isComplete()) {
        complete(item);
      } else if (item.next().isToken()) {
        scan(item);
      } else {
        predict(item);
      }
    }
  }

  private void scan(Item item) {
    for (Token token : tokens) {
      if (token.kind() == item.next().token()) {
        advance(item, token, 0, token.end(), frontierAfter(token.end()));
      }
    }
  }

  private void predict(Item item) {
    here.column.waiting.add(item);
    BitSet allowed = item.next().rules();
    for (int n = allowed.nextSetBit(0); n >= 0; n = allowed.nextSetBit(n + 1)) {
      if (!here.predicted.get(n)) {
        here.predicted.set(n);
        start(table.rules.get(n));
      }
    }
    for (int i = 0; i < here.empties.size(); i++) {
      offer(item, here.empties.get(i));
    }
  }

  private void start(Rewrite rule) {
    if (rule.isMeta() && !allowsMeta) {
      return;
    }
    if (annotation != null || rule.isNullable || rule.first.intersects(kinds)) {
      add(new Item(rule, 0, here.column, 0), here.column.offset, here);
    }
    if (annotation != null) {
      Production named = annotation.production();
      if (named == null
          || table.ruleOf(named) == null
          || (rule.production != null && rule.production.principal() == named.principal())) {
        add(new Item(rule, 0, here.column, 0), annotation.end(), frontierAfter(annotation.end()));
      }
    }
  }

  private void complete(Item item) {
    BitSet follow = item.rule.isOpen ? item.rule.followWhenOpen : item.rule.follow;
    if (item.rule.number < 0 || (annotation == null && !follow.intersects(kinds))) {
      return;
    }
    if (item.origin == here.column) {
      here.empties.add(item);
    }
    List<Item> waiting = item.origin.waiting;
    for (int i = 0, size = waiting.size(); i < size; i++) {
      offer(waiting.get(i), item);
    }
  }

  private void offer(Item parent, Item child) {
    Rewrite rule = parent.rule;
    if (parent.next().rules().get(child.rule.number)
        && (parent.dot > 0
            || (child.edge & rule.refusedEdges) == 0
            || rule.settled.get(child.rule.number))) {
      advance(
          parent,
          child,
          child.edge,
          child.origin == here.column && parent.dot > 0 ? parent.end : child.end,
          here);
    }
  }

  private void advance(Item before, Object piece, long edgeOfPiece, int end, Frontier to) {
    Rewrite rule = before.rule;
    boolean isLast = before.dot + 1 == rule.places.size() && rule.number >= 0;
    Key key = new Key(rule, before.dot + 1, before.origin, isLast ? rule.edge | edgeOfPiece : 0);
    Item item = to.advanced.get(key);
    if (item == null) {
      item = new Item(rule, key.dot, key.origin, key.edge);
      to.advanced.put(key, item);
      add(item, end, to);
    }
    spend();
    item.links = new Item.Link(before, piece, item.links);
  }

  private void add(Item item, int end, Frontier to) {
    spend();
    item.end = end;
    to.items.add(item);
  }

  private void spend() {
    if (--workLeft < 0) {
      Span start = phrase.source().span(phrase.start(), Math.min(phrase.end(), phrase.start() + 1));
      throw new Rejection(
          Report.of(Sizes.TOO_LARGE, start, "this phrase is too large or too ambiguous to parse")
              .withHelp("add parentheses, or priorities under `parsing`"));
    }
  }

  /** Returns the frontier at the next token. A line that starts with {@code %} is a comment. */
  private Frontier frontierAfter(int offset) {
    String text = phrase.source().text();
    int at = offset;
    boolean startsLine = false;
    boolean isComment = false;
    for (; at < phrase.end(); at++) {
      char c = text.charAt(at);
      isComment = c != '\n' && c != '\r' && (isComment || (startsLine && c == '%'));
      startsLine |= c == '\n' || c == '\r';
      if (!isComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\uFEFF') {
        break;
      }
    }
    return ahead.computeIfAbsent(at, Frontier::new);
  }
}
