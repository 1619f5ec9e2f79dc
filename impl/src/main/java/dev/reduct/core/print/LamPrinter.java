package dev.reduct.core.print;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.display.internal.Marked;
import dev.reduct.stack.Depth;
import java.util.HashSet;
import java.util.Set;

/** Prints pure terms canonically: a binder under d others is {@code xd}. */
public final class LamPrinter {
  private final BoundedText text;
  private final Depth depth = new Depth();
  private final String prefix;
  private int markStart;
  private int markEnd;

  private LamPrinter(String prefix, Runnable poll) {
    this.text = new BoundedText(poll);
    this.prefix = prefix;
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
    LamPrinter printer = new LamPrinter(prefixAvoiding(term.freeNames()), poll);
    printer.write(term, 0);
    return new Marked(printer.text.toString(), printer.markStart, printer.markEnd);
  }

  /** Returns the first of {@code x}, {@code xx}, ... that no free name has before its digits. */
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

  private void write(Term term, int binders) {
    switch (term) {
      case Term.Var variable -> variable(variable, binders);
      case Term.App app -> {
        part(app.function(), binders, bare(app.function()) instanceof Term.Lam);
        text.add(" ");
        part(app.argument(), binders, !(bare(app.argument()) instanceof Term.Var));
      }
      case Term.Lam lam -> {
        text.add("\\").add(prefix).add(binders).add(".");
        part(BinderNode.of(lam.body()).indexedBody(), binders + 1, false);
      }
      case Term.TypeApp app when Highlight.is(app) -> {
        markStart = text.length();
        write(app.function(), binders);
        markEnd = text.length();
      }
      default -> throw new IllegalArgumentException("not a pure term: " + term);
    }
  }

  private static Term bare(Term term) {
    return term instanceof Term.TypeApp highlight ? highlight.function() : term;
  }

  private void variable(Term.Var variable, int binders) {
    TermNode node = TermNode.of(variable);
    if (node.isLocallyClosed()) {
      text.add(variable.name().text());
    } else {
      text.add(prefix).add(binders - node.range());
    }
  }

  private void part(Term term, int binders, boolean wrapped) {
    text.add(wrapped ? "(" : "");
    depth.run(() -> write(term, binders));
    text.add(wrapped ? ")" : "");
  }
}
