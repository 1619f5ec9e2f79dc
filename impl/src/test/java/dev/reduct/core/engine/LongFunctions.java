package dev.reduct.core.engine;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The text of long bodies over a number {@code x0} and a function {@code g} on numbers. */
public final class LongFunctions {
  private final Random random;

  private LongFunctions(long seed) {
    this.random = new Random(seed);
  }

  /** Returns the pieces for 0 up to {@code count}, with a separator between them. */
  public static String each(int count, String separator, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining(separator));
  }

  /** Returns calls whose results all stay live to the end. */
  public static String lets(int count) {
    return each(count, " ", i -> "let x%d = g (x%d + %d) in".formatted(i + 1, i, i))
        + each(count, " +", i -> " x" + i);
  }

  public static String ifs(int count) {
    return each(count, " ", i -> "if x0 == %d then g %d else".formatted(i, i)) + " x0";
  }

  public static String arms(int count) {
    return "case x0 of " + each(count, " ", i -> "%d ==> g %d |".formatted(i, i)) + " _ ==> x0";
  }

  public static String record(int count) {
    return "{%s}".formatted(each(count, ", ", i -> "{x0 + %d}".formatted(i)));
  }

  public static String closure(int count) {
    return each(count, " ", i -> "let x%d = succ x%d in".formatted(i + 1, i))
        + " (lambda f. f 0) (lambda _. {%s})".formatted(each(count, ", ", i -> "x" + i));
  }

  /** Returns one expression that is a balanced tree. */
  public static String sum(int leaves) {
    return leaves < 2 ? "x0 * 3" : "(%s + %s)".formatted(sum(leaves / 2), sum(leaves - leaves / 2));
  }

  /** Returns a seeded body whose branches, handlers and waiting statements are long as well. */
  public static String arbitrary(long seed, int size) {
    return new LongFunctions(seed).body(size, 1);
  }

  private String body(int size, int variables) {
    String x = "x" + random.nextInt(variables);
    if (size == 0) {
      return switch (random.nextInt(12)) {
        case 0 -> "(if %s %% 5 == 0 then raise %s else 1)".formatted(x, x);
        case 1 -> "(%s * 4611686018427387904) %% 1009".formatted(x);
        case 2 -> "{{%s}, %s * 4611686018427387904}.2 %% 13".formatted(x, x);
        case 3, 4, 5 -> x + " + " + random.nextInt(9);
        default -> "g " + x;
      };
    }
    int form = random.nextInt(10);
    int inner = form < 6 ? 0 : random.nextInt(size);
    String first = body(inner, variables);
    int rest = size - 1 - inner;
    return switch (form) {
      case 8 -> "(if %s %% 2 == 0 then %s else %s)".formatted(x, first, body(rest, variables));
      case 9 ->
          "(try %s with lambda x%d. %s)".formatted(first, variables, body(rest, variables + 1));
      default -> "(let x%d = %s in %s)".formatted(variables, first, body(rest, variables + 1));
    };
  }
}
