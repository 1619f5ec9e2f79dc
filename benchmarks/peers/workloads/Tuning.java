import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The programs of programs/tuning written directly in Java. {@link Workloads} times them. */
final class Tuning {
  static final Map<String, Supplier<Object>> ALL =
      Map.of(
          "continuations", () -> continuations(200),
          "pipelines", () -> pipelines(1500),
          "streams", () -> streams(40),
          "objects", () -> objects(1_000_000),
          "interpreter", () -> interpreter(29),
          "mutual", () -> mutual(600_000));

  // Java has no tail calls, so these take stack. The thread has enough, and needs no trampoline.
  static long fib(long n, LongUnaryOperator k) {
    return n < 2 ? k.applyAsLong(n) : fib(n - 1, a -> fib(n - 2, b -> k.applyAsLong(a + b)));
  }

  static long tak(long x, long y, long z, LongUnaryOperator k) {
    return x <= y
        ? k.applyAsLong(z)
        : tak(x - 1, y, z, a -> tak(y - 1, z, x, b -> tak(z - 1, x, y, c -> tak(a, b, c, k))));
  }

  interface Found {
    long at(long sum, LongUnaryOperator next, long count);
  }

  static long sums(long n, long sum, Found found, LongUnaryOperator next, long count) {
    return n == 0
        ? found.at(sum, next, count)
        : sums(n - 1, sum + n, found, c -> sums(n - 1, sum, found, next, c), count);
  }

  static long continuations(long size) {
    long total = 0;
    for (long i = size; i != 0; i--) {
      long n = i;
      long a = fib(18 + n % 3, x -> x + n);
      long b = tak(14, 8 + n % 2, 4, x -> x + a);
      Found tally = (sum, next, c) -> next.applyAsLong(sum == n % 50 ? c + 1 : c);
      total += sums(13, 0, tally, c -> c, b);
    }
    return total;
  }

  record Cons<A>(A head, Cons<A> tail) {}

  record Pair(long first, long second) {}

  static <A, B> Cons<B> map(Function<A, B> f, Cons<A> xs) {
    return xs == null ? null : new Cons<>(f.apply(xs.head), map(f, xs.tail));
  }

  static <A> Cons<A> filter(Predicate<A> p, Cons<A> xs) {
    while (xs != null && !p.test(xs.head)) xs = xs.tail;
    return xs == null ? null : new Cons<>(xs.head, filter(p, xs.tail));
  }

  static <A, B> B foldl(BiFunction<B, A, B> f, B z, Cons<A> xs) {
    for (; xs != null; xs = xs.tail) z = f.apply(z, xs.head);
    return z;
  }

  static <A, B> B foldr(BiFunction<A, B, B> f, B z, Cons<A> xs) {
    return xs == null ? z : f.apply(xs.head, foldr(f, z, xs.tail));
  }

  static Cons<Long> range(long from, long to) {
    Cons<Long> xs = null;
    for (; from <= to; to--) xs = new Cons<>(to, xs);
    return xs;
  }

  static long pipelines(long size) {
    long total = 0;
    for (long i = size; i != 0; i--) {
      long n = i;
      Cons<Long> numbers = map(x -> x * 3 + n, range(1, 1000));
      Cons<Pair> pairs = map(x -> new Pair(x, x % 7), filter(x -> x % 2 == 0, numbers));
      Cons<Pair> kept = filter(p -> p.second < 5, pairs);
      long weight = foldr((p, sum) -> p.first * p.second + sum, 0L, kept);
      total = foldl(Long::sum, total + weight, numbers);
    }
    return total;
  }

  record Stream(long head, Supplier<Stream> rest) {
    Stream tail() {
      return rest.get();
    }
  }

  static Stream from(long n) {
    return new Stream(n, () -> from(n + 1));
  }

  static Stream mapStream(LongUnaryOperator f, Stream s) {
    return new Stream(f.applyAsLong(s.head), () -> mapStream(f, s.tail()));
  }

  static Stream filterStream(LongPredicate p, Stream s) {
    while (!p.test(s.head)) s = s.tail();
    Stream found = s;
    return new Stream(s.head, () -> filterStream(p, found.tail()));
  }

  static Stream zipWith(LongBinaryOperator f, Stream s, Stream t) {
    return new Stream(f.applyAsLong(s.head, t.head), () -> zipWith(f, s.tail(), t.tail()));
  }

  static Stream sieve(Stream s) {
    long p = s.head;
    return new Stream(p, () -> sieve(filterStream(x -> 0 < x % p, s.tail())));
  }

  static long sum(long n, Stream s) {
    long total = 0;
    for (; n != 0; n--, s = s.tail()) total += s.head;
    return total;
  }

  static long streams(long size) {
    long total = 0;
    for (long n = size; n != 0; n--) {
      Stream squares = mapStream(x -> x * x, from(n));
      Stream thirds = filterStream(x -> x % 3 == 0, from(1));
      Stream mixed = zipWith((x, y) -> (x + y) % 1000, squares, thirds);
      total += sum(300 + n, sieve(from(2))) + sum(10000, mixed);
    }
    return total;
  }

  record Counter(LongSupplier get, LongConsumer add) {}

  record Shape(LongSupplier area, LongFunction<Shape> grow) {}

  static Counter counter() {
    long[] state = {0};
    return new Counter(() -> state[0], n -> state[0] += n);
  }

  static Counter capped(long cap, Counter parent) {
    return new Counter(() -> parent.get.getAsLong() % cap, parent.add);
  }

  static Counter logged(Counter log, Counter parent) {
    return new Counter(
        parent.get,
        n -> {
          log.add.accept(1);
          parent.add.accept(n);
        });
  }

  static Shape square(long side) {
    return new Shape(() -> side * side, n -> square(side + n));
  }

  static Shape rectangle(long w, long h) {
    return new Shape(() -> w * h, n -> rectangle(w + n, h + n));
  }

  static Shape both(Shape a, Shape b) {
    return new Shape(
        () -> a.area.getAsLong() + b.area.getAsLong(), n -> both(a.grow.apply(n), b.grow.apply(n)));
  }

  static long objects(long size) {
    Counter log = counter();
    Counter small = logged(log, capped(7, counter()));
    Counter total = logged(log, counter());
    for (long n = size; n != 0; n--) {
      Shape shape = n % 3 == 0 ? square(n % 10) : both(square(2), rectangle(n % 5, 3));
      small.add.accept(n);
      total.add.accept(shape.grow.apply(small.get.getAsLong()).area.getAsLong());
    }
    return total.get.getAsLong() + log.get.getAsLong();
  }

  sealed interface Expr {}

  record Num(long n) implements Expr {}

  record Var(long i) implements Expr {}

  record Add(Expr a, Expr b) implements Expr {}

  record Sub(Expr a, Expr b) implements Expr {}

  record Less(Expr a, Expr b) implements Expr {}

  record Test(Expr c, Expr a, Expr b) implements Expr {}

  record Lam(Expr body) implements Expr {}

  record App(Expr f, Expr a) implements Expr {}

  sealed interface Value {}

  record Number(long n) implements Value {}

  record Closure(Expr body, Cons<Value> env) implements Value {}

  static long number(Cons<Value> env, Expr e) {
    return ((Number) eval(env, e)).n;
  }

  static Value eval(Cons<Value> env, Expr e) {
    if (e instanceof Num it) return new Number(it.n);
    if (e instanceof Var it) {
      for (long i = it.i; i != 0; i--) env = env.tail;
      return env.head;
    }
    if (e instanceof Add it) return new Number(number(env, it.a) + number(env, it.b));
    if (e instanceof Sub it) return new Number(number(env, it.a) - number(env, it.b));
    if (e instanceof Less it) return new Number(number(env, it.a) < number(env, it.b) ? 1 : 0);
    if (e instanceof Test it) return eval(env, number(env, it.c) == 0 ? it.b : it.a);
    if (e instanceof Lam it) return new Closure(it.body, env);
    App app = (App) e;
    Closure f = (Closure) eval(env, app.f);
    return eval(new Cons<>(eval(env, app.a), f.env), f.body);
  }

  static Expr recur(long k) {
    return new App(new App(new Var(1), new Var(1)), new Sub(new Var(0), new Num(k)));
  }

  static long interpreter(long size) {
    Expr body = new Test(new Less(new Var(0), new Num(2)), new Var(0), new Add(recur(1), recur(2)));
    Expr fib = new Lam(new Lam(body));
    return number(null, new App(new App(fib, fib), new Num(size)));
  }

  static long start(long n, long score) {
    return n % 2 == 0 ? low(n >> 1, score) : high(n >> 1, score);
  }

  static long low(long n, long score) {
    return n == 0 ? score : n % 2 == 0 ? flat(n >> 1, score) : rise(n >> 1, score + 1);
  }

  static long high(long n, long score) {
    return n == 0 ? score : n % 2 == 0 ? fall(n >> 1, score + 2) : flat(n >> 1, score);
  }

  static long rise(long n, long score) {
    return n % 2 == 0 ? fall(n >> 1, score + 3) : high(n >> 1, score);
  }

  static long fall(long n, long score) {
    return n % 2 == 0 ? low(n >> 1, score) : rise(n >> 1, score + 5);
  }

  static long flat(long n, long score) {
    return n == 0 ? score : 1 + start(n, score);
  }

  static long mutual(long size) {
    long total = 0;
    for (long n = size; n != 0; n--) total = start(n, total);
    return total;
  }
}
