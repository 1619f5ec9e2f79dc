package dev.reduct.core.typing;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.NamedTypeNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Puts Unit for each open argument that its abbreviation ignores, as {@code K X = Nat} does. An
 * unknown there is no part of the type, so it must neither fail the occurs check nor lose its
 * level.
 */
final class Phantoms extends Traversal {
  private final IdentityHashMap<Object, List<Boolean>> usedParameters = new IdentityHashMap<>();

  @Override
  protected boolean affects(Node node) {
    return node.filter() != 0 && !(node instanceof MultiBinder);
  }

  @Override
  protected Node visit(Node node) {
    Node mapped = node.map(this);
    if (!(mapped instanceof Type.Named named)) {
      return mapped;
    }
    List<Boolean> isUsed = usedParameters(named.definition());
    List<Type> arguments = new ArrayList<>(named.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (!isUsed.get(i) && ((Node) Resolution.ofSolved(arguments.get(i))).filter() != 0) {
        arguments.set(i, CommonTypes.UNIT);
      }
    }
    return isUsed.contains(false)
        ? new NamedTypeNode(named.name(), arguments, named.definition())
        : mapped;
  }

  private List<Boolean> usedParameters(MultiBinder<Type, Type> definition) {
    List<Boolean> isUsed = usedParameters.get(definition);
    if (isUsed == null) {
      MultiOpened<Type, Type> opened = definition.open();
      Type body = apply(opened.body());
      isUsed = opened.names().stream().map(body::mentions).toList();
      usedParameters.put(definition, isUsed);
    }
    return isUsed;
  }
}
