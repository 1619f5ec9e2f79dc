package dev.reduct.core.internal.print;

import dev.reduct.binding.Name;
import dev.reduct.core.Pattern;
import dev.reduct.core.Printer;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.display.internal.Marked;
import dev.reduct.markup.LineBreaker;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Naming;
import dev.reduct.print.internal.Pen;
import dev.reduct.print.internal.Sketch;
import dev.reduct.print.internal.Symbol;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The core's printer and its options: {@code Style.commandLine(names).text(t, " : ", type)}.
 *
 * <p>A text longer than the capacity is a {@link Rejection} of the kind {@code too-large}, without
 * a place, unless the style is abridged.
 */
public final class Style implements Printer {
  private static final int FORMS_PER_POLL = 1 << 12;
  private static final int ONE_LINE = Integer.MAX_VALUE;

  /** Parses back, with few parentheses and the user's own names. */
  public static final Style LIBRARY = of(Dialect.LIBRARY, Naming.SPARING);

  /** The same, but cut short where that would reject the text. */
  public static final Style TO_STRING = LIBRARY.abridgedTo(Sizes.TEXT);

  private enum Dialect {
    LIBRARY,
    EXPLICIT,
    COMMAND_LINE,
    TRACE
  }

  private final Dialect dialect;
  private final Naming naming;
  private final boolean unicode;
  private final int capacity;
  private final boolean abridged;
  private final int width;
  private final Runnable poll;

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
    return of(Dialect.COMMAND_LINE, Naming.distinctFrom(earlierNames));
  }

  private static Style of(Dialect dialect, Naming naming) {
    Runnable heedInterrupt = () -> Rejection.ifInterrupted("printing", null);
    return new Style(dialect, naming, false, Sizes.TEXT, false, ONE_LINE, heedInterrupt);
  }

  /** Returns this style for trace lines: TAPL's parentheses, but {@code (t; u)} as it is. */
  public Style forTraces() {
    return new Style(Dialect.TRACE, naming, unicode, capacity, abridged, ONE_LINE, poll);
  }

  /** Returns what runs now and then while a long text is written, and may end that by throwing. */
  public Runnable poll() {
    return poll;
  }

  /** Returns this style, polling {@code other} and not the interrupt flag. */
  public Style watchedBy(Runnable other) {
    return new Style(dialect, naming, unicode, capacity, abridged, width, other);
  }

  /** Returns this style, stopping with {@code ...} after so many characters. */
  public Style abridgedTo(int characters) {
    return new Style(dialect, naming, unicode, characters, true, ONE_LINE, () -> {});
  }

  @Override
  public Style explicit() {
    return new Style(Dialect.EXPLICIT, naming, unicode, capacity, abridged, width, poll);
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

  @Override
  public String print(Term term) {
    return fitted(term);
  }

  @Override
  public String print(Type type) {
    return fitted(type);
  }

  /** Returns the pieces of a {@link Doc} as one line, in which a name has one spelling. */
  public String text(Object... pieces) {
    return finish(pen(this::form).write(Doc.seq(pieces)));
  }

  /** Returns the text of a term, and where its {@link Highlight} is. */
  public Marked marked(Term term) {
    Pen pen = pen(this::form).write(term);
    String text = finish(pen);
    return pen.highlightIn(text).getOrElse(Marked.plain(text));
  }

  /** Returns a variable of a context. That of a plain {@code let} may hide other names. */
  public static Doc assumed(Name<?> name, boolean isOfLet) {
    String hint = name.text();
    Symbol x =
        Symbol.like(name.sort() == Type.class ? Lexemes.typeName(hint) : Lexemes.termName(hint));
    return new Sketch.Assumed(isOfLet ? x.hidingFreely() : x, name);
  }

  /** Returns a pen with the limits of this style, for any notation. */
  public Pen pen(Function<Object, Doc> notation) {
    return new Pen(notation, naming, capacity).watchedBy(poll, FORMS_PER_POLL);
  }

  /** Returns what a {@link #pen} has written. */
  public String finish(Pen pen) {
    return abridged ? pen.abridged() : pen.whole().getOrElseThrow(Sizes::textTooLarge);
  }

  private String fitted(Object syntax) {
    return Rejection.orThrow(() -> LineBreaker.fit(text(syntax), width));
  }

  private Doc form(Object syntax) {
    return switch (syntax) {
      case Term it -> new TermWriter(this).form(it);
      case Type it -> new TypeWriter(this).form(it);
      case Pattern it -> new TermWriter(this).pattern(it, () -> "_");
      case Term.Arm it -> new TermWriter(this).arm(it, /* isLast= */ true);
      default -> throw new IllegalArgumentException("no syntax: " + syntax.getClass());
    };
  }

  /** Tells whether parentheses and literals are TAPL's, and not just what parses back. */
  boolean followsTapl() {
    return dialect == Dialect.COMMAND_LINE || dialect == Dialect.TRACE;
  }

  boolean isExplicit() {
    return dialect == Dialect.EXPLICIT;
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
