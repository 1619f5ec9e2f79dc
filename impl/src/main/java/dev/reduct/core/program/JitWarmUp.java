package dev.reduct.core.program;

import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Outcome;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shows the JIT compiler the way back from a recursion, when a job turns out to be very deep.
 *
 * <p>HotSpot compiles only the paths that it has seen taken. On a first descent no call has
 * returned yet, so it leaves out all that follows a call, and must deoptimise each frame on the way
 * up. At 15 µs a frame, that makes a deep job ten times as slow. So a few shallow terms of each
 * form go through all phases first, which is quick beside such a job. That is repeated further
 * down, since code that was being compiled in the meantime still lacks those paths.
 */
final class JitWarmUp {
  private static final int ROUNDS = 10;
  private static final int LEVELS = 20;

  /** Forms with a hole {@code #} for a term. */
  private static final List<String> TERMS =
      """
      f (#)
      lambda x:Nat. #
      (lambda x:Nat. #) 0
      (lambda x:Nat. lambda y:Nat. #) 0 1
      lambda X. #
      (lambda X. #) [Nat]
      let x = 0 in #
      let x = # in x
      (unit; #)
      ((#) as Nat)
      if false then 0 else #
      if true then # else 0
      if iszero (#) then 0 else 1
      succ (#)
      pred (#)
      # + 1
      1 + (#)
      {a=#}
      {0, #}
      {a=#}.a
      {|0, #|}
      <a=#>
      case <a=#> as <a:Nat> of <a=x> ==> x
      case 0 of x ==> #
      ref (#)
      !(ref (#))
      try # with f
      """
          .lines()
          .toList();

  /** Forms with a hole for a type. */
  private static final List<String> TYPES =
      List.of("Nat -> #", "(#) -> Nat", "{a:#}", "<a:#>", "Ref (#)", "All X. #");

  private JitWarmUp() {}

  static void run() {
    List<String> programs = programs();
    for (int round = 0; round < ROUNDS; round++) {
      programs.forEach(JitWarmUp::perform);
      // An exception takes a way up of its own.
      perform(nested("succ (#)", "true"));
    }
  }

  static List<String> programs() {
    return Stream.concat(
            TERMS.stream()
                .flatMap(it -> Stream.of(nested(it, "(pred 1)"), nested(it, "(f 1)")))
                .map(it -> "let f = lambda n:Nat. n in " + it),
            TYPES.stream().map(it -> "lambda x:" + nested(it, "Nat") + ". x"))
        .toList();
  }

  private static String nested(String form, String innermost) {
    int hole = form.indexOf('#');
    return form.substring(0, hole).repeat(LEVELS)
        + innermost
        + form.substring(hole + 1).repeat(LEVELS);
  }

  private static void perform(String program) {
    Calculus core = CoreCalculus.byDefault();
    for (Checked checked : core.parse(program).flatMap(core::check)) {
      core.printer().print(checked.type());
      if (core.evaluator().evaluate(checked.term()) instanceof Outcome.Returned returned) {
        core.printer().print(returned.value());
      }
    }
  }
}
