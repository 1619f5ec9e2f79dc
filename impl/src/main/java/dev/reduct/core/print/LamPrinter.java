package dev.reduct.core.print;

import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
import static dev.reduct.print.internal.Sketch.constant;
import static dev.reduct.print.internal.Sketch.highlighted;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.internal.print.Style;
import dev.reduct.display.internal.Marked;
import dev.reduct.print.Doc;
import dev.reduct.print.Precedence;
import dev.reduct.print.internal.Pen;
import dev.reduct.print.internal.Symbol;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints pure terms, and the {@code let}s by which a trace shows thunks. */
public final class LamPrinter {
  private enum Level implements Precedence {
    LAMBDA,
    APPLICATION
  }

  /**
   * How terms are printed.
   *
   * @param printsNames if not, the text is canonical: a binder under d others is {@code xd}
   * @param width that of a display which breaks longer lines
   */
  public record Options(boolean printsNames, int width, Runnable poll) {}

  /** Absent if the names are kept. */
  private final @Nullable String prefix;

  private final Pen pen;

  private LamPrinter(@Nullable String prefix, Style style) {
    this.prefix = prefix;
    this.pen = style.pen(term -> form((Term) term));
  }

  /**
   * Returns a text that any blank may break. A line break could end a term, so one that is too wide
   * stands in parentheses.
   */
  public static String print(Term term, Options options) {
    String text = printMarked(term, options).text();
    return text.length() <= options.width ? text : "(" + text.replace(".", ". ") + ")";
  }

  /** Returns the text on one line, and tells where the {@link Highlight} is. */
  static Marked printMarked(Term term, Options options) {
    Style style = Style.LIBRARY.watchedBy(options.poll);
    String prefix = options.printsNames ? null : prefixAvoiding(term.freeNames());
    Pen pen = new LamPrinter(prefix, style).pen.write(term);
    String text = style.finish(pen);
    return pen.highlightIn(text).getOrElse(new Marked(text, 0, 0));
  }

  /** Returns the first of {@code x}, {@code xx}, ... that, with digits added, is no free name. */
  private static String prefixAvoiding(Set<Name<?>> free) {
    Set<String> taken = new HashSet<>();
    for (Name<?> name : free) {
      String text = name.text();
      int end = text.length();
      while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
        end--;
      }
      if (end < text.length()) {
        taken.add(text.substring(0, end));
      }
    }
    String prefix = "x";
    while (taken.contains(prefix)) {
      prefix += "x";
    }
    return prefix;
  }

  private Doc form(Term term) {
    return switch (term) {
      case Term.Var it ->
          prefix != null && TermNode.of(it).isLocallyClosed()
              ? constant(it.name().text())
              : variable(it);
      case Term.App it -> Level.APPLICATION.infix(it.function(), " ", it.argument());
      case Term.Lam it -> open("\\", binder(parameter(it), ".", it.body()));
      case Term.Let it ->
          open("let ", binder(thunk(it), seq(" = ", it.subject(), " in "), it.body()));
      case Term.TypeApp it when Highlight.is(it) -> highlighted(it.function(), form(it.function()));
      case Term.Global hole -> seq(hole.name());
      default -> throw new IllegalArgumentException("not a pure term: " + term);
    };
  }

  private Symbol parameter(Term.Lam lam) {
    return prefix == null ? Symbol.like(lam.body().hint()) : Symbol.fixed(prefix + pen.binders());
  }

  private static Symbol thunk(Term.Let let) {
    return Symbol.like(let.body().hint());
  }
}
