package dev.reduct.binding.internal.derived;

import dev.reduct.binding.internal.Arguments;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the values of nodes. */
final class Decoder {
  private Decoder() {}

  /** Returns the value of a locally closed node of any depth. */
  static @Nullable Object valueOf(Node node, Assemblies assemblies) {
    if (node instanceof Mirror.Compound compound) {
      Object value = compound.value;
      return value != null ? value : build(compound, assemblies);
    }
    if (node instanceof Mirror.Unread unread) {
      return unread.value;
    }
    if (node instanceof BinderNode<?, ?> binder) {
      return holdsMirrors(binder.innermostAsHeld())
          ? new DerivedBinder<>(binder, assemblies)
          : binder;
    }
    if (node instanceof Mirror.Use use) {
      return use.value;
    }
    if (node instanceof Mirror.Datum datum) {
      return datum.value;
    }
    return node instanceof MultiBinderNode<?, ?> binder && holdsMirrors(binder)
        ? new DerivedMultiBinder<>(binder, assemblies)
        : node;
  }

  /** Returns the value of {@code arguments.fill(body)}; if the body is light, without that node. */
  static @Nullable Object filled(Node body, Arguments arguments, Assemblies assemblies) {
    return body.isLight()
        ? light(body, arguments, assemblies)
        : valueOf(arguments.fill(body), assemblies);
  }

  private static @Nullable Object light(Node node, Arguments arguments, Assemblies assemblies) {
    if (node.isLocallyClosed()) {
      return valueOf(node, assemblies);
    }
    if (node instanceof Mirror.Use use) {
      Object argument = arguments.get(use.range() - 1);
      if (argument instanceof Mirror.Unread unread) {
        return unread.value;
      }
      return argument instanceof Node other
          ? valueOf(other, assemblies)
          : use.assembly.variable(argument, use.value);
    }
    if (!(node instanceof Mirror.Compound compound)) {
      return valueOf(arguments.apply(node), assemblies);
    }
    Node[] parts = compound.parts;
    if (compound.assembly instanceof RecordAssembly record
        && parts.length <= 2
        && record.asides.length == 0) {
      Object first = light(parts[0], arguments, assemblies);
      return parts.length == 1
          ? record.of(first)
          : record.of(first, light(parts[1], arguments, assemblies));
    }
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = light(parts[i], arguments, assemblies);
    }
    if (compound.assembly instanceof RecordAssembly record) {
      for (int position : record.asides) {
        values[position] = RecordAssembly.inACopy(values[position]);
      }
    }
    return compound.assembly.join(values);
  }

  private static Object build(Mirror.Compound root, Assemblies assemblies) {
    Deque<Mirror.Compound> wanted = new ArrayDeque<>();
    wanted.push(root);
    while (!wanted.isEmpty()) {
      Mirror.Compound next = wanted.element();
      for (Node part : next.parts) {
        if (part instanceof Mirror.Compound compound && compound.value == null) {
          wanted.push(compound);
        }
      }
      if (wanted.element() == next) {
        join(wanted.pop(), assemblies);
      }
    }
    return Objects.requireNonNull(root.value);
  }

  private static void join(Mirror.Compound compound, Assemblies assemblies) {
    if (compound.value == null) {
      @Nullable Object[] values = new Object[compound.parts.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = valueOf(compound.parts[i], assemblies);
      }
      compound.value = compound.assembly.join(values);
    }
  }

  /** Tells the binders of users' syntax from those of Reduct's own, which need no wrapper. */
  private static boolean holdsMirrors(Node innermost) {
    Node inner = innermost;
    while (inner instanceof MultiBinderNode<?, ?> binder) {
      inner = binder.innermostAsHeld();
    }
    return inner instanceof Mirror;
  }
}
