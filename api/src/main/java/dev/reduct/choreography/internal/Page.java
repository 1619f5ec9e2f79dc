package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Part;
import dev.reduct.display.internal.Marked;
import dev.reduct.naming.Draft;
import dev.reduct.naming.Naming;
import dev.reduct.naming.Symbol;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One text in the making, with the binders around the place that its writers have reached. */
public final class Page {
  /** The most characters in one printed result. */
  private static final int CAPACITY = Sizes.TEXT;

  private static final int ABRIDGED = 16 << 20;

  /** No digit takes more. */
  private static final int BITS_PER_DIGIT = 4;

  private final Draft draft;
  private final Depth depth = new Depth();
  private final List<Symbol> scope = new ArrayList<>();
  private final Map<Name<?>, String> introduced = new HashMap<>();
  private final Usage usage = new Usage();

  private final Spotlight spotlight;
  private final Runnable tick;

  private Page(Object syntax, int capacity) {
    this(syntax, capacity, List.of(), () -> {});
  }

  private Page(Object syntax, int capacity, List<Node> highlighted, Runnable tick) {
    this.tick = tick;
    // The names in a network program differ from all around them; elsewhere, they only avoid
    // capture.
    Naming naming =
        syntax instanceof Behaviour ? Naming.distinctFrom(name -> false) : Naming.SPARING;
    this.draft = new Draft(naming, capacity);
    this.spotlight = new Spotlight(highlighted, draft);
    switch (syntax) {
      case Local it -> new LocalWriter(this, true, Map.of()).write(it);
      case Choreography it -> new ChoreographyWriter(this, it).writeWithDeclarations(it);
      case Behaviour it -> new BehaviourWriter(this).write(it);
      case Part it -> new PartWriter(this).write(it);
      case LocalType it -> new TypeWriter(this).write(it);
      case ChoreographyType it -> new TypeWriter(this).write(it);
      case BehaviourType it -> new TypeWriter(this).write(it);
      case Typing it -> it.writeOn(this);
      default -> text("...");
    }
  }

  /** Returns the whole text of {@code syntax}, unless it is too large. {@code tick} may throw. */
  public static Option<String> whole(Object syntax, Runnable tick) {
    Draft draft = new Page(syntax, CAPACITY, List.of(), tick).draft;
    if (draft.isFull()) {
      return Option.none();
    }
    String text = draft.finish();
    return Option.when(!draft.isFull(), text);
  }

  /** Returns the text of {@code syntax}, cut short after so many characters. */
  public static String abridged(Object syntax, int characters) {
    Draft draft = new Page(syntax, characters).draft;
    String text = draft.finish();
    return draft.isFull() ? text + "..." : text;
  }

  /** Returns the text of the first of {@code way}, and where the last is; each holds the next. */
  public static Marked marked(List<Node> way) {
    Draft draft = new Page(way.getFirst(), ABRIDGED, way, () -> {}).draft;
    String text = draft.finish();
    List<Integer> marks = draft.marks();
    return draft.isFull() || marks.isEmpty()
        ? Marked.plain(text)
        : new Marked(text, marks.getFirst(), marks.getLast());
  }

  static String abridged(Object syntax) {
    return abridged(syntax, ABRIDGED);
  }

  Page text(Object text) {
    draft.text(text.toString());
    return this;
  }

  /** Working out the digits can take minutes, so that is not begun if they cannot fit. */
  void numeral(BigInteger n) {
    if (draft.makeRoom(n.bitLength() / BITS_PER_DIGIT)) {
      text(n);
    }
  }

  /** Writes a word that no binder may capture. */
  void constant(String word) {
    draft.constant(word);
  }

  boolean isFull() {
    return draft.isFull();
  }

  /** Writes a part, in parentheses if it {@code needsThem}. All recursion passes through here. */
  void part(boolean needsThem, Runnable writing) {
    if (!draft.isFull()) {
      text(needsThem ? "(" : "");
      tick.run();
      depth.run(writing);
      text(needsThem ? ")" : "");
    }
  }

  /** Does as {@link #part}, for a term, which may be the one to highlight. */
  void term(Object term, boolean needsThem, Runnable writing) {
    part(needsThem, () -> spotlight.write(term, writing));
  }

  /** Writes a free variable as {@code spelling}, here and wherever it is used. */
  void introduce(Name<?> name, String spelling) {
    introduced.put(name, spelling);
    draft.constant(spelling);
  }

  void variable(Variable<?> variable) {
    int range = ((Node) variable).range();
    String spelling = range == 0 ? introduced.get(variable.name()) : null;
    if (spelling != null) {
      draft.constant(spelling);
    } else if (range == 0) {
      draft.use(variable.name());
    } else {
      draft.use(scope.get(scope.size() - range));
    }
  }

  boolean isUsed(Binder<?, ?> binder) {
    return usage.isUsed(binder);
  }

  /** Writes the variable of a binder, or {@code _} if it is unused, and returns it. */
  Symbol declare(Binder<?, ?> binder) {
    Symbol symbol = draft.binder(Spelling.nameLike(binder.hint()));
    if (isUsed(binder)) {
      draft.declare(symbol);
    } else {
      text("_");
    }
    return symbol;
  }

  /** Writes the variable of a binder, then {@code between}, then its body. */
  <B> void binder(Binder<?, B> binder, String between, Consumer<B> writer) {
    Symbol symbol = declare(binder);
    text(between);
    under(symbol, binder, writer);
  }

  /** Writes the body of a binder whose variable has been declared. */
  <B> void under(Symbol symbol, Binder<?, B> binder, Consumer<B> writer) {
    enter(symbol);
    writer.accept(BinderNode.of(binder).indexedBody());
    leave(1);
  }

  /** Writes the body of an unused binder. */
  <B> void underUnused(Binder<?, B> binder, Consumer<B> writer) {
    under(draft.binder("_"), binder, writer);
  }

  /** Begins the scope of the functions of a {@code let rec}, and returns them. */
  List<Symbol> enterAll(List<String> hints) {
    Object group = new Object();
    List<Symbol> symbols =
        hints.stream().map(hint -> draft.binder(Spelling.nameLike(hint)).inGroup(group)).toList();
    symbols.forEach(this::enter);
    return symbols;
  }

  void name(Symbol symbol) {
    draft.declare(symbol);
  }

  void leave(int binders) {
    for (int i = 0; i < binders; i++) {
      draft.leave(scope.removeLast());
    }
  }

  private void enter(Symbol symbol) {
    draft.enter(symbol);
    scope.add(symbol);
  }
}
