package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.Forward}. */
public final class ForwardNode extends ProcNode implements Proc.Forward {
  private final Channel provided;
  private final Channel used;

  public ForwardNode(Channel provided, Channel used, @Nullable Span span) {
    super(Summary.of(provided, used), span);
    this.provided = Objects.requireNonNull(provided);
    this.used = Objects.requireNonNull(used);
  }

  @Override
  public Channel provided() {
    return provided;
  }

  @Override
  public Channel used() {
    return used;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newProvided = mapper.apply(provided);
    Channel newUsed = mapper.apply(used);
    return newProvided == provided && newUsed == used
        ? this
        : new ForwardNode(newProvided, newUsed, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ForwardNode that
        && parts.same(provided, that.provided)
        && parts.same(used, that.used);
  }

  @Override
  protected int dataHash() {
    return "Forward".hashCode();
  }
}
