package dev.reduct.session.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Channel}, and of bound ones, which users never see. */
public final class ChannelNode extends Node implements Channel, Occurrence {
  private final @Nullable Name<Channel> name;

  private ChannelNode(long summary, @Nullable Name<Channel> name) {
    super(summary);
    this.name = name;
  }

  public static ChannelNode free(Name<Channel> name) {
    return new ChannelNode(Summary.free(name), name);
  }

  public static ChannelNode bound(int index) {
    return new ChannelNode(Summary.bound(index), null);
  }

  @Override
  public Name<Channel> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<Channel>) newName);
  }

  @Override
  public Node asBound(int index) {
    return bound(index);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ChannelNode that
        && range() == that.range()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }

  @Override
  public String toString() {
    return name().text();
  }
}
