package dev.reduct.benchmarks;

import static dev.reduct.benchmarks.Wire.spawn;

/**
 * The programs {@code sessions-*.sess}, with a virtual thread for each process. A tail call that
 * recurs is a loop. The provided channel is the last parameter.
 */
final class ThreadedProcesses {
  private static final int TICKS = 1_500_000;
  private static final int ITEMS = 2_000;
  private static final int DEPTH = 19;
  private static final int LENGTH = 500_000;

  private ThreadedProcesses() {}

  /** Returns what an observer sees of the {@code exec} of this name. */
  static String observe(String exec) throws InterruptedException {
    Wire y = spawn(z -> main(exec, z));
    StringBuilder seen = new StringBuilder();
    for (String bit = y.label(); !bit.equals("e"); bit = y.label()) {
      seen.append(bit).append(" ; ");
    }
    y.await();
    return seen + "e ; close";
  }

  private static void main(String exec, Wire y) throws InterruptedException {
    switch (exec) {
      case "counted" -> count(unaryOf(TICKS), spawn(ThreadedProcesses::none), y);
      case "queued" -> {
        Wire full = spawn(r -> fill(unaryOf(ITEMS), spawn(ThreadedProcesses::empty), r));
        count(spawn(n -> drain(full, n)), spawn(ThreadedProcesses::none), y);
      }
      case "wide" -> raise(unaryOf(DEPTH), spawn(ThreadedProcesses::leaf), y);
      case "deep" -> row(unaryOf(LENGTH), y);
      default -> throw new IllegalArgumentException("no exec " + exec);
    }
  }

  private static Wire unaryOf(int number) {
    Wire k = spawn(x -> binary(number, x));
    return spawn(n -> unary(k, n));
  }

  private static void binary(int number, Wire x) throws InterruptedException {
    for (int rest = number; rest > 0; rest /= 2) {
      x.send(rest % 2 == 0 ? "b0" : "b1");
    }
    x.send("e");
    x.close();
  }

  private static void doubled(Wire x, Wire y) throws InterruptedException {
    while (x.label().equals("s")) {
      y.send("s");
      y.send("s");
    }
    y.send("z");
    y.redirectTo(x);
  }

  private static void unary(Wire x, Wire y) throws InterruptedException {
    String bit = x.label();
    if (bit.equals("e")) {
      y.send("z");
      y.redirectTo(x);
      return;
    }
    if (bit.equals("b1")) {
      y.send("s");
    }
    doubled(spawn(h -> unary(x, h)), y);
  }

  private static void none(Wire c) throws InterruptedException {
    if (c.label().equals("val")) {
      c.send("e");
      c.close();
      return;
    }
    Wire d = spawn(ThreadedProcesses::none);
    boolean isSet = true;
    while (c.label().equals("inc")) {
      if (isSet) {
        d.send("inc");
      }
      isSet = !isSet;
    }
    c.send(isSet ? "b1" : "b0");
    d.send("val");
    c.redirectTo(d);
  }

  private static void count(Wire n, Wire c, Wire y) throws InterruptedException {
    while (n.label().equals("s")) {
      c.send("inc");
    }
    n.await();
    c.send("val");
    y.redirectTo(c);
  }

  private static void empty(Wire q) throws InterruptedException {
    if (q.label().equals("deq")) {
      q.send("none");
      q.close();
      return;
    }
    Wire x = q.channel();
    Wire t = spawn(ThreadedProcesses::empty);
    while (q.label().equals("enq")) {
      Wire y = q.channel();
      t.send("enq");
      t.send(y);
    }
    q.send("some");
    q.send(x);
    t.redirectTo(q);
  }

  private static void fill(Wire n, Wire q, Wire r) throws InterruptedException {
    while (n.label().equals("s")) {
      Wire u = spawn(Wire::close);
      q.send("enq");
      q.send(u);
    }
    n.await();
    q.redirectTo(r);
  }

  private static void drain(Wire q, Wire n) throws InterruptedException {
    for (q.send("deq"); q.label().equals("some"); q.send("deq")) {
      q.channel().await();
      n.send("s");
    }
    n.send("z");
    n.redirectTo(q);
  }

  private static void succ(Wire x, Wire y) throws InterruptedException {
    String bit = x.label();
    for (; bit.equals("b1"); bit = x.label()) {
      y.send("b0");
    }
    y.send("b1");
    if (bit.equals("e")) {
      y.send("e");
    }
    y.redirectTo(x);
  }

  private static void plus(Wire a, Wire b, Wire c) throws InterruptedException {
    for (String first = a.label(); !first.equals("e"); first = a.label()) {
      String second = b.label();
      if (second.equals("e")) {
        b.await();
        c.send(first);
        c.redirectTo(a);
        return;
      }
      c.send(first.equals(second) ? "b0" : "b1");
      if (first.equals("b1") && second.equals("b1")) {
        succ(spawn(t -> plus(a, b, t)), c);
        return;
      }
    }
    a.await();
    c.redirectTo(b);
  }

  private static void leaf(Wire t) throws InterruptedException {
    if (t.label().equals("leaves")) {
      binary(1, t);
      return;
    }
    Wire l = spawn(ThreadedProcesses::leaf);
    Wire r = spawn(ThreadedProcesses::leaf);
    while (t.label().equals("grow")) {
      l.send("grow");
      r.send("grow");
    }
    l.send("leaves");
    r.send("leaves");
    plus(l, r, t);
  }

  private static void raise(Wire n, Wire t, Wire y) throws InterruptedException {
    while (n.label().equals("s")) {
      t.send("grow");
    }
    n.await();
    t.send("leaves");
    y.redirectTo(t);
  }

  private static void row(Wire n, Wire y) throws InterruptedException {
    if (n.label().equals("s")) {
      succ(spawn(x -> row(n, x)), y);
    } else {
      y.send("e");
      y.redirectTo(n);
    }
  }
}
