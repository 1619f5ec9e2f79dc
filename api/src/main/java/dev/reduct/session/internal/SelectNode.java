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

/** The class behind {@link Proc.Select}. */
public final class SelectNode extends ProcNode implements Proc.Select {
  private final Channel channel;
  private final String label;
  private final Proc next;

  public SelectNode(Channel channel, String label, Proc next, @Nullable Span span) {
    super(Summary.of(channel, next), span);
    this.channel = Objects.requireNonNull(channel);
    this.label = Objects.requireNonNull(label);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public Channel channel() {
    return channel;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Proc next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    Proc newNext = mapper.apply(next);
    return newChannel == channel && newNext == next
        ? this
        : new SelectNode(newChannel, label, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SelectNode that
        && parts.same(channel, that.channel)
        && label.equals(that.label)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Select".hashCode() + label.hashCode();
  }
}
