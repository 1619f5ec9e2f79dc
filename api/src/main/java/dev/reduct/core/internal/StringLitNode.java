package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.StringLit}. */
public sealed class StringLitNode extends TermNode implements Term.StringLit permits HostNode {
  private final String value;

  public StringLitNode(String value, @Nullable Span span) {
    super(Form.STRING_LIT, Summary.value(Summary.LEAF, true), span);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public String value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof StringLitNode that
        && !(that instanceof HostNode)
        && value.equals(that.value);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + value.hashCode();
  }
}
