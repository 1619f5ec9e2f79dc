package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.engine.environment.Variable.Role;
import dev.reduct.core.engine.run.Mentions;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.scope.Globals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The code and the constants of closed terms, by identity. Runs on many threads may share it. */
final class CodeCache {
  private static final int BYTES_PER_ATOM = 96;

  /** Comparing a {@code fix} with the definition around it may walk all of that. */
  private static final int MOST_TRIED = 4;

  final Globals globals;
  final CopySize size = new CopySize();

  private final Map<Term, Slots> functions = byIdentity();
  private final Map<Term, Slots> fixpoints = byIdentity();
  private final Map<Term, Slots> thunks = byIdentity();
  private final Map<Term, Expression> values = byIdentity();
  private final Map<Term, Object> constants = byIdentity();
  private final AtomicInteger storedValues = new AtomicInteger();

  CodeCache(Globals globals) {
    this.globals = globals;
  }

  Slots function(Term lambda) {
    return functions.computeIfAbsent(lambda, source -> closure(Kind.FUNCTION, source));
  }

  Slots lazyPair(Term.LazyPair pair) {
    return functions.computeIfAbsent(pair, source -> closure(Kind.LAZY_PAIR, source));
  }

  /** Returns the value of {@code fix generator}, whose body is a function or a record of those. */
  Slots fixpoint(Term.Lam generator) {
    return fixpoints.computeIfAbsent(
        generator,
        source ->
            Abstraction.bodyOf(source) instanceof Term.Rcd rcd
                ? functionsOf(Term.Fix.of(source), Fields.of(rcd.fields()))
                : closure(Kind.RECURSIVE, Term.Fix.of(source)));
  }

  /** The knot is a constant, so no function captures it, and each is translated when called. */
  private Slots functionsOf(Term fix, Fields<Term> fields) {
    Data.Knot knot = new Data.Knot(closure(Kind.TEMPLATE, fix));
    Scope scope = Scope.EMPTY.with(new Variable(Role.TIED, new Expression.Constant(knot), 0));
    Object[] closures = new Object[fields.size()];
    Arrays.setAll(closures, i -> closure(Kind.FUNCTION, fields.value(i), scope));
    Slots record = Slots.of(Shape.ofRecord(fields.labels()), closures);
    knot.value = record;
    return record;
  }

  Slots thunk(Term term) {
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
        globals.prepared(name, Expression.class, () -> new CodeCache(globals).definition(value));
    return atom instanceof Expression.Constant ? atom : value(value);
  }

  /** A recursive definition has been unrolled once. Rolled up again, it needs half the code. */
  private Expression definition(Term value) {
    List<Term.Fix> inside = new ArrayList<>();
    if (Abstraction.isFunction(value)) {
      new Mentions(node -> addIfRecursive(node, value, inside)).in(value);
    }
    for (Term.Fix fix : inside.subList(0, Math.min(inside.size(), MOST_TRIED))) {
      Term.Lam generator = (Term.Lam) fix.operand();
      if (generator.body().instantiate(fix).equals(value)) {
        return new Expression.Constant(fixpoint(generator));
      }
    }
    return value(value);
  }

  /** The places must be the same, since a copy by hand may print with other names. */
  private static void addIfRecursive(Node node, Term function, List<Term.Fix> found) {
    if (node instanceof Term.Fix fix
        && node.isLocallyClosed()
        && fix.operand() instanceof Term.Lam generator
        && Abstraction.bodyOf(generator).span().equals(function.span())) {
      found.add(fix);
    }
  }

  private Slots closure(Kind kind, Term source) {
    return closure(kind, source, Scope.EMPTY);
  }

  private Slots closure(Kind kind, Term source, Scope scope) {
    Abstraction abstraction = Abstraction.outermost(this, kind, (Node) source, scope);
    return abstraction.closed(abstraction.newLambda());
  }

  private static <V> Map<Term, V> byIdentity() {
    return Collections.synchronizedMap(new IdentityHashMap<>(2));
  }
}
