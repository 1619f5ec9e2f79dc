package dev.reduct.core.typing;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Context;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Assumptions;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.TypeNode;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replaces the unknowns of a term or type by their solutions. */
final class Resolution extends Traversal {
  private final @Nullable Function<Unknown, Type> unsolved;
  private @Nullable IdentityHashMap<Node, Node> resolved;

  private Resolution(@Nullable Function<Unknown, Type> unsolved) {
    this.unsolved = unsolved;
  }

  /** Returns {@code type} with only the unsolved unknowns left. */
  static Type ofSolved(Type type) {
    return Unknown.mayOccurIn(type) ? new Resolution(null).apply(type) : type;
  }

  /** Returns the resolution at the end of a command, where what is still unknown becomes Unit. */
  static Resolution atTheEnd() {
    return new Resolution(unknown -> CommonTypes.UNIT);
  }

  /** Returns the resolution for a message, in which an unknown for A reads {@code ?A}. */
  static Resolution forDisplay() {
    return new Resolution(unknown -> Type.Base.of("?" + unknown.hint()));
  }

  /** Returns a resolution that is good only for showing {@code found} what is unsolved. */
  static Resolution finding(Consumer<Unknown> found) {
    return new Resolution(
        unknown -> {
          found.accept(unknown);
          return CommonTypes.UNIT;
        });
  }

  Context.Entry of(Context.Entry entry) {
    return switch (entry) {
      case Context.TermVariable x ->
          new Assumptions.TermVariable(x.name(), apply(x.type()), x.isCode());
      case Context.TypeVariable x -> new Assumptions.TypeVariable(x.name(), apply(x.bound()));
    };
  }

  @Override
  protected boolean affects(Node node) {
    return node.mayHoldPlaceholder();
  }

  @Override
  protected Node visit(Node node) {
    Unknown unknown = Unknown.of(node);
    if (unknown == null && node instanceof TypeNode && !node.isLight()) {
      return once(node, () -> node.map(this));
    }
    if (unknown == null) {
      return node instanceof BinderNode<?, ?> binder
          ? binder.mapBeforeClosing(this)
          : node.map(this);
    }
    Type solution = unknown.solution;
    if (solution != null) {
      return Unknown.mayOccurIn(solution)
          ? once(node, () -> apply((Node) solution))
          : (Node) solution;
    }
    return unsolved == null ? node : (Node) unsolved.apply(unknown);
  }

  /** Keeps all the sharing of a large type or a solution, which may be resolved many times over. */
  private Node once(Node type, Supplier<Node> work) {
    if (resolved == null) {
      resolved = new IdentityHashMap<>();
    }
    IdentityHashMap<Node, Node> known = resolved;
    Node result = known.get(type);
    if (result == null) {
      result = work.get();
      known.put(type, result);
    }
    return result;
  }
}
