package dev.reduct.signature;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constructor with its parts.
 *
 * <p>One that binds is closed, unless it holds an unknown: what fills that may mention the bound
 * names. So until then it stays <em>open</em>, with those names in it.
 */
public final class Form extends PlacedNode {
  public static final int NO_MARK = -1;
  static final int MARKS = Integer.SIZE / 2;

  private final Constructor constructor;
  private final Node[] parts;

  /** Two bits for each mark: whether it is known, and its value. A race only loses one. */
  private int marks;

  Form(Constructor constructor, Node[] parts, @Nullable Span span) {
    super(Summary.ofAll(parts), span);
    this.constructor = constructor;
    this.parts = parts;
  }

  /** Returns the form with these parts, in which binders have names. It keeps the array. */
  public static Form of(Constructor constructor, Node... parts) {
    return at(null, constructor, parts);
  }

  public static Form at(@Nullable Span span, Constructor constructor, Node... parts) {
    Form form = new Form(constructor, parts, span);
    Binding binding = constructor.binding();
    return binding == null || form.mayHoldPlaceholder()
        ? constructor.folded(form)
        : new Form(constructor, binding.close(parts), span);
  }

  /** Returns the form with parts that are closed already. */
  public static Form closed(Constructor constructor, Node[] parts) {
    return constructor.folded(new Form(constructor, parts, null));
  }

  public Constructor constructor() {
    return constructor;
  }

  public int size() {
    return parts.length;
  }

  /** Returns a part as it is held: a blank or a binder, if this form is closed and binds there. */
  public Node part(int index) {
    return parts[index];
  }

  /** Tells whether this binds, and holds its variables as indices. */
  public boolean isClosedBinder() {
    return constructor.binding() != null && !mayHoldPlaceholder();
  }

  /** Returns the parts in a new array, with a fresh name for each variable that this binds. */
  public Node[] opened() {
    Binding binding = constructor.binding();
    return binding == null || mayHoldPlaceholder() ? parts.clone() : binding.open(parts, null);
  }

  /** Returns what was remembered under {@code mark}, if anything. */
  public @Nullable Boolean recall(int mark) {
    int bits = mark == NO_MARK ? 0 : (marks >>> (2 * mark)) & 3;
    return bits == 0 ? null : bits == 3;
  }

  public boolean remember(int mark, boolean fact) {
    if (mark != NO_MARK) {
      marks |= (fact ? 3 : 1) << (2 * mark);
    }
    return fact;
  }

  @Override
  public Node map(Mapper mapper) {
    Node[] mapped = mapper.applyToAll(parts);
    return mapped == parts ? this : constructor.folded(new Form(constructor, mapped, span));
  }

  @Override
  public List<Object> data() {
    return List.of(constructor);
  }

  @Override
  protected boolean matches(Node other, Comparison comparison) {
    return other instanceof Form that
        && constructor == that.constructor
        && comparison.allSame(parts, that.parts);
  }

  @Override
  protected int dataHash() {
    return constructor.number();
  }
}
