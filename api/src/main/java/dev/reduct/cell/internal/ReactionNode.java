package dev.reduct.cell.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Reaction}. */
public final class ReactionNode extends PhraseNode implements CellProc.Reaction {
  private final List<CellProc.Join> joins;
  private final MultiBinder<CellProc, CellProc> body;

  public ReactionNode(
      List<CellProc.Join> joins, MultiBinder<CellProc, CellProc> body, @Nullable Span span) {
    super(Summary.plus(Summary.ofAll(joins.toArray()), body), span);
    if (joins.isEmpty()) {
      throw new IllegalArgumentException("a reaction joins one message or more");
    }
    if (variablesOf(joins) != body.arity()) {
      throw new IllegalArgumentException("the body must bind each variable of the joins");
    }
    this.joins = List.copyOf(joins);
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public List<CellProc.Join> joins() {
    return joins;
  }

  @Override
  public MultiBinder<CellProc, CellProc> body() {
    return body;
  }

  private static int variablesOf(List<CellProc.Join> joins) {
    int variables = 0;
    for (CellProc.Join join : joins) {
      variables += join.pattern().variables();
    }
    return variables;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellProc.Join> newJoins = mapAll(mapper, joins);
    MultiBinder<CellProc, CellProc> newBody = mapper.apply(body);
    return newJoins == joins && newBody == body ? this : new ReactionNode(newJoins, newBody, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ReactionNode that
        && parts.allSame(joins.toArray(), that.joins.toArray())
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "Reaction".hashCode();
  }
}
