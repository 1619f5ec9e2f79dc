package dev.reduct.print.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.display.internal.Marked;
import dev.reduct.print.Doc;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@linkplain Doc docs} as one line of text, in which a name has one spelling throughout.
 *
 * <p>A pen serves one text: {@link #write} it, and then ask for it once. Past its capacity the pen
 * is full, and looks no further into the syntax.
 */
public sealed class Pen permits UserPen {
  /** A decimal digit holds fewer bits than this. */
  public static final int BITS_PER_DIGIT = 4;

  private final Function<Object, Doc> notation;
  final Draft draft;
  final Depth depth = new Depth();

  /** The binders that indices refer to, innermost last. */
  private final List<Symbol> scope = new ArrayList<>();

  private Runnable poll = () -> {};
  private int formsPerPoll = Integer.MAX_VALUE;
  private int formsSincePoll;

  /** The nodes from the root down to the one to highlight, and how many of them have been met. */
  private List<?> path = List.of();

  private int reached;
  private int nesting;

  /**
   * Makes a pen for at most {@code capacity} characters, and fewer in a small heap.
   *
   * @param notation gives the outermost form of some syntax, with its parts as they are
   */
  public Pen(Function<Object, Doc> notation, Naming naming, int capacity) {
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
    write(piece, Sketch.OPEN);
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
    int[] marks = Arrays.stream(draft.marks()).map(at -> Math.min(at, text.length())).toArray();
    return Option.when(marks.length > 0, () -> new Marked(text, marks[0], marks[1]));
  }

  // The commonest pieces come first: a test for a class is cheaper than one for an interface.
  final void write(Object piece, int wanted) {
    if (piece instanceof String text) {
      text(text);
    } else if (piece instanceof Sketch.Operand it && it.piece() instanceof Node node) {
      descend(node, Math.max(wanted, it.wanted()));
    } else if (piece instanceof Symbol binder) {
      draft.declare(binder);
    } else if (!(piece instanceof Node) && piece instanceof Sketch doc) {
      draw(doc, wanted);
    } else {
      descend(piece, wanted);
    }
  }

  void text(String text) {
    draft.text(text);
  }

  void draw(Doc doc, int wanted) {
    switch ((Sketch) doc) {
      case Sketch.Group it -> group(it.pieces(), it.level() < wanted);
      case Sketch.Operand it -> write(it.piece(), Math.max(wanted, it.wanted()));
      case Sketch.Occurrence it -> variable(it.variable());
      case Sketch.Scope it -> scope(it.binders(), it.body(), wanted);
      case Sketch.Constant it -> draft.constant(it.word());
      case Sketch.Literal it -> draft.text(it.text());
      case Sketch.Numeral it -> numeral(it.value());
      case Sketch.Separated<?> it -> separated(it);
      case Sketch.Deferred it -> descend(it, wanted);
      case Sketch.Use it -> draft.use(it.name());
      case Sketch.Named it -> named(it, wanted);
      case Sketch.Opening it -> draw(it.opened(name -> false), wanted);
      case Sketch.Assumed it -> draft.assume(it.binder(), it.name());
      case Sketch.Highlighted it -> {
        draft.mark();
        write(it.piece(), wanted);
        draft.mark();
      }
    }
  }

  /** Writes syntax, or a deferred doc. All recursion without a bound passes through here. */
  void descend(Object syntax, int wanted) {
    if (isFull()) {
      return;
    }
    if (++formsSincePoll == formsPerPoll) {
      formsSincePoll = 0;
      poll.run();
    }
    Doc form = syntax instanceof Sketch.Deferred it ? it.doc().get() : notation.apply(syntax);
    boolean isOnPath = reached < path.size() && reached == nesting && path.get(reached) == syntax;
    if (isOnPath) {
      reached++;
    }
    Doc shown = isOnPath && reached == path.size() ? Sketch.highlighted(form, form) : form;
    // Variables are common, and have no parts to make room for.
    if (shown instanceof Sketch.Occurrence it) {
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
      write(piece, Sketch.OPEN);
    }
    if (isWrapped) {
      draft.text(")");
    }
  }

  <T> void separated(Sketch.Separated<T> list) {
    String separator = "";
    for (T item : list.items()) {
      if (isFull()) {
        return;
      }
      text(separator);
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

  private void named(Sketch.Named scope, int wanted) {
    List<@Nullable Symbol> hidden = new ArrayList<>();
    for (int i = 0; i < scope.names().size(); i++) {
      hidden.add(draft.refer(scope.names().get(i), scope.binders().get(i)));
    }
    scope(scope.binders(), scope.body(), wanted);
    for (int i = 0; i < hidden.size(); i++) {
      draft.refer(scope.names().get(i), hidden.get(i));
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
