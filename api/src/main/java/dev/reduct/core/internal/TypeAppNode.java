package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.TypeApp}. */
public final class TypeAppNode extends TermNode implements Term.TypeApp {
  private final Term function;
  private final Type argument;
  private final boolean inserted;

  public TypeAppNode(Term function, Type argument, boolean inserted, @Nullable Span span) {
    super(Form.TYPE_APP, Summary.of(function, argument), span);
    this.function = Objects.requireNonNull(function);
    this.argument = Objects.requireNonNull(argument);
    this.inserted = inserted;
  }

  @Override
  public Term function() {
    return function;
  }

  @Override
  public Type argument() {
    return argument;
  }

  @Override
  public boolean isInserted() {
    return inserted;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newFunction = mapper.apply(function);
    Type newArgument = mapper.apply(argument);
    return newFunction == function && newArgument == argument
        ? this
        : new TypeAppNode(newFunction, newArgument, inserted, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TypeAppNode that
        && inserted == that.inserted
        && parts.same(function, that.function)
        && parts.same(argument, that.argument);
  }
}
