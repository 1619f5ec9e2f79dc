package dev.reduct.conformance;

import static dev.reduct.dsl.Sessions.sessionProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.session.SessionProgram;
import org.junit.jupiter.api.Test;

class LargeSessionsTest {
  private static final int SIZE = Math.min(Integer.getInteger("reduct.depth", 10_000), 100_000);

  private static String output(String verb, String program) {
    Invocation answer = Invocation.onInput(verb + " --syntax sess", program);
    assertThat(answer.err()).isEmpty();
    return answer.out();
  }

  @Test
  void aLongBodyGoesThroughEveryPhase() {
    String program =
        """
        decl id : (x : 1) |- (y : 1)  proc y <- id x = y <-> x
        decl unit : . |- (u : 1)      proc u <- unit = close u
        decl main : . |- (z : Nat ^ 1)
        proc z <- main = x <- unit ; let n = 0 ; %s send z {n} ; z <-> x
        exec main
        """
            .formatted("x <- id x ; let n = n + 1 ; ".repeat(SIZE));

    assertThat(output("run", program)).endsWith("z = {" + SIZE + "} ; close\n");
    assertThat(output("trace", program)).endsWith("z = {" + SIZE + "} ; close\n");
    assertThat(output("derive", program)).contains("spawn(let(".repeat(SIZE));
    SessionProgram parsed = sessionProgram(program);
    assertThat(sessionProgram(parsed.toString()).equals(parsed)).isTrue();
  }

  @Test
  void deepTypesAndExpressionsNeedNoStack() {
    String type = "1 * ".repeat(SIZE) + "1";
    String program =
        """
        type s = %s  type t = %s  eqtype s = t
        decl main : . |- (z : Nat ^ Nat ^ 1)
        proc z <- main = send z {0%s} ; send z {%s0%s} ; close z
        exec main
        """
            .formatted(
                type,
                "one * " + type.substring(4) + " type one = 1",
                " + 1".repeat(SIZE),
                "(2 + ".repeat(SIZE),
                ")".repeat(SIZE));
    String result = "z = {%d} ; {%d} ; close\n".formatted(SIZE, 2 * SIZE);

    assertThat(output("run", program)).endsWith(result);
    assertThat(output("trace", program)).endsWith(result);
  }

  @Test
  void anObservationNestsDeeply() {
    String program =
        """
        type nest = +{in : nest * 1, out : 1}
        decl nest{n} : . |- (z : nest)
        proc z <- nest{n} =
          if n == 0 then z.out ; close z else z.in ; y <- nest{n - 1} ; send z y ; close z
        decl main : . |- (z : nest)  proc z <- main = z <- nest{%d}
        exec main
        """
            .formatted(SIZE);
    String result =
        "z = " + "in ; (".repeat(SIZE) + "out ; close" + ") ; close".repeat(SIZE) + "\n";

    assertThat(output("run", program)).endsWith(result);
    assertThat(output("trace", program)).endsWith(result);
    assertThat(output("run --take 4", program)).endsWith("z = in ; (in ; (...) ; ...) ; ...\n");
  }
}
