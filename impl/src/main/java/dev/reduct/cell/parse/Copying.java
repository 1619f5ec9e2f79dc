package dev.reduct.cell.parse;

import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.cell.CellProc;
import java.util.List;
import java.util.Objects;

/** Counts the nodes that each use of an abbreviation makes: those that hold a parameter. */
final class Copying extends Walk {
  private final NameMap<Node> standIns = new NameMap<>();
  private int filter;
  private long nodes;

  private Copying(List<Abbreviation.Parameter> parameters) {
    for (Abbreviation.Parameter parameter : parameters) {
      standIns.put(parameter.asVariable, (Node) CellProc.Inert.of());
      standIns.put(parameter.asName, (Node) CellProc.Ref.of(Name.of(CellProc.Ref.class, "n")));
      filter |= Atom.filterOf(parameter.asVariable) | Atom.filterOf(parameter.asName);
    }
  }

  static long costOf(List<Abbreviation.Parameter> parameters, CellProc body) {
    Copying copying = new Copying(parameters);
    CellProc unused = copying.apply(body);
    return copying.nodes;
  }

  @Override
  protected boolean affects(Node node) {
    return (node.filter() & filter) != 0;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A node that is not rebuilt is shared.
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node instanceof Variable<?> variable) {
      return Objects.requireNonNullElse(standIns.get(variable.name()), node);
    }
    nodes += rebuilt == node ? 0 : 1;
    return rebuilt;
  }
}
