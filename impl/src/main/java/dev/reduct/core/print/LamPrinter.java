package dev.reduct.core.print;

import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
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

/** Prints pure terms canonically: a binder under d others is {@code xd}. */
public final class LamPrinter {
  private enum Level implements Precedence {
    LAMBDA,
    APPLICATION
  }

  private final String prefix;
  private final Pen pen;

  private LamPrinter(String prefix, Style style) {
    this.prefix = prefix;
    this.pen = style.pen(term -> form((Term) term));
  }

  /** Returns the text of a term made of variables, lambdas and applications. */
  public static String print(Term term, Runnable poll) {
    return printMarked(term, poll).text();
  }

  /**
   * Returns a text that any blank may break. A line break could end a term, so one that is longer
   * than {@code width} stands in parentheses.
   */
  public static String print(Term term, int width, Runnable poll) {
    String text = print(term, poll);
    return text.length() <= width ? text : "(" + text.replace(".", ". ") + ")";
  }

  /** Does as {@link #print(Term, Runnable)}, and tells where the {@link Highlight} is. */
  static Marked printMarked(Term term, Runnable poll) {
    Style style = Style.LIBRARY.watchedBy(poll);
    Pen pen = new LamPrinter(prefixAvoiding(term.freeNames()), style).pen.write(term);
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
      case Term.Var it -> TermNode.of(it).isLocallyClosed() ? seq(it.name().text()) : variable(it);
      case Term.App it -> Level.APPLICATION.infix(it.function(), " ", it.argument());
      case Term.Lam it -> open("\\", binder(Symbol.fixed(prefix + pen.binders()), ".", it.body()));
      case Term.TypeApp it when Highlight.is(it) -> highlighted(it.function(), form(it.function()));
      default -> throw new IllegalArgumentException("not a pure term: " + term);
    };
  }
}
