package dev.reduct.core.internal;

import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import java.util.List;

/**
 * A reference to a term that call by need shares, and that the store holds. Results are expanded
 * before users see them, so this class counts as a case of {@link Term} only for the compiler.
 */
public final class SharedNode extends TermNode implements Term.Global {
  private final long id;
  private final String hint;

  public SharedNode(long id) {
    this(id, "t");
  }

  /** Makes a reference that a trace names after {@code hint}, which takes no part in equality. */
  public SharedNode(long id, String hint) {
    super(Form.SHARED, Summary.LEAF, null);
    this.id = id;
    this.hint = hint;
  }

  public String hint() {
    return hint;
  }

  public long id() {
    return id;
  }

  @Override
  public String name() {
    return "<shared #" + id + ">";
  }

  @Override
  public int generation() {
    return 0;
  }

  @Override
  public List<Object> data() {
    return List.of(id);
  }
}
