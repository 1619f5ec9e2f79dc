package dev.reduct.choreography.internal;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;

/** The three layers. Making them loads no class of node, so no initialisers can cycle. */
public final class Sorts {
  public static final Syntax<Choreography> CHOREOGRAPHIES =
      new NodeSyntax<>(Choreography.class, name -> ChoreographyNodes.VarNode.free(name, null));
  public static final Syntax<Behaviour> BEHAVIOURS =
      new NodeSyntax<>(Behaviour.class, name -> BehaviourNodes.VarNode.free(name, null));
  public static final Syntax<Local> LOCALS =
      new NodeSyntax<>(Local.class, name -> LocalNodes.VarNode.free(name, null));

  private Sorts() {}
}
