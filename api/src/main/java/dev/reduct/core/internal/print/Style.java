package dev.reduct.core.internal.print;

import dev.reduct.core.Printer;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.markup.LineBreaker;
import dev.reduct.naming.Naming;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.function.Predicate;

/**
 * The choices of the printer, and the way in: {@code Style.commandLine(names).result(value)}. A
 * {@link Line} prints several things under the same names.
 *
 * <p>A text longer than the capacity is a {@link Rejection} of the kind {@code too-large}, without
 * a place, unless the style is abridged.
 */
public final class Style implements Printer {
  /** The limit on one printed result. */
  public static final int MOST_CHARACTERS = Sizes.TEXT;

  /** Parses back, with few parentheses and the user's own names. */
  public static final Style LIBRARY =
      new Style(Dialect.LIBRARY, Naming.SPARING, false, MOST_CHARACTERS, false);

  private enum Dialect {
    LIBRARY,
    COMMAND_LINE,
    TRACE
  }

  private final Dialect dialect;
  final Naming naming;
  private final boolean unicode;
  final int capacity;
  final boolean abridged;
  private final int width;

  private final Runnable poll;

  private Style(Dialect dialect, Naming naming, boolean unicode, int capacity, boolean abridged) {
    this(
        dialect,
        naming,
        unicode,
        capacity,
        abridged,
        Integer.MAX_VALUE,
        abridged ? () -> {} : Style::heedInterrupt);
  }

  private Style(
      Dialect dialect,
      Naming naming,
      boolean unicode,
      int capacity,
      boolean abridged,
      int width,
      Runnable poll) {
    this.poll = poll;
    this.width = width;
    this.dialect = dialect;
    this.naming = naming;
    this.unicode = unicode;
    this.capacity = capacity;
    this.abridged = abridged;
  }

  /** Returns the style of the TAPL checkers, given the names that earlier commands introduced. */
  public static Style commandLine(Predicate<String> earlierNames) {
    Naming naming = Naming.distinctFrom(earlierNames);
    return new Style(Dialect.COMMAND_LINE, naming, false, MOST_CHARACTERS, false);
  }

  /** Returns the rejection of a text that is over the limit. */
  public static Rejection tooLarge() {
    return new Rejection(
        Report.of(
            "too-large",
            null,
            "the result is too large to print: over 256 MB, or too much for the heap"));
  }

  /** Returns this style for trace lines: TAPL's parentheses, but {@code (t; u)} as it is. */
  public Style forTraces() {
    return new Style(Dialect.TRACE, naming, unicode, capacity, abridged, Integer.MAX_VALUE, poll);
  }

  /** Returns what runs now and then while a long text is written, and may end that by throwing. */
  public Runnable poll() {
    return poll;
  }

  /** Returns this style with {@code other} in place of the look at the interrupt flag. */
  public Style watchedBy(Runnable other) {
    return new Style(dialect, naming, unicode, capacity, abridged, width, other);
  }

  private static void heedInterrupt() {
    Rejection.ifInterrupted("printing", null);
  }

  /** Returns this style, stopping with {@code ...} after so many characters. */
  public Style abridgedTo(int characters) {
    return new Style(dialect, naming, unicode, characters, true);
  }

  @Override
  public Style withUnicode() {
    return new Style(dialect, naming, true, capacity, abridged, width, poll);
  }

  @Override
  public Style withWidth(int columns) {
    if (columns < 1) {
      throw new IllegalArgumentException("a width must be positive, but is " + columns);
    }
    return new Style(dialect, naming, unicode, capacity, abridged, columns, poll);
  }

  public String term(Term term) {
    return new Line(this).term(term).finish();
  }

  /** Returns the text of a command's result, which is wrapped unless it is atomic. */
  public String result(Term term) {
    return new Line(this).result(term).finish();
  }

  public String type(Type type) {
    return new Line(this).type(type).finish();
  }

  @Override
  public String print(Term term) {
    return Rejection.caught(() -> LineBreaker.fit(term(term), width))
        .getOrElseThrow(Diagnostics::toException);
  }

  @Override
  public String print(Type type) {
    return Rejection.caught(() -> LineBreaker.fit(type(type), width))
        .getOrElseThrow(Diagnostics::toException);
  }

  /** Tells whether parentheses and literals are TAPL's, and not just what parses back. */
  boolean followsTapl() {
    return dialect != Dialect.LIBRARY;
  }

  boolean expandsSequences() {
    return dialect == Dialect.COMMAND_LINE;
  }

  boolean isUnicode() {
    return unicode;
  }

  String spell(String ascii, String symbol) {
    return unicode ? symbol : ascii;
  }
}
