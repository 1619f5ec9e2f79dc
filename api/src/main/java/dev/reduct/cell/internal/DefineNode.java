package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Define}. */
public final class DefineNode extends ProcNode implements CellProc.Define {
  private final List<CellProc.Reaction> reactions;

  public DefineNode(List<CellProc.Reaction> reactions, @Nullable Span span) {
    super(Summary.ofAll(reactions.toArray()), span);
    this.reactions = List.copyOf(reactions);
  }

  @Override
  public List<CellProc.Reaction> reactions() {
    return reactions;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellProc.Reaction> newReactions = mapAll(mapper, reactions);
    return newReactions == reactions ? this : new DefineNode(newReactions, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof DefineNode that
        && parts.allSame(reactions.toArray(), that.reactions.toArray());
  }

  @Override
  protected int dataHash() {
    return "Define".hashCode();
  }
}
