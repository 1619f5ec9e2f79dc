package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcBranch;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.Case}. */
public final class BranchNode extends ProcNode implements Proc.Case {
  private final Channel channel;
  private final Alternatives<Proc> branches;

  public BranchNode(Channel channel, Alternatives<Proc> branches, @Nullable Span span) {
    super(Summary.plus(branches.summary(), channel), span);
    this.channel = Objects.requireNonNull(channel);
    this.branches = Objects.requireNonNull(branches);
  }

  @Override
  public Channel channel() {
    return channel;
  }

  /** Returns the branches of {@code process} as they are kept, with no copy. */
  public static Alternatives<Proc> branchesOf(Proc.Case process) {
    return ((BranchNode) process).branches;
  }

  @Override
  public List<ProcBranch> branches() {
    return branches.stream().map(it -> new ProcBranch(it.label(), it.next())).toList();
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    Alternatives<Proc> newBranches = branches.map(mapper);
    return newChannel == channel && newBranches == branches
        ? this
        : new BranchNode(newChannel, newBranches, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BranchNode that
        && parts.same(channel, that.channel)
        && branches.matches(that.branches, parts);
  }

  @Override
  protected int dataHash() {
    return "Case".hashCode() + branches.labelsHash();
  }
}
