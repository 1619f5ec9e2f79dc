package dev.reduct.core.internal.print;

import dev.reduct.binding.Name;
import dev.reduct.core.Pattern;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.display.internal.Marked;
import dev.reduct.naming.Draft;
import dev.reduct.naming.Symbol;
import java.util.List;

/**
 * One line of output, in which a name has one spelling throughout. A judgment is:
 *
 * {@snippet :
 * new Line(style).bind(x).text(":").type(s).text(" |- ").term(t).text(" : ").type(u).finish()
 * }
 */
public final class Line {
  private final Style style;
  private final Draft draft;
  private final TypeWriter types;
  private final TermWriter terms;

  public Line(Style style) {
    this.style = style;
    this.draft = new Draft(style.naming, style.capacity);
    Pen pen = new Pen(style, draft);
    this.types = new TypeWriter(pen);
    this.terms = new TermWriter(pen, types);
  }

  public Line text(String text) {
    draft.text(text);
    return this;
  }

  public Line term(Term term) {
    terms.write(term, Level.TERM);
    return this;
  }

  /** Writes a command's result, which is wrapped unless it is atomic. */
  public Line result(Term term) {
    terms.write(term, Level.ATOM);
    return this;
  }

  public Line type(Type type) {
    types.write(type);
    return this;
  }

  /** Writes a pattern, with {@code _} for each variable. */
  public Line pattern(Pattern pattern) {
    terms.writePattern(pattern);
    return this;
  }

  public Line arm(Term.Arm arm) {
    terms.writeArm(arm, true);
    return this;
  }

  /** Writes a store as {@code #0 = 5, #1 = <loc #0>}. */
  public Line store(Store store) {
    String separator = "";
    for (Term.Loc location : store.locations()) {
      text(separator + "#" + location.index() + " = ").term(store.get(location).get());
      separator = ", ";
    }
    return this;
  }

  /** Writes {@code name} as a binder of a context, whose scope is the rest of the line. */
  public Line bind(Name<?> name) {
    return bind(name, binderFor(name));
  }

  /** Does as {@link #bind}, for the variable of a plain {@code let}, which may hide others. */
  public Line bindLet(Name<?> name) {
    return bind(name, binderFor(name).hidingFreely());
  }

  /** Returns the text. Call this once. */
  public String finish() {
    if (draft.isFull() && !style.abridged) {
      throw Style.tooLarge();
    }
    String text = draft.finish();
    if (!draft.isFull()) {
      return text;
    }
    if (!style.abridged) {
      throw Style.tooLarge();
    }
    return text + "...";
  }

  /** Does as {@link #finish}, and tells where the {@link Highlight} is. */
  public Marked finishMarked() {
    String text = finish();
    List<Integer> marks = draft.marks();
    return marks.size() < 2
        ? Marked.plain(text)
        : new Marked(
            text, Math.min(marks.get(0), text.length()), Math.min(marks.get(1), text.length()));
  }

  private Symbol binderFor(Name<?> name) {
    String hint = name.text();
    return draft.binder(
        name.sort() == Type.class ? Lexemes.typeName(hint) : Lexemes.termName(hint));
  }

  private Line bind(Name<?> name, Symbol binder) {
    draft.declare(binder);
    draft.enter(binder, name);
    return this;
  }
}
