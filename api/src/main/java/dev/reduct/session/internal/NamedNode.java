package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link SessionType.Named}. */
public final class NamedNode extends SessionTypeNode implements SessionType.Named {
  private final String name;
  private final SessionType[] arguments;
  private final Home home;
  private final @Nullable Span span;

  public NamedNode(String name, List<SessionType> arguments, Home home, @Nullable Span span) {
    this(name, arguments.toArray(SessionType[]::new), home, span);
  }

  private NamedNode(String name, SessionType[] arguments, Home home, @Nullable Span span) {
    super(Summary.ofAll(arguments));
    this.name = name;
    this.arguments = arguments;
    this.home = home;
    this.span = span;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<SessionType> arguments() {
    return List.of(arguments);
  }

  public Home home() {
    return home;
  }

  public @Nullable Span span() {
    return span;
  }

  @Override
  public Node map(Mapper mapper) {
    SessionType[] newArguments = mapper.applyToAll(arguments);
    return newArguments == arguments ? this : new NamedNode(name, newArguments, home, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NamedNode that
        && name.equals(that.name)
        && parts.allSame(arguments, that.arguments);
  }

  @Override
  protected int dataHash() {
    return "Named".hashCode() + name.hashCode();
  }
}
