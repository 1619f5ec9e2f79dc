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

  public SharedNode(long id) {
    super(Form.SHARED, Summary.LEAF, null);
    this.id = id;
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
