package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.internal.codec.Misfit;
import java.util.function.Supplier;

/** The left side of {@link Operator#HOST_CALL}: a name, which carries its Java function. */
public final class HostNode extends StringLitNode {
  /** A Java function from terms of one type to terms of another. */
  public interface Host {
    Type.Arrow type();

    /** Reads an argument, or throws {@link Misfit}, and returns the call that is then ready. */
    Supplier<Term> prepare(Term argument, Crossing crossing);
  }

  private final Host host;

  public HostNode(String name, Host host) {
    super(name, null);
    this.host = host;
  }

  public Host host() {
    return host;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof HostNode that && host.equals(that.host);
  }
}
