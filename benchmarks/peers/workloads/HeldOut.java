import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The programs of programs/held-out written directly in Java. {@link Workloads} times them. */
final class HeldOut {
  static final Map<String, Supplier<Object>> ALL =
      Map.of(
          "balanced-tree", () -> balancedTree(100_000),
          "quicksort", () -> quicksort(40),
          "parsers", () -> parsers(150),
          "state-monad", () -> stateMonad(200),
          "church-lists", () -> churchLists(300),
          "union-find", () -> unionFind(40));

  static long nextSeed(long seed) {
    return (seed * 75 + 74) % 65537;
  }

  record Tree(boolean red, Tree l, long k, Tree r) {}

  static boolean isRed(Tree t) {
    return t != null && t.red;
  }

  static Tree rotated(Tree a, long x, Tree b, long y, Tree c, long z, Tree d) {
    return new Tree(true, new Tree(false, a, x, b), y, new Tree(false, c, z, d));
  }

  static Tree balanceLeft(Tree t, long z, Tree d) {
    if (t.red && isRed(t.l)) return rotated(t.l.l, t.l.k, t.l.r, t.k, t.r, z, d);
    if (t.red && isRed(t.r)) return rotated(t.l, t.k, t.r.l, t.r.k, t.r.r, z, d);
    return new Tree(false, t, z, d);
  }

  static Tree balanceRight(Tree a, long x, Tree t) {
    if (t.red && isRed(t.l)) return rotated(a, x, t.l.l, t.l.k, t.l.r, t.k, t.r);
    if (t.red && isRed(t.r)) return rotated(a, x, t.l, t.k, t.r.l, t.r.k, t.r.r);
    return new Tree(false, a, x, t);
  }

  static Tree place(long x, Tree t) {
    if (t == null) return new Tree(true, null, x, null);
    if (x == t.k) return new Tree(t.red, t.l, t.k, t.r);
    if (x < t.k) {
      Tree l = place(x, t.l);
      return t.red ? new Tree(true, l, t.k, t.r) : balanceLeft(l, t.k, t.r);
    }
    Tree r = place(x, t.r);
    return t.red ? new Tree(true, t.l, t.k, r) : balanceRight(t.l, t.k, r);
  }

  static long balancedTree(long size) {
    Tree tree = null;
    for (long n = size; n != 0; n--) {
      tree = place(n * 7919 % 30011, tree);
      if (tree.red) tree = new Tree(false, tree.l, tree.k, tree.r);
    }
    long total = 0;
    for (long n = 2 * size; n != 0; n--) {
      long x = n * 31 % 40009;
      for (Tree t = tree; t != null && x != t.k; t = x < t.k ? t.l : t.r) total++;
    }
    return total;
  }

  record Cons<A>(A head, Cons<A> tail) {}

  record Entry(long key, long rank) {}

  static <A> Cons<A> sort(BiPredicate<A, A> less, Cons<A> xs, Cons<A> rest) {
    while (xs != null) {
      Cons<A> low = null, high = null;
      for (Cons<A> ys = xs.tail; ys != null; ys = ys.tail) {
        if (less.test(ys.head, xs.head)) low = new Cons<>(ys.head, low);
        else high = new Cons<>(ys.head, high);
      }
      rest = new Cons<>(xs.head, sort(less, high, rest));
      xs = low;
    }
    return rest;
  }

  static <A> Cons<A> random(LongFunction<A> make, long n, long seed) {
    Cons<A> items = null;
    for (; n != 0; n--, seed = nextSeed(seed)) items = new Cons<>(make.apply(seed), items);
    return items;
  }

  static <A> long digest(ToLongFunction<A> number, Cons<A> xs, long hash) {
    for (; xs != null; xs = xs.tail) hash = (hash * 31 + number.applyAsLong(xs.head)) % 1000003;
    return hash;
  }

  static boolean before(Entry a, Entry b) {
    return a.key < b.key || a.key == b.key && a.rank < b.rank;
  }

  static long quicksort(long size) {
    long hash = 0;
    for (long n = size; n != 0; n--) {
      Cons<Long> numbers = random(x -> x, 3000, n);
      Cons<Entry> entries = random(x -> new Entry(x % 100, x), 3000, n + 1);
      hash = digest(x -> x, sort((a, b) -> a < b, numbers, null), hash);
      hash = digest(Entry::rank, sort(HeldOut::before, entries, null), hash);
    }
    return hash;
  }

  record Tokens(long head, Tokens tail) {}

  record Parsed<A>(A value, Tokens rest) {}

  /** Returns null where it fails. */
  interface Parser<A> {
    Parsed<A> parse(Tokens input);
  }

  static <A> Parser<A> pure(A x) {
    return input -> new Parsed<>(x, input);
  }

  static <A, B> Parser<B> then(Parser<A> p, Function<A, Parser<B>> f) {
    return input -> {
      Parsed<A> done = p.parse(input);
      return done == null ? null : f.apply(done.value).parse(done.rest);
    };
  }

  static <A> Parser<A> either(Parser<A> p, Parser<A> q) {
    return input -> {
      Parsed<A> done = p.parse(input);
      return done == null ? q.parse(input) : done;
    };
  }

  static Parser<Long> satisfy(LongPredicate ok) {
    return in -> in != null && ok.test(in.head) ? new Parsed<>(in.head, in.tail) : null;
  }

  static Parser<Long> token(long t) {
    return satisfy(u -> u == t);
  }

  static Parser<Long> more(Parser<Long> p, long sign, LongBinaryOperator f, long x) {
    return either(
        then(token(sign), t -> then(p, y -> more(p, sign, f, f.applyAsLong(x, y)))), pure(x));
  }

  static Parser<Long> chain(Parser<Long> p, long sign, LongBinaryOperator f) {
    return then(p, x -> more(p, sign, f, x));
  }

  static Parser<Long> expression() {
    Parser<Long> group =
        then(token(12), open -> then(expression(), x -> then(token(13), close -> pure(x))));
    Parser<Long> atom = either(satisfy(t -> t < 10), group);
    return chain(chain(atom, 11, (x, y) -> x * y % 10007), 10, (x, y) -> (x + y) % 10007);
  }

  static Tokens text(long depth, long seed, Tokens rest) {
    if (depth == 0) return new Tokens(seed % 10, rest);
    Tokens last = new Tokens(10, text(depth - 1, seed + 7, new Tokens(13, rest)));
    Tokens middle = new Tokens(11, text(depth - 1, seed + 2, last));
    return new Tokens(12, text(depth - 1, seed * 3 + 1, middle));
  }

  static long parsers(long size) {
    long total = 0;
    for (long n = size; n != 0; n--) total += expression().parse(text(7, n, null)).value;
    return total;
  }

  record Result<A>(A value, long state) {}

  interface State<A> {
    Result<A> run(long state);
  }

  sealed interface Shape {}

  record Leaf(long n) implements Shape {}

  record Fork(Shape l, Shape r) implements Shape {}

  static <A> State<A> unit(A x) {
    return s -> new Result<>(x, s);
  }

  static <A, B> State<B> bind(State<A> m, Function<A, State<B>> f) {
    return s -> {
      Result<A> first = m.run(s);
      return f.apply(first.value).run(first.state);
    };
  }

  static State<Void> put(long s) {
    return old -> new Result<>(null, s);
  }

  static final State<Long> GET = s -> new Result<>(s, s);
  static final State<Long> DRAW = bind(GET, n -> bind(put(nextSeed(n)), done -> unit(n)));

  static State<Shape> label(Shape t) {
    return t instanceof Fork fork
        ? bind(label(fork.l), a -> bind(label(fork.r), b -> unit(new Fork(a, b))))
        : bind(DRAW, n -> unit(new Leaf(n)));
  }

  static State<Long> weigh(Shape t) {
    return t instanceof Fork fork
        ? bind(weigh(fork.l), a -> bind(weigh(fork.r), b -> unit(a + b)))
        : bind(DRAW, n -> unit(((Leaf) t).n * (n % 4)));
  }

  static Shape full(long n) {
    return n == 0 ? new Leaf(0) : new Fork(full(n - 1), full(n - 1));
  }

  static long stateMonad(long size) {
    Shape tree = full(12);
    long total = 0;
    for (long n = size; n != 0; n--) total += bind(label(tree), HeldOut::weigh).run(n).value;
    return total;
  }

  /** A lambda cannot be generic, so a cast stands for the type application. */
  interface Fold<A> {
    Object fold(BiFunction<A, Object, Object> c, Object n);
  }

  record Triple(long x, long y, long z) {}

  static <A> Fold<A> nil() {
    return (c, n) -> n;
  }

  static <A> Fold<A> cons(A x, Fold<A> xs) {
    return (c, n) -> c.apply(x, xs.fold(c, n));
  }

  static <A, B> Fold<B> flatMap(Fold<A> xs, Function<A, Fold<B>> f) {
    return (c, n) -> xs.fold((x, rest) -> f.apply(x).fold(c, rest), n);
  }

  static Fold<Long> range(long from, long to) {
    Fold<Long> xs = nil();
    for (; from <= to; to--) xs = cons(to, xs);
    return xs;
  }

  static Fold<Triple> ifRight(long x, long y, long z) {
    return x * x + y * y == z * z ? cons(new Triple(x, y, z), nil()) : nil();
  }

  static Object churchLists(long size) {
    Fold<Triple> triples =
        flatMap(
            range(1, size),
            z -> flatMap(range(1, z), y -> flatMap(range(1, y), x -> ifRight(x, y, z))));
    return triples.fold((t, sum) -> t.x + t.y + t.z + (Long) sum, 0L);
  }

  static final class Node {
    final long id;
    long rank;
    Node parent;

    Node(long id) {
      this.id = id;
    }
  }

  record Table(Table l, Node node, Table r) {}

  static Table table(long depth, long id, long step) {
    if (depth == 0) return null;
    Table l = table(depth - 1, id + step, 2 * step);
    return new Table(l, new Node(id), table(depth - 1, id + 2 * step, 2 * step));
  }

  static Node at(Table t, long i) {
    for (; i != 0; i = (i - 1) >> 1) t = (i & 1) == 1 ? t.l : t.r;
    return t.node;
  }

  static Node find(Node node) {
    if (node.parent == null) return node;
    node.parent = find(node.parent);
    return node.parent;
  }

  static long union(Node x, Node y) {
    Node a = find(x), b = find(y);
    if (a == b) return 0;
    if (a.rank < b.rank) a.parent = b;
    else b.parent = a;
    if (a.rank == b.rank) a.rank++;
    return 1;
  }

  static long unionFind(long size) {
    long total = 0;
    for (long round = size; round != 0; round--) {
      Table nodes = table(12, 0, 1);
      for (long n = 6000, seed = round; n != 0; n--) {
        long next = nextSeed(seed);
        Node x = at(nodes, seed % 4095);
        total += union(x, at(nodes, next % 4095)) + find(x).id;
        seed = nextSeed(next);
      }
    }
    return total;
  }
}
