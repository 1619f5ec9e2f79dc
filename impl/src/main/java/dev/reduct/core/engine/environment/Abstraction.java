package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The source of a {@link Lambda}, and where its closures keep the values of its variables. */
final class Abstraction implements Lambda.Origin {
  /** What the source is. */
  enum Kind {
    /** Nested lambdas, of terms or types. */
    FUNCTION,
    /** A {@code fix} of a lambda around a function. The closure itself is the variable. */
    RECURSIVE,
    /** Any term, to run later. It takes one argument, which it ignores. */
    THUNK,
    /** A lazy pair. It takes the side to run. */
    LAZY_PAIR,
    /** The thunk of {@code fix f}, where f is a variable. */
    FIXPOINT,
    /** A {@code rec} without its subject. It takes that, and then an argument that it ignores. */
    RECURSOR,
    /** A type, a note or a {@code fix} with variables. It is only ever read back. */
    TEMPLATE
  }

  /** The source of a function whose last parameter is the variable of a {@code fix}. */
  private final class Unrolled implements Lambda.Origin {
    private final Lambda original;

    Unrolled(Lambda original) {
      this.original = original;
    }

    @Override
    public Lambda.Body translate(Lambda lambda) {
      // A new copy would have new lambdas to unroll, and so on at each turn of a recursion.
      Effort effort = Effort.withoutCopies(cache.size);
      Functions functions = new Functions(Abstraction.this, lambda, effort);
      return counted(functions.unrolledBody(original));
    }

    @Override
    public Lambda unrolled(Lambda lambda, int given) {
      throw new IllegalStateException("an unrolled function is called at once, and is no value");
    }
  }

  /** An abstraction with its lambda and its shape, and a body without its instructions. */
  private static final int BYTES = 400;

  private static final int MOST_CONSTANTS = 64;

  final CodeCache cache;
  final Kind kind;
  final Node source;
  final Scope scope;
  final int level;

  /** What this is a copy for; absent if it is an original. */
  final @Nullable Instance instance;

  /** The nearest recursive function or copy around its body, which may be itself. */
  final @Nullable Abstraction home;

  /** The position of each captured variable; complete once the body has been translated. */
  final Map<Variable, Integer> captures = new LinkedHashMap<>();

  /** The one closure of a recursive function that is sure to capture nothing. */
  @Nullable Slots only;

  private final Map<Integer, Lambda> unrolled = new ConcurrentHashMap<>(0);
  private volatile Lambda.@Nullable Body body;
  private volatile int @Nullable [] looseIndices;

  private Abstraction(
      CodeCache cache,
      Kind kind,
      Node source,
      Scope scope,
      @Nullable Abstraction outer,
      @Nullable Instance instance) {
    this.cache = cache;
    this.kind = kind;
    this.source = source;
    this.scope = scope;
    this.level = outer == null ? 0 : outer.level + 1;
    this.instance = instance;
    boolean isHome = kind == Kind.RECURSIVE || instance != null;
    this.home = isHome ? this : outer == null ? null : outer.home;
  }

  /** Returns an abstraction whose variables are all constants. */
  static Abstraction outermost(CodeCache cache, Kind kind, Node source, Scope scope) {
    return new Abstraction(cache, kind, source, scope, null, null);
  }

  /** Does the same for the part of a function that an instance leaves. */
  static Abstraction copy(CodeCache cache, Node source, Scope scope, Instance instance) {
    return new Abstraction(cache, Kind.FUNCTION, source, scope, null, instance);
  }

  Abstraction inner(Kind itsKind, Node itsSource, Scope itsScope) {
    return new Abstraction(cache, itsKind, itsSource, itsScope, this, null);
  }

  static Abstraction of(Lambda lambda) {
    return (Abstraction) lambda.origin;
  }

  /** Tells whether {@code term} is a lambda of a term or a type. */
  static boolean isFunction(Term term) {
    return term instanceof Term.Lam || term instanceof Term.TypeLam;
  }

  /** Returns the body of a lambda of a term or a type, with loose indices. */
  static Term bodyOf(Term function) {
    return function instanceof Term.Lam lam
        ? BinderNode.of(lam.body()).indexedBody()
        : BinderNode.of(((Term.TypeLam) function).body()).indexedBody();
  }

  Lambda newLambda() {
    return newLambda(
        switch (kind) {
          case FUNCTION -> signatureOf((Term) source);
          case RECURSIVE -> signatureOf(bodyOf(((Term.Fix) source).operand()));
          case THUNK, FIXPOINT, TEMPLATE -> Signature.ONE_TERM;
          case LAZY_PAIR -> Signature.SIDE;
          case RECURSOR -> Signature.plus(Signature.ONE_TERM, false);
        });
  }

  Lambda newLambda(int signature) {
    cache.size.add(BYTES);
    Lambda lambda = new Lambda(signature, this);
    only = kind == Kind.RECURSIVE && seesOnlyConstants() ? Slots.of(lambda.shape) : null;
    return lambda;
  }

  private boolean seesOnlyConstants() {
    return source.range() <= MOST_CONSTANTS
        && IntStream.range(0, source.range())
            .allMatch(index -> scope.get(index).atom instanceof Expression.Constant);
  }

  /** Returns the closure of its lambda, given that it captures nothing. */
  Slots closed(Lambda lambda) {
    return only != null ? only : Slots.of(lambda.shape);
  }

  private static int signatureOf(Term function) {
    int signature = Signature.EMPTY;
    Term rest = function;
    while (isFunction(rest) && Signature.arity(signature) < Signature.MAX_ARITY) {
      signature = Signature.plus(signature, rest instanceof Term.TypeLam);
      rest = bodyOf(rest);
    }
    return signature;
  }

  /** Translates the body now, as a part of the translation of the function around it. */
  void translateWithin(Effort effort, Lambda lambda) {
    body = counted(new Functions(this, lambda, effort).body());
  }

  @Override
  public Lambda.Body translate(Lambda lambda) {
    Lambda.Body known = body;
    return known != null
        ? known
        : counted(new Functions(this, lambda, new Effort(cache.size)).body());
  }

  @Override
  public Lambda unrolled(Lambda lambda, int given) {
    return unrolled.computeIfAbsent(
        given, it -> new Lambda(Signature.take(lambda.signature, it + 1), new Unrolled(lambda)));
  }

  private Lambda.Body counted(Lambda.Body translated) {
    cache.size.add(BYTES);
    return translated;
  }

  int[] looseIndices() {
    int[] known = looseIndices;
    if (known == null) {
      known = LooseIndices.of(source);
      looseIndices = known;
    }
    return known;
  }
}
