import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The core-*.f programs written directly in Java. It also times {@link Tuning} and {@link HeldOut}.
 * Usage: Workloads RUNS [NAME ...].
 */
public final class Workloads {
  static long plus(long m, long n) {
    while (m != 0) {
      m--;
      n++;
    }
    return n;
  }

  static <T> T iterate(long n, UnaryOperator<T> f, T x) {
    for (; n != 0; n--) x = f.apply(x);
    return x;
  }

  static long fibUnary(long n) {
    return n == 0 ? 0 : n == 1 ? 1 : plus(fibUnary(n - 1), fibUnary(n - 2));
  }

  static long ack(long m, long n) {
    return m == 0 ? n + 1 : ack(m - 1, n == 0 ? 1 : ack(m, n - 1));
  }

  static long fib(long n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  static long tak(long x, long y, long z) {
    return x <= y ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
  }

  interface CNat {
    <X> UnaryOperator<X> of(UnaryOperator<X> s);
  }

  interface CPair extends Function<BinaryOperator<CNat>, CNat> {}

  static final CNat C0 =
      new CNat() {
        public <X> UnaryOperator<X> of(UnaryOperator<X> s) {
          return z -> z;
        }
      };

  static CNat csucc(CNat n) {
    return new CNat() {
      public <X> UnaryOperator<X> of(UnaryOperator<X> s) {
        return z -> s.apply(n.of(s).apply(z));
      }
    };
  }

  static CNat cmul(CNat m, CNat n) {
    return new CNat() {
      public <X> UnaryOperator<X> of(UnaryOperator<X> s) {
        return m.of(n.of(s));
      }
    };
  }

  static CNat cpow(CNat m, CNat n) {
    return new CNat() {
      public <X> UnaryOperator<X> of(UnaryOperator<X> s) {
        return n.<UnaryOperator<X>>of(m::of).apply(s);
      }
    };
  }

  static CPair cpair(CNat a, CNat b) {
    return k -> k.apply(a, b);
  }

  static CNat cfst(CPair p) {
    return p.apply((a, b) -> a);
  }

  static CNat csnd(CPair p) {
    return p.apply((a, b) -> b);
  }

  static CNat cpred(CNat n) {
    return cfst(n.<CPair>of(p -> cpair(csnd(p), csucc(csnd(p)))).apply(cpair(C0, C0)));
  }

  static CNat cfact(CNat n) {
    return csnd(
        n.<CPair>of(p -> cpair(csucc(cfst(p)), cmul(cfst(p), csnd(p))))
            .apply(cpair(csucc(C0), csucc(C0))));
  }

  static CNat encode(long n) {
    return n == 0 ? C0 : csucc(encode(n - 1));
  }

  static long decode(CNat n) {
    return n.<Long>of(k -> k + 1).apply(0L);
  }

  static String churchPoly() {
    return decode(cpow(encode(3), encode(15)))
        + " "
        + decode(cfact(encode(10)))
        + " "
        + decode(encode(2000).<CNat>of(Workloads::cpred).apply(encode(3000)));
  }

  static void forN(long n, Runnable body) {
    for (; n != 0; n--) body.run();
  }

  static String refLoop() {
    long[] total = {0};
    boolean[] flag = {true};
    Runnable turn =
        () -> {
          long[] cell = {total[0] + 1};
          if (flag[0]) cell[0]++;
          flag[0] = !flag[0];
          total[0] = cell[0];
        };
    forN(4000, () -> forN(5000, turn));
    return "" + total[0];
  }

  record Link(long head, Link tail) {}

  record Seed(long a, long b, Link items) {}

  static boolean leq(long m, long n) {
    while (m != 0 && n != 0) {
      m--;
      n--;
    }
    return m == 0;
  }

  static long back(long k, long x) {
    for (; k != 0; k--) x = x == 0 ? 24 : x - 1;
    return x;
  }

  static Link merge(Link xs, Link ys) {
    if (xs == null || ys == null) return xs == null ? ys : xs;
    return leq(xs.head, ys.head)
        ? new Link(xs.head, merge(xs.tail, ys))
        : new Link(ys.head, merge(xs, ys.tail));
  }

  static Link msort(Link xs) {
    if (xs == null || xs.tail == null) return xs;
    Link p = null, q = null;
    for (; xs != null; xs = xs.tail) {
      Link longer = new Link(xs.head, q);
      q = p;
      p = longer;
    }
    return merge(msort(p), msort(q));
  }

  static String listSort() {
    UnaryOperator<Seed> grow = s -> new Seed(s.b, back(s.b, s.a), new Link(s.a, s.items));
    long last = 0, n = 0, sum = 0;
    boolean ok = true;
    for (Link l = msort(iterate(400, s -> iterate(500, grow, s), new Seed(0, 1, null)).items);
        l != null;
        l = l.tail) {
      ok = ok && leq(last, l.head);
      if (n++ % 2 == 0) sum = plus(l.head, sum);
      last = l.head;
    }
    return n + " " + ok + " " + sum;
  }

  static final class Refusal extends RuntimeException {
    Refusal() {
      super(null, null, false, false);
    }
  }

  static final Refusal REFUSAL = new Refusal();

  static boolean refuse(boolean b) {
    if (b) throw REFUSAL;
    return true;
  }

  static boolean flip(boolean b) {
    try {
      boolean inner;
      try {
        inner = !refuse(b);
      } catch (Refusal e) {
        inner = refuse(b);
      }
      return !inner;
    } catch (Refusal e) {
      return false;
    }
  }

  static String exceptions() {
    UnaryOperator<Boolean> many =
        Workloads.<UnaryOperator<Boolean>>iterate(
            8,
            f -> b -> f.apply(f.apply(f.apply(f.apply(f.apply(f.apply(f.apply(b))))))),
            Workloads::flip);
    return many.apply(true) + " " + many.apply(false);
  }

  record Point(long x, long y) {}

  sealed interface Heading {}

  record East(long more) implements Heading {}

  record North() implements Heading {}

  record West() implements Heading {}

  record Robot(Point place, Heading heading, long moves) {}

  static Robot advance(Robot r) {
    Point p = r.place;
    if (r.heading instanceof East e)
      return new Robot(
          new Point(p.x + 1, p.y), e.more == 0 ? new North() : new East(e.more - 1), r.moves + 1);
    if (r.heading instanceof North)
      return new Robot(new Point(p.x, p.y + 1), new West(), r.moves + 1);
    return new Robot(new Point(p.x - 1, p.y), new East(2), r.moves + 1);
  }

  static String records() {
    Robot r =
        iterate(
            4000,
            s -> iterate(2500, Workloads::advance, s),
            new Robot(new Point(0, 0), new East(2), 0));
    return r.place.x + " " + r.place.y + " " + r.moves;
  }

  static long product(long m, long n) {
    return m == 0 ? 0 : plus(n, product(m - 1, n));
  }

  static long twice(long n) {
    return n == 0 ? 0 : 2 + twice(n - 1);
  }

  static LongUnaryOperator chain(long n) {
    if (n == 0) return x -> x;
    LongUnaryOperator rest = chain(n - 1);
    return x -> 1 + rest.applyAsLong(x);
  }

  static long collatz(long last) {
    long count = 0;
    for (long first = last; first != 0; first--) {
      for (long n = first; n != 1; count++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    }
    return count;
  }

  record Tree(Tree left, long key, Tree right) {}

  static Tree insert(long x, Tree t) {
    if (t == null) return new Tree(null, x, null);
    if (x < t.key) return new Tree(insert(x, t.left), t.key, t.right);
    return new Tree(t.left, t.key, t.key < x ? insert(x, t.right) : t.right);
  }

  static long sum(Tree t) {
    return t == null ? 0 : sum(t.left) + t.key + sum(t.right);
  }

  static long searchTree() {
    Tree t = null;
    for (long n = 400_000; n != 0; n--) t = insert(n * 7919 % 10007, t);
    return sum(t);
  }

  interface Board {
    boolean safe(long row, long col);
  }

  static Board place(Board board, long r, long c) {
    return (row, col) ->
        col != c && row + col != r + c && row + c != r + col && board.safe(row, col);
  }

  static long placements(Board board, long row) {
    if (row == 10) return 1;
    long count = 0;
    for (long col = 0; col < 10; col++) {
      if (board.safe(row, col)) count += placements(place(board, row, col), row + 1);
    }
    return count;
  }

  static long queens() {
    long count = 0;
    for (int i = 0; i < 10; i++) count += placements((row, col) -> true, 0);
    return count;
  }

  /** CPU time of this thread plus the time spent collecting garbage, in ms. */
  static double clock() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6
        + ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
  }

  public static void main(String[] args) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("fib-unary", () -> fibUnary(32));
    all.put("ackermann", () -> ack(3, 10));
    all.put("church-poly", Workloads::churchPoly);
    all.put("ref-loop", Workloads::refLoop);
    all.put("list-sort", Workloads::listSort);
    all.put("exceptions", Workloads::exceptions);
    all.put("records", Workloads::records);
    all.put(
        "deep-recursion",
        () -> twice(product(2000, 2500)) + " " + chain(product(400, 2500)).applyAsLong(7));
    all.put("fib-infix", () -> fib(35));
    all.put("tak-infix", () -> tak(30, 20, 10));
    all.put("collatz", () -> collatz(200_000));
    all.put("search-tree", Workloads::searchTree);
    all.put("queens", Workloads::queens);
    all.putAll(Tuning.ALL);
    all.putAll(HeldOut.ALL);
    if (args.length > 1) all.keySet().retainAll(List.of(args));
    new Thread(
            null,
            () ->
                all.forEach(
                    (name, work) -> {
                      double best = Double.MAX_VALUE;
                      Object result = null;
                      for (int i = Integer.parseInt(args[0]); i > 0; i--) {
                        double start = clock();
                        result = work.get();
                        best = Math.min(best, clock() - start);
                      }
                      System.out.printf("%-15s %8.1f ms  %s%n", name, best, result);
                    }),
            "deep",
            1L << 30)
        .start();
  }
}
