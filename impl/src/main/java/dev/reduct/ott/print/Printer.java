package dev.reduct.ott.print;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.display.internal.Marked;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.print.Samples.Slot;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Naming;
import dev.reduct.print.internal.Pen;
import dev.reduct.print.internal.Sketch;
import dev.reduct.print.internal.Symbol;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.Sizes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The printer of one grammar. It writes few parentheses, and the user's names unless they would
 * capture.
 */
public final class Printer {
  /**
   * A tree at its place.
   *
   * @param slot where it stands in the form around it
   * @param left the place whose start it shares, and where something comes before; likewise {@code
   *     right}
   * @param around the different places that it stands in with no bracket between, innermost last
   * @param binders the symbols of the variables that are introduced in it
   * @param path leads to the part to highlight, if that is in here
   */
  private record Placed(
      Node node,
      @Nullable Slot slot,
      List<Slot> left,
      List<Slot> right,
      List<Slot> around,
      Map<Name<?>, Symbol> binders,
      @Nullable List<Integer> path) {
    static Placed alone(Node node, Map<Name<?>, Symbol> binders, @Nullable List<Integer> path) {
      return new Placed(node, null, List.of(), List.of(), List.of(), binders, path);
    }
  }

  private static final int LONGEST_FORMULA = 40_000;
  private static final int MOST_SORTS_ON_AN_EDGE = 3;

  private final Grammar grammar;
  private final Samples samples;
  private final Naming naming;
  private final Lettering lettering;

  public Printer(Grammar grammar, Parser parser) {
    this(
        grammar,
        new Samples(grammar, parser),
        new Naming(false, parser::isKeyword, "'"),
        Lettering.PLAIN);
  }

  private Printer(Grammar grammar, Samples samples, Naming naming, Lettering lettering) {
    this.grammar = grammar;
    this.samples = samples;
    this.naming = naming;
    this.lettering = lettering;
  }

  /** Returns {@code node} for LaTeX's math mode, unless it is too long for any page. */
  public Optional<String> math(Node node) {
    return pen(node, null, LONGEST_FORMULA)
        .whole()
        .filter(TexLettering::canSet)
        .map(plain -> new Printer(grammar, samples, naming, new TexLettering(grammar)))
        .flatMap(tex -> tex.pen(node, null, LONGEST_FORMULA).whole())
        .map(TexLettering::finished)
        .toJavaOptional();
  }

  /** Returns {@code node} on one line, which ends in three dots if it is too long for a string. */
  public String print(Node node) {
    return pen(node, null, Sizes.TEXT).abridged();
  }

  /** Does the same within so many characters. */
  public String abridge(Node node, int capacity) {
    return pen(node, null, capacity).abridged();
  }

  /**
   * Returns the text with a part highlighted. In a path, an item of a list is one step, and so is a
   * part of that.
   */
  public Marked highlighting(Node node, List<Integer> path) {
    Pen pen = pen(node, path, Sizes.TEXT);
    String text = pen.abridged();
    return pen.highlightIn(text).getOrElse(() -> Marked.plain(text));
  }

  private Pen pen(Node node, @Nullable List<Integer> path, int capacity) {
    return new Pen(it -> docOf((Placed) it), naming, capacity)
        .write(Placed.alone(node, Map.of(), path));
  }

  private Doc docOf(Placed placed) {
    if (!(placed.node instanceof Form form)) {
      return marked(placed, leaf(placed));
    }
    if (!form.constructor().isOwn()) {
      List<Node> parts = Lists.isList(form) ? Lists.items(form) : form.children();
      return Doc.separated(
          parts,
          lettering.sign(Lists.isList(form) ? ", " : " "),
          it -> Placed.alone(it, Map.of(), null));
    }
    Production production = grammar.productionOf(form.constructor());
    Node[] parts = form.opened();
    // The name of a production must not seem to be that of another form that starts there.
    boolean isNamed = samples.needsName(production, parts, placed.slot);
    if (isNamed ? placed.slot != null : needsParentheses(placed, production)) {
      return parenthesized(placed);
    }
    return marked(placed, new Writing(placed, production, parts, isNamed).doc());
  }

  private static Doc parenthesized(Placed placed) {
    return Doc.seq("(", Placed.alone(placed.node, placed.binders, placed.path), ")");
  }

  private static Doc marked(Placed placed, Doc doc) {
    return placed.path != null && placed.path.isEmpty() ? new Sketch.Highlighted(doc) : doc;
  }

  private Doc leaf(Placed placed) {
    return switch (placed.node) {
      case Var it ->
          decorated(
              it.sort(),
              lettering.word(
                  it.sort(),
                  it.name().text(),
                  placed.binders.containsKey(it.name())
                      ? placed.binders.get(it.name())
                      : Doc.name(it.name())));
      case Literal it when it.value() instanceof BigInteger number ->
          Sketch.wrappedIf(
              number.signum() < 0
                  && placed.slot != null
                  && !grammar.isMetavariable(placed.slot.sort())
                  && placed.slot.parent().kind() == Kind.FORM,
              new Sketch.Numeral(number));
      case Literal it -> word(it.sort(), it.value().toString());
      case Hole it -> Doc.seq("?", word(it.sort(), it.name()));
      default -> throw new IllegalArgumentException("this is no phrase: " + placed.node.getClass());
    };
  }

  private Doc word(Sort sort, String text) {
    return Doc.seq(lettering.word(sort, text, text));
  }

  //  'a, by the production  typvar ::= ' ident
  private Doc decorated(Sort sort, Object name) {
    if (sort.shapes().isEmpty()) {
      return Doc.seq(name);
    }
    List<Element> elements =
        grammar.productionOf(sort.shapes().getFirst().constructor()).elements();
    return Doc.separated(
        elements,
        elements.getFirst() instanceof Element.Terminal sign
                && Character.isLetter(sign.text().charAt(0))
            ? lettering.sign(" ")
            : "",
        it -> it instanceof Element.Terminal word ? lettering.sign(word.text()) : name);
  }

  private boolean needsParentheses(Placed placed, Production inner) {
    Slot slot = placed.slot;
    List<Element> elements = inner.elements();
    if (slot == null
        || elements.isEmpty()
        || (elements.getFirst() instanceof Element.Terminal
            && elements.getLast() instanceof Element.Terminal)) {
      return false;
    }
    if (isClearerWithParentheses(slot, inner) || !samples.standsBare(List.of(slot), inner)) {
      return true;
    }
    boolean reachesLeft =
        !(elements.getFirst() instanceof Element.Terminal)
            && isFurtherOut(placed.left, slot, inner);
    boolean reachesRight =
        !(elements.getLast() instanceof Element.Terminal)
            && isFurtherOut(placed.right, slot, inner);
    return (reachesLeft && !samples.standsBare(placed.left, inner))
        || (reachesRight && !samples.standsBare(placed.right, inner))
        || waysThrough(placed.around).anyMatch(way -> samples.isMisread(way, inner));
  }

  /**
   * A place may need the next one with it, as {@code a ^ \x. b} takes what {@code a ^ b} cannot.
   */
  private static Stream<List<Slot>> waysThrough(List<Slot> around) {
    return IntStream.range(1, around.size())
        .boxed()
        .flatMap(
            end ->
                IntStream.range(Math.max(0, end - 2), end)
                    .mapToObj(start -> way(around, start, end)));
  }

  /** Returns a range of these places, the last, and between them those that change the sort. */
  private static List<Slot> way(List<Slot> around, int start, int end) {
    List<Slot> way = around.subList(start, end);
    for (Slot slot : around.subList(end, around.size() - 1)) {
      way = along(way, slot);
    }
    return Stream.concat(way.stream(), Stream.of(around.getLast())).toList();
  }

  private static List<Slot> within(List<Slot> around, Slot slot) {
    return Stream.concat(around.stream().filter(it -> !it.equals(slot)), Stream.of(slot)).toList();
  }

  /** Tells whether a tree is written as nothing. It looks only so deep, to take constant time. */
  private boolean isEmpty(Node node, int depth) {
    if (!(node instanceof Form form) || !form.constructor().isOwn()) {
      return node.equals(Lists.NIL);
    }
    List<Element> elements = grammar.productionOf(form.constructor()).elements();
    return elements.isEmpty()
        || (depth > 0
            && elements.size() == 1
            && form.size() == 1
            && isEmpty(form.part(0), depth - 1));
  }

  private static boolean isFurtherOut(List<Slot> edge, Slot slot, Production inner) {
    return !edge.isEmpty()
        && !edge.equals(List.of(slot))
        && edge.getLast().sort().family().includes(inner.sort());
  }

  //  succ (f x)    f (\x. x)    (f x).l
  private boolean isClearerWithParentheses(Slot slot, Production inner) {
    Production parent = slot.parent();
    List<Element> elements = parent.elements();
    if (parent.kind() != Kind.FORM) {
      return false;
    }
    if (!slot.sort().family().includes(parent.sort())) {
      return parent.isJuxtaposition()
          && parent.parts().getFirst() == parent.sort()
          && slot.sort().reaches(parent.sort());
    }
    if (parent.isJuxtaposition()) {
      return slot.part() == 1
          || !(inner.isJuxtaposition() || inner.elements().getLast() instanceof Element.Terminal);
    }
    boolean isPrefix =
        elements.size() == 2
            && elements.getFirst() instanceof Element.Terminal
            && elements.getLast() instanceof Element.Slot;
    return isPrefix
        || (inner.isJuxtaposition()
            && elements.size() == 3
            && elements.get(1).equals(new Element.Terminal("."))
            && !parent.binds());
  }

  /** The writing of one form. */
  private final class Writing {
    private final Placed placed;
    private final Production production;
    private final Node[] parts;
    private final boolean isNamed;
    private final @Nullable Binding binding;
    private final Map<Name<?>, Symbol> symbols = new LinkedHashMap<>();
    private final boolean hasOwnScopes;

    Writing(Placed placed, Production production, Node[] parts, boolean isNamed) {
      this.placed = placed;
      this.production = production;
      this.parts = parts;
      this.isNamed = isNamed;
      this.binding = production.constructor().binding();
      List<Var> uses = new ArrayList<>();
      for (int i = 0; binding != null && i < parts.length; i++) {
        List<Var> bound = binding.boundIn(i, parts);
        List<Symbol> group =
            Symbol.distinct(bound.stream().map(it -> it.name().text()).toList(), hint -> hint);
        IntStream.range(0, bound.size())
            .forEach(n -> symbols.putIfAbsent(bound.get(n).name(), group.get(n).withoutIndex()));
        uses.addAll(bound);
      }
      this.hasOwnScopes = uses.size() == symbols.size();
    }

    Doc doc() {
      List<Object> pieces = new ArrayList<>();
      if (isNamed) {
        pieces.add(lettering.sign(":" + production.name() + ": "));
      }
      List<Element> elements = production.elements();
      List<Object> written = new ArrayList<>();
      boolean hasBegun = false;
      for (int i = 0; i < elements.size(); i++) {
        boolean isSeen =
            elements.get(i) instanceof Element.Terminal || !isEmpty(parts[written.size()], 1);
        if (hasBegun && isSeen) {
          pieces.add(lettering.sign(Spacing.before(i, elements, production, grammar)));
        }
        hasBegun |= isSeen;
        if (elements.get(i) instanceof Element.Terminal it) {
          pieces.add(lettering.sign(it.text()));
        } else {
          int part = written.size();
          written.add(scoped(part, piece(elements.get(i), part, i == 0, i == elements.size() - 1)));
          pieces.add(written.getLast());
        }
      }
      Doc whole = lettering.form(production, written, pieces);
      // A symbol has one scope, so one that is bound in several parts gets the whole form.
      return hasOwnScopes
          ? whole
          : new Sketch.Named(List.copyOf(symbols.values()), List.copyOf(symbols.keySet()), whole);
    }

    private Object scoped(int part, Object piece) {
      if (binding == null || !hasOwnScopes || !binding.isBody(part)) {
        return piece;
      }
      List<Name<?>> names = binding.boundIn(part, parts).stream().<Name<?>>map(Var::name).toList();
      return new Sketch.Named(names.stream().map(symbols::get).toList(), names, piece);
    }

    private Object piece(Element element, int part, boolean isFirst, boolean isLast) {
      List<Integer> path = below(placed.path, part);
      if (!(element instanceof Element.Repeat list) || !Lists.isList(parts[part])) {
        return place(
            parts[part], new Slot(production, part, 0, false, false), isFirst, isLast, path);
      }
      List<Node> items = Lists.items(parts[part]);
      List<Integer> numbers = IntStream.range(0, items.size()).boxed().toList();
      return Doc.separated(
          numbers,
          lettering.sign(Spacing.around(list.separator())),
          n -> item(list, items, n, part, isFirst, isLast, below(path, n)));
    }

    private Doc item(
        Element.Repeat list,
        List<Node> items,
        int number,
        int part,
        boolean isFirst,
        boolean isLast,
        @Nullable List<Integer> path) {
      List<Element> unit = list.unit();
      List<Node> nodes = Lists.partsOf(items.get(number));
      boolean follows = number > 0;
      boolean precedes = number < items.size() - 1;
      List<Object> pieces = new ArrayList<>();
      for (int i = 0, n = 0; i < unit.size(); i++) {
        if (i > 0) {
          pieces.add(lettering.sign(Spacing.before(i, unit, production, grammar)));
        }
        if (unit.get(i) instanceof Element.Terminal it) {
          pieces.add(lettering.sign(it.text()));
        } else {
          Slot slot = new Slot(production, part, n, follows, precedes);
          pieces.add(
              place(
                  nodes.get(Math.min(n, nodes.size() - 1)),
                  slot,
                  isFirst && !follows && i == 0,
                  isLast && !precedes && i == unit.size() - 1,
                  below(path, n++)));
        }
      }
      return Doc.seq(pieces.toArray());
    }

    private Object place(
        Node node, Slot slot, boolean isFirst, boolean isLast, @Nullable List<Integer> path) {
      boolean isSite = binding != null && binding.isSite(slot.part());
      Map<Name<?>, Symbol> binders =
          isSite
              ? symbols
              : production.constructor().declares(slot.part()) ? placed.binders : Map.of();
      Placed inner =
          new Placed(
              node,
              slot,
              isFirst ? along(placed.left, slot) : List.of(slot),
              isLast ? along(placed.right, slot) : List.of(slot),
              isFirst || isLast ? within(placed.around, slot) : List.of(slot),
              binders,
              path);
      return isNamed && isFirst && node instanceof Form it && it.size() > 0 && !Lists.isList(it)
          ? parenthesized(inner)
          : inner;
    }
  }

  /** Returns an edge one form further in. Only a form that changes the sort need be in a sample. */
  private static List<Slot> along(List<Slot> edge, Slot slot) {
    if (edge.isEmpty() || edge.getLast().sort().family().includes(slot.sort())) {
      return edge;
    }
    return edge.size() < MOST_SORTS_ON_AN_EDGE
        ? Stream.concat(edge.stream(), Stream.of(slot)).toList()
        : List.of();
  }

  private static @Nullable List<Integer> below(@Nullable List<Integer> path, int step) {
    return path != null && !path.isEmpty() && path.getFirst() == step
        ? path.subList(1, path.size())
        : null;
  }
}
