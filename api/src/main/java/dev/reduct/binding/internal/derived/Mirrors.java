package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes apart and makes the nodes that stand for a user's values, with no binder opened. */
public final class Mirrors {
  private final Assemblies assemblies;

  public Mirrors(DerivedSyntax<?> syntax) {
    this.assemblies = syntax.assemblies;
  }

  /** Returns the same object for two nodes that were made from one value. */
  public static Object identityOf(Node node) {
    Object value =
        switch (node) {
          case Mirror.Compound compound -> compound.value;
          case Mirror.Unread unread -> unread.value;
          default -> null;
        };
    return value == null ? node : value;
  }

  /** Returns the class of a record, without making it; or the plain data that the node is. */
  public static @Nullable Object caseOf(Node node) {
    return switch (node) {
      case Mirror.Compound it when it.assembly instanceof RecordAssembly record -> record.type;
      case Mirror.Unread it -> it.value.getClass();
      case Mirror.Use it -> it.assembly.type;
      case Mirror.Datum it -> it.value;
      default -> null;
    };
  }

  public static boolean isNull(Object node) {
    return node instanceof Mirror.Datum datum && datum.value == null;
  }

  public static boolean standsFor(Object node, Class<?> type) {
    return node instanceof Mirror mirror && mirror.standsFor(type);
  }

  /** Returns a container with the class, the order and the keys of this one, but not its parts. */
  public static Object modelOf(Object container) {
    Mirror.Compound compound = (Mirror.Compound) container;
    int size = compound.assembly instanceof Container.OfSet ? 0 : compound.parts.length;
    return compound.assembly.join(Arrays.copyOf(compound.parts, size, Object[].class));
  }

  /** Returns the node of a container like {@code model}. A map's parts go by their sorted keys. */
  public static Node container(Object model, List<?> parts) {
    return compound(Objects.requireNonNull(Container.of(model)), parts);
  }

  public static Node datum(Object value) {
    return new Mirror.Datum(value);
  }

  /** Tells whether {@code type} is a sort or a case of this syntax. */
  public boolean reaches(Class<?> type) {
    return assemblies.reaches(type);
  }

  /** Calls the constructor of a record. */
  public Object construct(Class<?> type, List<?> components) {
    return assemblies.ofRecord(type).join(components.toArray());
  }

  public Node record(Class<?> type, List<?> parts) {
    return compound(assemblies.ofRecord(type), parts);
  }

  /** Returns the node of a free variable, whose asides are empty. */
  public Node variable(Class<?> type, Name<?> name) {
    RecordAssembly assembly = assemblies.ofRecord(type);
    return new Mirror.Use(assembly, name, assembly.variable(name, null));
  }

  /** Returns the value of a locally closed node. The constructors of its records run once. */
  public @Nullable Object valueOf(Object node) {
    return Decoder.valueOf((Node) node, assemblies);
  }

  private static Node compound(Assembly assembly, List<?> parts) {
    return Mirror.Compound.of(assembly, parts.toArray(new Node[0]), null);
  }
}
