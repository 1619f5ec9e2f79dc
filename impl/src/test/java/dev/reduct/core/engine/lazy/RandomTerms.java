package dev.reduct.core.engine.lazy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.Runs;
import java.util.List;
import java.util.Random;

/**
 * Unchecked terms from templates, in which {@code $} is a term and {@code %} a type. {@code @} and
 * {@code ^} bind a term and a type variable, which the holes after them may use.
 */
record RandomTerms(List<String> templates, List<String> leaves) {
  static final RandomTerms PURE =
      new RandomTerms(
          List.of("lambda @. $", "lambda @:Nat. $", "$ $", "$ $ $", "(lambda @. $) $"),
          List.of("free", "lambda y. y", "lambda y. y y"));

  /**
   * Terms whose results show how far each shared part was evaluated, and which types were put in.
   */
  static final RandomTerms REVEALING =
      new RandomTerms(
          List.of(
              "let @ = $ in $",
              "let @ = {$, succ $} in $",
              "let @ = $ in {$, lambda _. $}",
              "let @ = $ in ((try (ref 0 := $) catch unit); lambda _. $)",
              "let @ = ref $ in {$ := $, $}",
              "lambda @:%. $",
              "$ $",
              "lambda ^. $",
              "(lambda ^. $) [%]",
              "{$, $}",
              "{|$, $|}",
              "$.l",
              "$.2",
              "<a=$> as <a:%>",
              "fold [%] $",
              "unfold [%] $",
              "{*%, $} as {Some Y, %}",
              "let w = {*%, $} as {Some Y, %} in let {^, @} = w in $",
              "$ as %",
              "box $",
              "let w = box $ in let box @ = w in $",
              "let w = box $ in let box @ = w in box $",
              "succ $",
              "pred $",
              "$ + $",
              "!$",
              "(c := succ (!c)) as Unit",
              "let _ = $ in (c := succ (!c); $)",
              "raise $",
              "try $ with lambda @. $",
              "case $ of {2, _} ==> $ | {a=0} ==> $ | {_, <a=0>} ==> $ | @ ==> {$, lambda _. $}",
              "case {$, $} of {succ 0, 0} ==> $ | @ ==> lambda _. $",
              "case $ of",
              "rec $ of 0 ==> $ | succ @ with @ ==> lambda _. $",
              "rec $ of 0 ==> $ | succ @ with @ ==> $",
              "fix lambda @. lambda @. $",
              "fix $"),
          List.of("0", "1", "pred 3", "!c", "(c := succ (!c); !c)", "earlier", "error"));

  Term term(Random random, int height) {
    return Runs.term(text(random, height, 0, 0));
  }

  private String text(Random random, int height, int outerTerms, int outerTypes) {
    if (height <= 0) {
      return outerTerms > 0 && random.nextInt(3) > 0
          ? "x" + random.nextInt(outerTerms)
          : oneOf(random, leaves);
    }
    StringBuilder text = new StringBuilder();
    int terms = outerTerms;
    int types = outerTypes;
    for (char c : oneOf(random, templates).toCharArray()) {
      switch (c) {
        case '@' -> text.append("x").append(terms++);
        case '^' -> text.append("X").append(types++);
        case '%' -> text.append(types == 0 ? "Nat" : "X" + random.nextInt(types));
        case '$' -> text.append("(" + text(random, random.nextInt(height), terms, types) + ")");
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private static String oneOf(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
