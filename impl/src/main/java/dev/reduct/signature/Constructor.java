package dev.reduct.signature;

import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The root of a form: a name, the sorts of its parts, and what it binds. */
public final class Constructor {
  // Lists and their items have the same constructors in every language.
  public static final Constructor NIL = new Constructor("nil", 0, List.of());
  public static final Constructor CONS = new Constructor("cons", 1, List.of());
  public static final Constructor TUPLE = new Constructor("tuple", 2, List.of());

  /** The first number that a language may give to a constructor of its own. */
  public static final int FIRST_NUMBER = 3;

  private final String name;
  private final int number;
  private final List<Sort> parts;
  private boolean hasKeyLast;
  private List<Integer> leastItems = List.of();
  private @Nullable Binding binding;
  private @Nullable UnaryOperator<Form> folding;
  private List<Binding.Export> exports = List.of();

  public Constructor(String name, int number, List<Sort> parts) {
    this.name = name;
    this.number = number;
    this.parts = parts;
  }

  /** Says what this binds, while its definition is read. */
  public void setBinding(Binding binding) {
    this.binding = binding;
  }

  public void setExports(List<Binding.Export> exports) {
    this.exports = exports;
  }

  /** Says that as an entry of a map this has its key last, as in {@code v / x}. */
  public void setKeyLast() {
    hasKeyLast = true;
  }

  /** Says how many items each part must have to be written, which is 0 for all but some lists. */
  public void setLeastItems(List<Integer> counts) {
    leastItems = counts;
  }

  /** Tells whether each list in {@code form} is long enough for that. */
  public boolean hasEnoughItems(Form form) {
    return IntStream.range(0, leastItems.size())
        .allMatch(
            i ->
                leastItems.get(i) == 0
                    || !Lists.isList(form.part(i))
                    || Lists.items(form.part(i)).size() >= leastItems.get(i));
  }

  /** Says what each new form of this becomes, as the successor of a numeral becomes the next. */
  public void setFolding(UnaryOperator<Form> folding) {
    this.folding = folding;
  }

  Form folded(Form form) {
    return folding == null ? form : folding.apply(form);
  }

  public boolean hasKeyLast() {
    return hasKeyLast;
  }

  public String name() {
    return name;
  }

  /** Returns a small number that no other constructor of the language has. */
  public int number() {
    return number;
  }

  /** Tells whether this is a language's own, and not one of those of lists. */
  public boolean isOwn() {
    return number >= FIRST_NUMBER;
  }

  /**
   * Tells whether each of these named parts that this would bind is a variable, or may become one.
   */
  public boolean bindsOnlyVariables(Node[] named) {
    return binding == null
        || binding.occurrences(named).stream()
            .allMatch(it -> it instanceof Leaf.Var || it instanceof Leaf.Hole);
  }

  public List<Sort> parts() {
    return parts;
  }

  public @Nullable Binding binding() {
    return binding;
  }

  /** Tells whether the variables in a part are binding occurrences. */
  public boolean declares(int part) {
    return (binding != null && binding.isSite(part))
        || exports.stream().anyMatch(it -> it.site().part() == part);
  }

  /** Returns the clauses of the auxiliary functions that give the variables of a pattern. */
  List<Binding.Export> exports() {
    return exports;
  }

  @Override
  public String toString() {
    return name;
  }
}
