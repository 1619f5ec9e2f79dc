package dev.reduct.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.display.internal.Marked;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@linkplain Doc docs} as one line of text, in which a name has one spelling throughout.
 *
 * <p>A pen serves one text: {@link #write} it, and then ask for it once. Past its capacity the pen
 * is full, and looks no further into the syntax.
 */
public final class Pen {
  /** A decimal digit holds fewer bits than this. */
  public static final int BITS_PER_DIGIT = 4;

  private final Notation notation;
  private final Draft draft;
  private final Depth depth = new Depth();

  /** The binders that indices refer to, innermost last. */
  private final List<Symbol> scope = new ArrayList<>();

  private Runnable poll = () -> {};
  private int formsPerPoll = Integer.MAX_VALUE;
  private int formsSincePoll;

  /** The nodes from the root down to the one to highlight, and how many of them have been met. */
  private List<?> path = List.of();

  private int reached;
  private int nesting;

  /** Makes a pen for at most {@code capacity} characters, and fewer in a small heap. */
  public Pen(Notation notation, Naming naming, int capacity) {
    this.notation = notation;
    this.draft = new Draft(naming, capacity);
  }

  /** Runs {@code watcher} once in so many forms. It may end the writing by throwing. */
  public Pen watchedBy(Runnable watcher, int forms) {
    this.poll = watcher;
    this.formsPerPoll = forms;
    return this;
  }

  /** Highlights the last of {@code nodes}. A node may be shared, so all above it are given too. */
  public Pen highlighting(List<?> nodes) {
    this.path = nodes;
    return this;
  }

  public Pen write(Object piece) {
    write(piece, Doc.OPEN);
    return this;
  }

  /** Returns how many binders are around the place that the pen has reached. */
  public int binders() {
    return scope.size();
  }

  public boolean isFull() {
    return draft.isFull();
  }

  /** Returns the text, unless it is too long. */
  public Option<String> whole() {
    // Finishing adds primes, which may fill a draft that was not full before.
    return isFull() ? Option.none() : Option.some(draft.finish()).filter(text -> !isFull());
  }

  /** Returns as much of the text as fits. */
  public String cut() {
    return draft.finish();
  }

  /** Returns as much of the text as fits, and three dots if that is not all. */
  public String abridged() {
    String text = cut();
    return isFull() ? text + "..." : text;
  }

  /** Returns where the highlight is in {@code text}, which this pen has finished. */
  public Option<Marked> highlightIn(String text) {
    List<Integer> marks = draft.marks().stream().map(at -> Math.min(at, text.length())).toList();
    return Option.when(!marks.isEmpty(), () -> new Marked(text, marks.get(0), marks.get(1)));
  }

  // The commonest pieces come first: a test for a class is cheaper than one for an interface.
  private void write(Object piece, int wanted) {
    if (piece instanceof String text) {
      draft.text(text);
    } else if (piece instanceof Doc.Operand it && it.piece() instanceof Node node) {
      descend(node, it.wanted());
    } else if (piece instanceof Symbol binder) {
      draft.declare(binder);
    } else if (!(piece instanceof Node) && piece instanceof Doc doc) {
      draw(doc, wanted);
    } else {
      descend(piece, wanted);
    }
  }

  private void draw(Doc doc, int wanted) {
    switch (doc) {
      case Doc.Group it -> group(it.pieces(), it.level() < wanted);
      case Doc.Operand it -> write(it.piece(), it.wanted());
      case Doc.Occurrence it -> variable(it.variable());
      case Doc.Scope it -> scope(it.binders(), it.body(), wanted);
      case Doc.Constant it -> draft.constant(it.word());
      case Doc.Literal it -> draft.text(it.text());
      case Doc.Numeral it -> numeral(it.value());
      case Doc.Separated<?> it -> separated(it);
      case Doc.Deferred it -> descend(it, wanted);
      case Doc.Free it -> draft.use(it.name());
      case Doc.Assumed it -> draft.assume(it.binder(), it.name());
      case Doc.Highlighted it -> {
        draft.mark();
        write(it.piece());
        draft.mark();
      }
    }
  }

  /** Writes syntax, or a deferred doc. All recursion without a bound passes through here. */
  private void descend(Object syntax, int wanted) {
    if (isFull()) {
      return;
    }
    if (++formsSincePoll == formsPerPoll) {
      formsSincePoll = 0;
      poll.run();
    }
    Doc form = syntax instanceof Doc.Deferred it ? it.doc().get() : notation.formOf(syntax);
    boolean isOnPath = reached < path.size() && reached == nesting && path.get(reached) == syntax;
    if (isOnPath) {
      reached++;
    }
    Doc shown = isOnPath && reached == path.size() ? Doc.highlighted(form, form) : form;
    // Variables are common, and have no parts to make room for.
    if (shown instanceof Doc.Occurrence it) {
      variable(it.variable());
      return;
    }
    nesting++;
    depth.descend(() -> drawn(shown, wanted));
    nesting--;
  }

  private Pen drawn(Doc doc, int wanted) {
    draw(doc, wanted);
    return this;
  }

  private void group(Object[] pieces, boolean isWrapped) {
    if (isWrapped) {
      draft.text("(");
    }
    for (Object piece : pieces) {
      write(piece, Doc.OPEN);
    }
    if (isWrapped) {
      draft.text(")");
    }
  }

  private <T> void separated(Doc.Separated<T> list) {
    String separator = "";
    for (T item : list.items()) {
      if (isFull()) {
        return;
      }
      draft.text(separator);
      write(list.piece().apply(item));
      separator = list.separator();
    }
  }

  private void scope(List<Symbol> binders, Object body, int wanted) {
    for (int i = 0; i < binders.size(); i++) {
      Symbol binder = binders.get(i);
      draft.enter(binder);
      if (binder.hasIndex) {
        scope.add(binder);
      }
    }
    write(body, wanted);
    for (int i = binders.size() - 1; i >= 0; i--) {
      draft.leave(binders.get(i));
      if (binders.get(i).hasIndex) {
        scope.removeLast();
      }
    }
  }

  private void variable(Node variable) {
    int index = variable.range() - 1;
    if (index < 0) {
      draft.use(((Occurrence) variable).name());
    } else if (index < scope.size()) {
      draft.use(scope.get(scope.size() - 1 - index));
    } else {
      draft.text("<index " + (index - scope.size()) + ">");
    }
  }

  /** Working out the digits can take minutes, so that is not begun if they cannot fit. */
  private void numeral(BigInteger n) {
    if (draft.makeRoom(n.bitLength() / BITS_PER_DIGIT)) {
      draft.text(n.toString());
    }
  }
}
