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

/** The class behind {@link Proc.Close}. */
public final class CloseNode extends ProcNode implements Proc.Close {
  private final Channel channel;

  public CloseNode(Channel channel, @Nullable Span span) {
    super(Summary.of(channel), span);
    this.channel = Objects.requireNonNull(channel);
  }

  @Override
  public Channel channel() {
    return channel;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    return newChannel == channel ? this : new CloseNode(newChannel, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof CloseNode that && parts.same(channel, that.channel);
  }

  @Override
  protected int dataHash() {
    return "Close".hashCode();
  }
}
