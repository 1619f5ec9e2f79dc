package dev.reduct.signature;

import dev.reduct.binding.internal.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of trees. It is built up while a definition is read, and then {@linkplain #seal sealed}.
 */
public final class Sort {
  /** What the sort itself has as leaves. */
  public enum Leaves {
    NONE,
    /** Variables, which binders bind and substitution replaces. */
    NAMES,
    /** Words that are only compared, such as labels and locations. */
    WORDS,
    NUMBERS
  }

  /** The trees with this constructor, and parts of these sorts. */
  public record Shape(Constructor constructor, List<Sort> parts) {}

  private final String name;
  private final List<Shape> ownShapes = new ArrayList<>();
  private final List<Sort> includedDirectly = new ArrayList<>();
  private final Map<Constructor, List<Shape>> shapesByConstructor = new HashMap<>();
  private String hint;
  private Leaves leaves = Leaves.NONE;
  private boolean isCapital;
  private boolean isLower;
  private boolean nests;
  private @Nullable Sort upper;
  private @Nullable Sort item;
  private Set<Sort> included = Set.of(this);
  private List<Shape> shapes = List.of();
  private List<Shape> inventable = List.of();
  private Set<Sort> reachable = Set.of();
  private boolean mayBeContext = true;
  private @Nullable Node empty;
  private int mark = Form.NO_MARK;

  public Sort(String name) {
    this.name = name;
    this.hint = name;
  }

  /**
   * Returns the sort of the lists whose items have these parts. An item of one part is that part.
   */
  public static Sort listOf(List<Sort> parts) {
    Sort item = parts.size() == 1 ? parts.getFirst() : new Sort("item");
    if (parts.size() != 1) {
      item.add(new Shape(Constructor.TUPLE, parts));
    }
    Sort list = new Sort("list");
    list.item = item;
    list.hint = "items";
    list.add(new Shape(Constructor.NIL, List.of()));
    list.add(new Shape(Constructor.CONS, List.of(item, list)));
    return list;
  }

  public void add(Shape shape) {
    ownShapes.add(shape);
  }

  public void remove(Constructor constructor) {
    ownShapes.removeIf(it -> it.constructor == constructor);
  }

  public void include(Sort lower) {
    includedDirectly.add(lower);
    lower.isLower = true;
  }

  /** Makes this a subrule of {@code whole}. */
  public void refine(Sort whole) {
    upper = whole;
    whole.include(this);
  }

  public void setLeaves(Leaves kind) {
    leaves = kind;
  }

  /** Says that no tree of this sort is a context, though it is a list. */
  public void setNoContext() {
    mayBeContext = false;
  }

  public void setHint(String shortName) {
    hint = shortName;
  }

  /** Says whether the leaves must start with a capital. */
  public void setCapital(boolean capital) {
    isCapital = capital;
  }

  /** Ends the building of these sorts, and of the lists in them. */
  public static void seal(List<Sort> sorts, Marks marks) {
    Set<Sort> all = new LinkedHashSet<>();
    sorts.forEach(sort -> all.addAll(sort.closure(true)));
    for (Sort sort : all) {
      sort.included = sort.closure(false);
      sort.reachable = sort.closure(true);
      sort.shapes = sort.included.stream().flatMap(it -> it.ownShapes.stream()).distinct().toList();
    }
    all.forEach(Sort::indexShapes);
    all.forEach(Sort::findInventable);
    all.forEach(Sort::findNesting);
    all.forEach(sort -> sort.empty = sort.mayBeContext ? sort.findEmpty() : null);
    all.stream()
        .filter(it -> it.mark == Form.NO_MARK && it.looksAtParts())
        .forEach(sort -> sort.mark = marks.next());
  }

  private Set<Sort> closure(boolean throughParts) {
    Set<Sort> found = new LinkedHashSet<>(List.of(this));
    for (Deque<Sort> rest = new ArrayDeque<>(found); !rest.isEmpty(); ) {
      Sort next = rest.pop();
      List<Sort> below = new ArrayList<>(next.includedDirectly);
      if (throughParts) {
        next.ownShapes.forEach(shape -> below.addAll(shape.parts));
      }
      below.stream().filter(found::add).forEach(rest::add);
    }
    return found;
  }

  /** A shape with the constructor's own sorts has all trees of its other shapes. */
  private void indexShapes() {
    shapesByConstructor.clear();
    for (Shape shape : shapes) {
      shapesByConstructor.computeIfAbsent(shape.constructor, it -> new ArrayList<>()).add(shape);
    }
    shapesByConstructor.replaceAll(
        (constructor, all) ->
            all.stream()
                .filter(it -> it.parts.equals(constructor.parts()))
                .findAny()
                .map(List::of)
                .orElse(all));
    shapes = shapes.stream().filter(it -> shapesOf(it.constructor).contains(it)).toList();
  }

  /** A production such as {@code ' ident} only says how the names of its sort are written. */
  private void findInventable() {
    inventable =
        shapes.stream()
            .filter(
                shape ->
                    included.stream()
                        .noneMatch(it -> it.leaves == Leaves.NAMES && it.shapes.contains(shape)))
            .sorted(Comparator.comparingInt(it -> it.parts.size()))
            .toList();
  }

  private void findNesting() {
    nests =
        item == null
            && shapes.stream()
                .flatMap(it -> it.parts.stream())
                .anyMatch(it -> it.family().reaches(this));
  }

  private boolean looksAtParts() {
    return item == null
        && shapes.stream()
            .anyMatch(
                it ->
                    it.constructor != Constructor.TUPLE
                        && !it.parts.equals(it.constructor.parts()));
  }

  public String name() {
    return name;
  }

  /** Returns the name that an unknown of this sort is called after. */
  public String hint() {
    return hint;
  }

  /** Returns how a new leaf of this sort starts. */
  public String stem() {
    return isCapital ? hint.substring(0, 1).toUpperCase(Locale.ROOT) + hint.substring(1) : hint;
  }

  /** Returns the shapes of the trees that a search may make up, the smallest first. */
  public List<Shape> inventable() {
    return inventable;
  }

  public Leaves leaves() {
    return leaves;
  }

  /** Returns the sort that this one is a subrule of, if any. */
  public @Nullable Sort upper() {
    return upper;
  }

  /** Returns the sort at the top of this one's subrules. */
  public Sort family() {
    Sort top = this;
    while (top.upper != null) {
      top = top.upper;
    }
    return top;
  }

  /** Returns the sort of the items, if this is a sort of lists. */
  public @Nullable Sort item() {
    return item;
  }

  public Sort itemOrSelf() {
    return item == null ? this : item;
  }

  /** Returns this sort, and all that it includes. */
  public Set<Sort> included() {
    return included;
  }

  public boolean includes(Sort other) {
    return other == this || included.contains(other);
  }

  /** Tells whether a tree of this sort may have a part, however deep, of the sort {@code other}. */
  public boolean reaches(Sort other) {
    return reachable.contains(other);
  }

  /**
   * Tells whether a tree of this sort may hold another, as a term does and a declaration does not.
   */
  public boolean nests() {
    return item == null ? nests : item.nests();
  }

  /**
   * Tells whether {@code node} is ruled out, where it may have come from a sort that includes this.
   */
  public boolean excludes(Node node) {
    return isLower
        && upper == null
        && (node instanceof Form || node instanceof Leaf)
        && !admits(node);
  }

  public Set<Sort> reachable() {
    return reachable;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public List<Shape> shapesOf(Constructor constructor) {
    return shapesByConstructor.getOrDefault(constructor, List.of());
  }

  /** Returns where a form remembers whether it is of this sort. */
  int mark() {
    return mark;
  }

  /** Tells whether the root of {@code node} is one that this sort has. */
  public boolean admits(Node node) {
    return node instanceof Form form
        ? shapesByConstructor.containsKey(form.constructor())
        : node instanceof Leaf leaf && includes(leaf.sort());
  }

  /** Returns the tree that a context or a store of this sort starts as, if there is one. */
  public @Nullable Node empty() {
    return empty;
  }

  private @Nullable Node findEmpty() {
    List<Shape> constants = shapes.stream().filter(it -> it.parts.isEmpty()).toList();
    if (constants.size() == 1 && shapes.stream().allMatch(it -> it.constructor.binding() == null)) {
      return Form.of(constants.getFirst().constructor);
    }
    return shapes.stream()
        .filter(
            it -> constants.isEmpty() && it.parts.size() == 1 && it.parts.getFirst().item != null)
        .findFirst()
        .<Node>map(it -> Form.of(it.constructor, Lists.NIL))
        .orElse(null);
  }

  @Override
  public String toString() {
    return name;
  }
}
