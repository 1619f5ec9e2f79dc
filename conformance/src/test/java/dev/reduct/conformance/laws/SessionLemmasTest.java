package dev.reduct.conformance.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Subtyping may assume the claims that it checks, and still proves nothing false. */
class SessionLemmasTest {
  private static final int TRIALS = Boolean.getBoolean("reduct.slow") ? 400 : 100;
  private static final Type A = new Type("a", List.of());
  private static final Type ONE = new Type("1", List.of());

  private record Type(String head, List<Type> parts) {
    static Type of(String head, Type... parts) {
      return new Type(head, List.of(parts));
    }

    Type at(Type argument) {
      return equals(A)
          ? argument
          : new Type(head, parts.stream().map(it -> it.at(argument)).toList());
    }

    @Override
    public String toString() {
      return switch (head) {
        case "+" -> "+{l : %s, r : %s}".formatted(parts.toArray());
        case "-o" -> "(%s -o %s)".formatted(parts.toArray());
        default -> parts.isEmpty() ? head : head + parts;
      };
    }
  }

  @Test
  void noUnfoldingRefutesAnAcceptedClaim() {
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < TRIALS; i++) {
      Type s = Type.of("+", type(random, 3), type(random, 2));
      Type t = Type.of("+", twin(s.parts().getFirst(), random), twin(s.parts().getLast(), random));
      Type left = Type.of("s", type(random, 1));
      Type right = Type.of("t", twin(left.parts().getFirst(), random));
      String file =
          "type s[a] = %s type t[a] = %s eqtype s[a] = t[a] eqtype %s <= %s"
              .formatted(s, t, left, right);
      if (Reduct.sessions()
          .check(Diagnostics.orThrow(Reduct.sessions().parseProgram(Source.of("t.sess", file))))
          .isRight()) {
        accepted++;
        Map<String, Type> bodies = Map.of("s", s, "t", t);
        assertThat(agree(Type.of("s", A), Type.of("t", A), bodies, 7)).as(file).isTrue();
        assertThat(agree(left, right, bodies, 7)).as(file).isTrue();
      }
    }

    assertThat(accepted).isBetween(TRIALS / 4, TRIALS * 9 / 10);
  }

  private static boolean agree(Type left, Type right, Map<String, Type> bodies, int depth) {
    Type x = unfolded(left, bodies);
    Type y = unfolded(right, bodies);
    boolean agrees = x.head().equals(y.head());
    for (int i = 0; agrees && depth > 0 && i < x.parts().size(); i++) {
      agrees = agree(x.parts().get(i), y.parts().get(i), bodies, depth - 1);
    }
    return agrees;
  }

  private static Type unfolded(Type type, Map<String, Type> bodies) {
    Type body = bodies.get(type.head());
    return body == null ? type : body.at(type.parts().getFirst());
  }

  private static Type type(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 9)) {
      case 0 -> ONE;
      case 1, 2 -> A;
      case 3 -> Type.of("+", type(random, depth - 1), type(random, depth - 1));
      case 4 -> Type.of("-o", type(random, depth - 1), type(random, depth - 1));
      default -> Type.of("s", type(random, depth - 1));
    };
  }

  /** Returns the type with t for s, and now and then a change. */
  private static Type twin(Type type, Random random) {
    List<Type> parts = type.parts().stream().map(it -> twin(it, random)).toList();
    return random.nextInt(10) == 0
        ? type(random, 1)
        : new Type(type.head().equals("s") ? "t" : type.head(), parts);
  }
}
