package dev.reduct.core.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.List;
import java.util.Objects;

/** The class behind {@link Type.Named}. */
public final class NamedTypeNode extends TypeNode implements Type.Named {
  private final String name;
  private final Type[] arguments;
  private final MultiBinder<Type, Type> definition;

  public NamedTypeNode(String name, Type[] arguments, MultiBinder<Type, Type> definition) {
    super(Summary.plus(Summary.ofAll(arguments), definition));
    this.name = Objects.requireNonNull(name);
    this.arguments = arguments;
    this.definition = Objects.requireNonNull(definition);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Type> arguments() {
    return List.of(arguments);
  }

  @Override
  public MultiBinder<Type, Type> definition() {
    return definition;
  }

  @Override
  public Node map(Mapper mapper) {
    Type[] newArguments = mapper.applyToAll(arguments);
    MultiBinder<Type, Type> newDefinition = mapper.apply(definition);
    return newArguments == arguments && newDefinition == definition
        ? this
        : new NamedTypeNode(name, newArguments, newDefinition);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NamedTypeNode that
        && name.equals(that.name)
        && parts.allSame(arguments, that.arguments)
        && parts.same(definition, that.definition);
  }

  @Override
  protected int dataHash() {
    return "Named".hashCode() + name.hashCode();
  }
}
