package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Global}. */
public final class GlobalNode extends TermNode implements Term.Global {
  private final String name;
  private final int generation;

  public GlobalNode(String name, int generation, @Nullable Span span) {
    super(Form.GLOBAL, Summary.LEAF, span);
    this.name = name;
    this.generation = generation;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int generation() {
    return generation;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof GlobalNode that
        && generation == that.generation
        && name.equals(that.name);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + 31 * name.hashCode() + generation;
  }
}
