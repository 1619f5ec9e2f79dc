package dev.reduct.json;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.core.Term;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A user's syntax, with every kind of component that can be derived. */
final class Own {
  sealed interface Expr {
    record Hole() implements Expr {}
  }

  record Use(Aside<String> at, Name<Expr> name) implements Expr, Variable<Expr> {}

  record Call(Expr function, Aside<String> at, Expr argument) implements Expr {}

  record Fun(Binder<Expr, Expr> body) implements Expr {}

  /** Its constructor looks under its binder. */
  record Strict(Binder<Expr, Expr> body) implements Expr {
    Strict {
      Opened<Expr, Expr> opened = body.open();
      if (!SYNTAX.mentions(opened.body(), opened.name())) {
        throw new IllegalArgumentException("a strict function uses its argument");
      }
    }
  }

  record Repeat(int times, Expr body) implements Expr {
    Repeat {
      if (times < 0) {
        throw new IllegalArgumentException("times must not be negative");
      }
    }
  }

  record Letrec(MultiBinder<Expr, Group> group) implements Expr {}

  record Group(List<Expr> definitions, Option<Expr> body) {}

  record Quote(Term term) implements Expr {}

  record Splice(Binder<Term, Expr> body) implements Expr {}

  record Any(Set<Expr> choices) implements Expr {}

  record Table(Map<String, Expr> rows) implements Expr {}

  enum Constant implements Expr {
    PI,
    E {
      @Override
      public String toString() {
        return "e";
      }
    }
  }

  sealed interface Tree<T> {}

  record Leaf<T>(T content) implements Tree<T> {}

  record Fork<U>(Tree<U> left, Tree<U> right) implements Tree<U> {}

  record Plain(
      boolean truth,
      char letter,
      byte tiny,
      short small,
      Integer boxed,
      long large,
      float single,
      double real,
      BigInteger huge,
      BigDecimal exact,
      String text,
      Constant constant)
      implements Expr {}

  record OfJava(
      Optional<Optional<Expr>> twice,
      SortedSet<Integer> sorted,
      SortedMap<Constant, Expr> keyed,
      List<Aside<String>> notes,
      Tree<Expr> tree)
      implements Expr {}

  record OfVavr(
      List<Either<String, Expr>> sides,
      Tuple2<Expr, Long> two,
      Tuple3<Expr, Expr, String> three,
      io.vavr.collection.Seq<Expr> sequence,
      io.vavr.collection.Vector<? extends Expr> vector,
      io.vavr.collection.HashSet<Expr> set,
      io.vavr.collection.SortedSet<String> sorted,
      io.vavr.collection.Map<Integer, Expr> map,
      io.vavr.collection.TreeMap<String, Expr> tree)
      implements Expr {}

  static final Syntax<Expr> SYNTAX = Syntax.derive(Expr.class, MethodHandles.lookup());
  static final JsonFormat<Expr> JSON = JsonFormat.of(SYNTAX);

  private Own() {}

  static Expr call(Expr function, Expr argument) {
    return new Call(function, Aside.of("here"), argument);
  }

  static Expr fun(String hint, UnaryOperator<Expr> body) {
    return new Fun(SYNTAX.bind(hint, body));
  }

  static Expr free(String name) {
    return SYNTAX.variable(Name.of(Expr.class, name));
  }

  static Expr plain() {
    return new Plain(
        true,
        '\ud800',
        (byte) -1,
        (short) 2,
        3,
        Long.MIN_VALUE,
        0.1f,
        -0.0,
        BigInteger.TEN.pow(30),
        new BigDecimal("1.50"),
        "a\n\"b\"",
        Constant.E);
  }

  static Expr ofJava(Expr a, Expr b) {
    return new OfJava(
        Optional.of(Optional.empty()),
        new TreeSet<>(Set.of(2, 1)),
        new TreeMap<>(Map.of(Constant.E, a, Constant.PI, b)),
        List.of(Aside.of("note")),
        new Fork<>(new Leaf<>(a), new Leaf<>(b)));
  }

  static Expr ofVavr(Expr a, Expr b) {
    return new OfVavr(
        List.of(Either.left("no"), Either.right(a)),
        Tuple.of(a, 1L),
        Tuple.of(b, a, "c"),
        io.vavr.collection.Array.of(a, b),
        io.vavr.collection.Vector.of(b),
        io.vavr.collection.HashSet.of(a),
        io.vavr.collection.TreeSet.of("b", "a"),
        io.vavr.collection.LinkedHashMap.of(2, a, 1, b),
        io.vavr.collection.TreeMap.of("k", b));
  }

  static Expr letrec(BiFunction<Expr, Expr, Group> group) {
    List<Name<Expr>> names = List.of(Name.fresh(Expr.class, "f"), Name.fresh(Expr.class, "g"));
    Group built = group.apply(SYNTAX.variable(names.getFirst()), SYNTAX.variable(names.getLast()));
    return new Letrec(Groups.SYNTAX.close(names, built));
  }

  static Expr splice(Function<Term, Expr> body) {
    Name<Term> name = Name.fresh(Term.class, "t");
    return new Splice(SYNTAX.close(name, body.apply(Term.Var.of(name))));
  }

  /** Returns an expression that often uses its parts twice. */
  static Expr random(Random random, int depth, List<Expr> inScope) {
    if (depth == 0) {
      return inScope.get(random.nextInt(inScope.size()));
    }
    Function<Expr, Expr> with =
        more ->
            random(random, depth - 1, Stream.concat(inScope.stream(), Stream.of(more)).toList());
    Expr a = random(random, depth - 1, inScope);
    return switch (random.nextInt(9)) {
      case 0 -> fun("x", with::apply);
      case 1 -> new Strict(SYNTAX.bind("s", s -> call(s, with.apply(s))));
      case 2 -> letrec((f, g) -> new Group(List.of(with.apply(f), a), Option.some(with.apply(g))));
      case 3 -> call(a, splice(t -> with.apply(new Quote(t.plus(1)))));
      case 4 -> new Any(new LinkedHashSet<>(List.of(a, with.apply(a))));
      case 5 -> new Table(Map.of("b", a, "a", with.apply(a)));
      case 6 -> ofJava(a, with.apply(plain()));
      case 7 -> ofVavr(a, with.apply(Constant.E));
      default -> call(a, with.apply(a));
    };
  }

  private static final class Groups {
    static final Syntax<Group> SYNTAX = Syntax.derive(Group.class, MethodHandles.lookup());
  }
}
