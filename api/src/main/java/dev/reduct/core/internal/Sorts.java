package dev.reduct.core.internal;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.core.Term;
import dev.reduct.core.Type;

/** The two sorts of the core. Making them loads no class of node, so no initialisers can cycle. */
public final class Sorts {
  public static final Syntax<Term> TERMS =
      new NodeSyntax<>(Term.class, name -> VarNode.free(name, null));
  public static final Syntax<Type> TYPES = new NodeSyntax<>(Type.class, VarTypeNode::free);

  private Sorts() {}
}
