package dev.reduct.core.engine;

import dev.reduct.core.Term;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded terms of every form, most of them ill typed, so that they also raise and get stuck. */
public final class ArbitraryTerms {
  /** A {@code $} is a subterm, and a {@code #} one in which the variable {@code @} is bound. */
  private static final List<String> FORMS =
      List.of(
          "lambda @. #",
          "(lambda @. #) $",
          "(lambda @. #) $",
          "$ $",
          "let @ = $ in #",
          "let @ = $ in #",
          "let @ = {$, $} in #",
          "let @ = ref $ in #",
          "(lambda X. $) [Nat]",
          "($ := $; $)",
          "(unit; $)",
          "$ as Nat",
          "if iszero $ then $ else $",
          "if $ < $ then $ else $",
          "succ $",
          "pred $",
          "$ + $",
          "$ * $",
          "$ == $ && $",
          "iszero $ || $",
          "rec $ of 0 ==> $ | succ _ with @ ==> #",
          "rec $ of 0 ==> $ | succ @ with _ ==> #",
          "{$, $}",
          "{$, $}.2",
          "$.1",
          "{|$, $|}.l",
          "<a=$>",
          "case <a=$> of <b=_> ==> $ | <a=@> ==> #",
          "case $ of 0 ==> $ | 2 ==> $ | succ @ ==> #",
          "case {$, $} of {succ _, 1} ==> $ | {0, @} ==> # | _ ==> $",
          "case $ of {@, _} ==> #",
          "case fold $ of fold (succ @) ==> # | _ ==> $",
          "unfold (fold $)",
          "fix lambda @. #",
          "let {X, @} = {*Nat, $} as {Some X, X} in #",
          "let {X, @} = $ in #",
          "ref $",
          "!$",
          "!(ref $)",
          "raise $",
          "try $ with lambda @. #",
          "try $ catch $",
          "let box @ = box 1 in #");

  private static final List<String> LEAVES =
      List.of("0", "1", "2", "3", "0", "1", "2", "3", "true", "error");

  private final Random random;

  private ArbitraryTerms(long seed) {
    this.random = new Random(seed);
  }

  public static Stream<Term> stream(long seed, int count) {
    ArbitraryTerms terms = new ArbitraryTerms(seed);
    return IntStream.range(0, count).mapToObj(i -> Runs.term(terms.text(1 + i % 5, 0)));
  }

  private String text(int height, int variables) {
    if (height == 0 || random.nextInt(6) == 0) {
      return variables > 0 && random.nextInt(3) > 0
          ? "x" + random.nextInt(variables)
          : oneOf(LEAVES);
    }
    StringBuilder text = new StringBuilder("(");
    String form = oneOf(FORMS);
    for (int i = 0; i < form.length(); i++) {
      switch (form.charAt(i)) {
        case '$' -> text.append('(').append(text(height - 1, variables)).append(')');
        case '#' -> text.append(text(height - 1, variables + 1));
        case '@' -> text.append('x').append(variables);
        default -> text.append(form.charAt(i));
      }
    }
    return text.append(')').toString();
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
