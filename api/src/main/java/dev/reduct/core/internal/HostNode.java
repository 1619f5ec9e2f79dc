package dev.reduct.core.internal;

import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.internal.codec.Misfit;
import java.util.List;
import java.util.function.Supplier;

/** The left side of {@link Operator#HOST_CALL}: a name, which carries its Java function. */
public final class HostNode extends TermNode implements Term.StringLit {
  /** A Java function from terms of one type to terms of another. */
  public interface Host {
    Type.Arrow type();

    /** Reads an argument, or throws {@link Misfit}, and returns the call that is then ready. */
    Supplier<Term> prepare(Term argument, Crossing crossing);
  }

  private final String name;
  private final Host host;

  public HostNode(String name, Host host) {
    super(Form.STRING_LIT, Summary.value(Summary.LEAF, true), null);
    this.name = name;
    this.host = host;
  }

  public Host host() {
    return host;
  }

  @Override
  public String value() {
    return name;
  }

  @Override
  public List<Object> data() {
    return List.of(host);
  }

  @Override
  protected int dataHash() {
    return name.hashCode();
  }
}
