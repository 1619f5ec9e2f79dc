package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Closure;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.scope.Globals;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The code and the constants of closed terms, by identity. Runs on many threads may share it. */
final class CodeCache {
  private static final int BYTES_PER_ATOM = 96;

  final Globals globals;
  final CopySize size = new CopySize();

  private final Map<Term, Closure> functions = byIdentity();
  private final Map<Term, Closure> recursiveFunctions = byIdentity();
  private final Map<Term, Closure> thunks = byIdentity();
  private final Map<Term, Expression> values = byIdentity();
  private final Map<Term, Object> constants = byIdentity();
  private final AtomicInteger storedValues = new AtomicInteger();

  CodeCache(Globals globals) {
    this.globals = globals;
  }

  Closure function(Term lambda) {
    return functions.computeIfAbsent(lambda, source -> closure(Kind.FUNCTION, source));
  }

  /** Returns the value of {@code fix generator}, where the generator's body is a function. */
  Closure recursiveFunction(Term.Lam generator) {
    return recursiveFunctions.computeIfAbsent(
        generator, source -> closure(Kind.RECURSIVE, Term.Fix.of(source)));
  }

  Closure thunk(Term term) {
    return thunks.computeIfAbsent(term, source -> closure(Kind.THUNK, source));
  }

  /** Returns the atom that gives a closed value. */
  Expression value(Term value) {
    Expression atom = values.get(value);
    if (atom == null) {
      Object constant = new Loader(this, constants, location -> Loader.NEEDS_STORE).load(value);
      atom =
          constant == Loader.NEEDS_STORE
              ? new Expression.Stored(storedValues.getAndIncrement(), value)
              : new Expression.Constant(constant);
      size.add(BYTES_PER_ATOM);
      values.put(value, atom);
    }
    return atom;
  }

  /** Returns the atom for a name that is defined as a value. Its code lives with the definition. */
  Expression global(Term.Global name, Term value) {
    Expression atom =
        globals.prepared(name, Expression.class, () -> new CodeCache(globals).value(value));
    return atom instanceof Expression.Constant ? atom : value(value);
  }

  private Closure closure(Kind kind, Term source) {
    return new Closure(new Abstraction(this, kind, (Node) source, Scope.EMPTY, 0).newLambda());
  }

  private static <V> Map<Term, V> byIdentity() {
    return Collections.synchronizedMap(new IdentityHashMap<>(2));
  }
}
