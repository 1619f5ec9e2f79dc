package dev.reduct.core.internal.codec;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.VarNode;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a function. A Java function becomes a lambda around a host call. */
public final class FunctionOf<A, B> extends Conversion<Function<A, B>> {
  private final Conversion<A> argument;
  private final Conversion<B> result;

  public FunctionOf(Conversion<A> argument, Conversion<B> result) {
    this.argument = argument;
    this.result = result;
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    return Type.Arrow.of(argument.typeWithin(enclosing), result.typeWithin(enclosing));
  }

  @Override
  Term encode(Function<A, B> function, Crossing crossing) {
    HeldFunctions held = crossing.held();
    Term host = new HostNode(crossing.name(), new JavaFunction<>(this, function, held));
    Term x = VarNode.bound(0, null);
    Term call = new PrimNode(Operator.HOST_CALL, host, held == null ? x : held.after(x), null);
    return Term.Lam.of(
        Option.of(argument.type()), BinderNode.indexed(Name.of(Term.class, "x"), call));
  }

  @Override
  Function<A, B> decode(Term value, Crossing crossing) {
    Term.Lam lambda = expect(Term.Lam.class, value);
    Function<Term, Crossing.Result> function = crossing.caller().prepare(lambda);
    crossing.holding().add(lambda, type());
    return input -> {
      Crossing.Result called = function.apply(argument.toTerm(input));
      try {
        return new Crossing(called.caller(), ANONYMOUS).decode(result, called.value());
      } catch (Misfit misfit) {
        throw called.caller().refusal(called.value(), misfit);
      }
    };
  }

  private record JavaFunction<A, B>(
      FunctionOf<A, B> codec, Function<A, B> function, @Nullable HeldFunctions held)
      implements HostNode.Host {
    @Override
    public Type.Arrow type() {
      Type argument = codec.argument.type();
      return Type.Arrow.of(held == null ? argument : held.after(argument), codec.result.type());
    }

    @Override
    public Supplier<Term> prepare(Term value, Crossing crossing) {
      if (held != null) {
        crossing.holding().addAll(held);
      }
      A input = crossing.decode(codec.argument, held == null ? value : codec.field(value, "1"));
      return () -> crossing.encode(codec.result, function.apply(input));
    }
  }
}
