package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarTypeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The regular trees that equi-recursive types stand for, as one finite graph with numbered nodes.
 *
 * <p>Equal types get one number, except that large binders count by identity: to compare them would
 * copy the body of each nested {@code Rec}. So each binder is instantiated once for each argument,
 * and a path around a cycle comes back to the same number.
 */
final class RegularTrees {
  private static final int SMALL_BINDER = 64;

  /** Two types, by their numbers. */
  record Pair(int s, int t) {}

  private record Opening(int binder, Name<Type> name) {}

  private final Variables variables;
  private final Budget budget;
  private final IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
  private final Map<List<Object>, Integer> byParts = new HashMap<>();
  private final Map<Integer, Type> shapes = new HashMap<>();
  private final Map<Opening, Type> bodies = new HashMap<>();
  private final IdentityHashMap<Object, List<Name<Type>>> usedNames = new IdentityHashMap<>();
  private int count;

  RegularTrees(Variables variables, Budget budget) {
    this.variables = variables;
    this.budget = budget;
  }

  Pair pair(Type s, Type t) {
    return new Pair(number(s), number(t));
  }

  int number(Object part) {
    Node node = (Node) part;
    Integer number = numbers.get(node);
    if (number == null) {
      boolean isOpaque =
          node instanceof MultiBinder || (node instanceof BinderNode<?, ?> && !isSmall(node));
      number = isOpaque ? count++ : budget.descend(() -> numberByParts(node));
      numbers.put(node, number);
    }
    return number;
  }

  private static boolean isSmall(Node binder) {
    List<Node> parts = new ArrayList<>(List.of(binder));
    for (int i = 0; i < parts.size() && parts.size() <= SMALL_BINDER; i++) {
      switch (parts.get(i)) {
        case BinderNode<?, ?> inner -> parts.add(inner.unfilledBody());
        case MultiBinder<?, ?> definition -> {}
        case Node part -> parts.addAll(part.children());
      }
    }
    return parts.size() <= SMALL_BINDER;
  }

  private int numberByParts(Node node) {
    List<Object> key = new ArrayList<>(List.of(node.getClass(), node.data()));
    node.children().forEach(child -> key.add(number(child)));
    return byParts.computeIfAbsent(key, unused -> count++);
  }

  /** Expands and unrolls {@code type} until its root is neither an abbreviation nor a Rec. */
  Type shape(Type type) {
    if (!isIndirect(type)) {
      return type;
    }
    Set<Integer> met = new HashSet<>();
    Type head = type;
    while (isIndirect(head)) {
      int number = number(head);
      if (!met.add(number)) {
        throw new Fatal(TypeErrors.notContractive(type));
      }
      Heads.countUnfolded(met.size());
      Type known = shapes.get(number);
      head = known != null ? known : unfolded(head);
    }
    for (Integer number : met) {
      shapes.put(number, head);
    }
    return head;
  }

  private static boolean isIndirect(Type type) {
    return type instanceof Type.Rec || type instanceof Type.Named;
  }

  private static Type unfolded(Type type) {
    return type instanceof Type.Rec rec
        ? (Type) BinderNode.of(rec.body()).instantiateUntrimmed((Node) rec)
        : ((Type.Named) type).expand();
  }

  Type body(Binder<Type, Type> binder, Name<Type> name) {
    return bodies.computeIfAbsent(
        new Opening(number(binder), name), unused -> binder.instantiate(VarTypeNode.free(name)));
  }

  /**
   * Returns a name under which to compare the bodies of the quantified types s and t. A cycle must
   * come back to the same pair, so a binder takes one of its old names if neither depends on that.
   */
  Name<Type> nameFor(Binder<Type, Type> binder, Type bound, Type s, Type t) {
    List<Name<Type>> used =
        usedNames.computeIfAbsent(BinderNode.of(binder).origin(), unused -> new ArrayList<>());
    Set<Name<?>> live = used.isEmpty() ? Set.of() : dependencies(s, t);
    for (Name<Type> name : used) {
      if (!live.contains(name) && bound.equals(variables.boundOf(name))) {
        return name;
      }
    }
    used.add(variables.declare(binder, bound));
    return used.getLast();
  }

  /** Returns the names that the types mention, even through a bound. */
  private Set<Name<?>> dependencies(Type s, Type t) {
    Set<Name<?>> found = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(s, t));
    while (!pending.isEmpty()) {
      for (Name<?> name : pending.pop().freeNames()) {
        Variables.TypeVariable local = variables.local(name);
        if (local != null && found.add(name)) {
          pending.push(local.bound);
        }
      }
    }
    return found;
  }
}
