package dev.reduct.core.internal;

import dev.reduct.binding.internal.Arguments;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.App}, with a faster way to instantiate it. */
public final class AppNode extends TermNode implements Term.App {
  private final Term function;
  private final Term argument;

  public AppNode(Term function, Term argument, @Nullable Span span) {
    super(Form.APP, Summary.of(function, argument), span);
    this.function = Objects.requireNonNull(function);
    this.argument = Objects.requireNonNull(argument);
  }

  private AppNode(long summary, Term function, Term argument, @Nullable Span span) {
    super(Form.APP, summary, span);
    this.function = function;
    this.argument = argument;
  }

  @Override
  public Term function() {
    return function;
  }

  @Override
  public Term argument() {
    return argument;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newFunction = mapper.apply(function);
    Term newArgument = mapper.apply(argument);
    return newFunction == function && newArgument == argument
        ? this
        : new AppNode(newFunction, newArgument, span);
  }

  @Override
  protected AppNode instantiated(Arguments arguments) {
    Term newFunction = instantiate(function, arguments);
    Term newArgument = instantiate(argument, arguments);
    return new AppNode(Summary.ofClosed(newFunction, newArgument), newFunction, newArgument, span);
  }

  private static Term instantiate(Term part, Arguments arguments) {
    if (part instanceof VarNode variable) {
      int index = variable.index();
      return index < 0 ? part : (Term) arguments.replace(variable, index);
    }
    if (part instanceof AppNode app) {
      return app.isLocallyClosed() ? part : app.instantiated(arguments);
    }
    if (part instanceof LamNode lam) {
      return lam.isLocallyClosed() ? part : lam.instantiated(arguments);
    }
    return arguments.apply(part);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AppNode that
        && parts.same(function, that.function)
        && parts.same(argument, that.argument);
  }

  @Override
  protected int dataHash() {
    return "App".hashCode();
  }
}
