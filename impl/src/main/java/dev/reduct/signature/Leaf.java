package dev.reduct.signature;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree without parts, which knows its sort. */
public abstract sealed class Leaf extends PlacedNode {
  private final Sort sort;

  private Leaf(long summary, Sort sort, @Nullable Span span) {
    super(summary, span);
    this.sort = sort;
  }

  /** Returns the name, word or number of {@code sort} that is spelled {@code text}. */
  public static Leaf spelled(Sort sort, String text, @Nullable Span span) {
    return switch (sort.leaves()) {
      case NAMES -> new Var(sort, Atom.tagged(Node.class, sort, text), span);
      case NUMBERS -> new Literal(sort, new BigInteger(text), span);
      case WORDS, NONE -> new Literal(sort, text, span);
    };
  }

  /** Does as {@code equals}, but faster where {@code one} is a leaf. */
  public static boolean areEqual(Node one, Node other) {
    return switch (one) {
      case Var it -> it.isSame(other);
      case Literal it -> it.isSame(other);
      default -> one.equals(other);
    };
  }

  public final Sort sort() {
    return sort;
  }

  /** A variable. A bound one keeps the name that it had, as a hint. */
  public static final class Var extends Leaf implements Occurrence {
    private final Name<?> name;

    private Var(Sort sort, Name<?> name, @Nullable Span span) {
      this(Summary.free(name), sort, name, span);
    }

    private Var(long summary, Sort sort, Name<?> name, @Nullable Span span) {
      super(summary, sort, span);
      this.name = name;
    }

    public static Var fresh(Sort sort, String hint) {
      return new Var(sort, Name.fresh(Node.class, hint), null);
    }

    @Override
    public Name<?> name() {
      return name;
    }

    @Override
    public Node asFree(Name<?> free) {
      return new Var(sort(), free, span);
    }

    @Override
    public Node asBound(int index) {
      return new Var(Summary.bound(index), sort(), name, span);
    }

    @Override
    public List<Object> data() {
      return List.of(isLocallyClosed() ? name : range());
    }

    @Override
    protected boolean matches(Node other, Comparison parts) {
      return isSame(other);
    }

    private boolean isSame(Node other) {
      return other instanceof Var that
          && range() == that.range()
          && (!isLocallyClosed() || name.equals(that.name));
    }

    @Override
    protected int dataHash() {
      return isLocallyClosed() ? name.hashCode() : range();
    }
  }

  /** A word or a number. */
  public static final class Literal extends Leaf {
    private final Object value;

    public Literal(Sort sort, Object value, @Nullable Span span) {
      super(Summary.LEAF, sort, span);
      this.value = value;
    }

    /** Returns a string or a {@link BigInteger}. */
    public Object value() {
      return value;
    }

    @Override
    public List<Object> data() {
      return List.of(sort().name(), value);
    }

    @Override
    protected boolean matches(Node other, Comparison parts) {
      return isSame(other);
    }

    private boolean isSame(Node other) {
      return other instanceof Literal that && sort() == that.sort() && value.equals(that.value);
    }
  }

  /** What a query asks for, such as {@code ?T}. */
  public static final class Hole extends Leaf {
    private final String name;

    public Hole(Sort sort, String name, @Nullable Span span) {
      super(Summary.placeholder(), sort, span);
      this.name = name;
    }

    public String name() {
      return name;
    }

    @Override
    public List<Object> data() {
      return List.of(name);
    }
  }

  /** The binding occurrence of the variable that has this number among those of its pattern. */
  public static final class Blank extends Leaf {
    final Var variable;
    final int number;

    Blank(Var variable, int number) {
      super(Summary.LEAF, variable.sort(), variable.spanOrNull());
      this.variable = variable;
      this.number = number;
    }

    /** Returns a fresh variable that is spelled like the one that stood here. */
    public Var freshVariable() {
      return new Var(sort(), Name.fresh(Node.class, variable.name.text()), span);
    }

    @Override
    public List<Object> data() {
      return List.of(sort().name(), number);
    }
  }
}
