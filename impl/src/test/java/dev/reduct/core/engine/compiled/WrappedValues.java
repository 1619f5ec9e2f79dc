package dev.reduct.core.engine.compiled;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seeded programs that put a number inside some forms, and take it out of some of them. Each form
 * is built and read in every way that the fast engines tell apart; if asked, also as another form.
 */
final class WrappedValues {
  /**
   * Ways to build a form around {@code $}, one to take {@code $} apart, and a pattern, if it has
   * one.
   */
  private record Form(List<String> ways, String use, @Nullable String pattern) {}

  private static final String METHODS = "lambda s. {f=lambda _. s.g n, g=lambda _. $}";

  private static final Form FOLD =
      new Form(List.of("fold $", "fold [Rec R. X] $", "fold [{X, Y}] $"), "unfold $", "fold ($)");
  private static final Form TAG =
      new Form(
          List.of("<a=$>", "<a=$> as <a:Y>", "<a=$> as <a:Nat>"),
          "case $ of <b=_> ==> 0 | <a=p> ==> p",
          "<a=$>");
  private static final Form RECORD =
      new Form(
          List.of(
              "{f=$}",
              "{1, f=$}",
              "{n, 2, f=$}",
              "{1, 2, 3, f=$}",
              "{f=$, 2, 3, 4, 5}",
              "{1, 2, 3, 4, 5, f=$}",
              "{1, 2, 3, 4, 5, 6, f=$}",
              "{1, 2, 3, 4, 5, 6, 7, n, f=$}"),
          "$.f",
          "{f=$}");

  private static final List<Form> FORMS =
      List.of(
          FOLD,
          FOLD,
          FOLD,
          TAG,
          TAG,
          TAG,
          RECORD,
          RECORD,
          new Form(List.of("{0, n, $}", "{0, n, $, 1, 2}"), "$.3", "{_, 700, $}"),
          new Form(List.of("{0, $}", "{2=$, 1=n}"), "$.2", "{_, $}"),
          new Form(List.of("{|$, 1|}", "let h = $ in {|h, n|}"), "$.l", null),
          new Form(List.of("{r=n, l=$}"), "$.l", "{l=$}"),
          new Form(List.of("{|n, $|}", "{|error, $|}", "{r=$}"), "$.r", null),
          new Form(List.of("lambda _. $", "(lambda a. lambda _. a) $"), "$ 0", null),
          new Form(List.of("fix (" + METHODS + ")", "fix (id (" + METHODS + "))"), "$.f 0", null),
          new Form(List.of("ref $"), "!$", null));

  private final Random random;

  private final boolean misreads;

  private WrappedValues(long seed, boolean misreads) {
    this.misreads = misreads;
    this.random = new Random(seed);
  }

  static Stream<String> stream(long seed, int count, boolean misreads) {
    WrappedValues values = new WrappedValues(seed, misreads);
    return Stream.generate(values::program).limit(count);
  }

  private String program() {
    List<Form> built = Stream.generate(() -> oneOf(FORMS)).limit(1 + random.nextInt(5)).toList();
    String value = oneOf(List.of("n", "n + 1", "5"));
    for (Form form : built.reversed()) {
      value = fill(oneOf(form.ways), random.nextInt(4) == 0 ? fill("id $", value) : value);
    }
    List<Form> read =
        built.stream()
            .limit(random.nextInt(built.size() + 2))
            .map(form -> misreads && random.nextInt(3) == 0 ? oneOf(FORMS) : form)
            .toList();
    String body =
        random.nextBoolean()
            ? reading(value, read)
            : "let w = id (%s) in %s".formatted(value, reading("w", read));
    return "(lambda X. lambda Y. lambda n. lambda id. %s) [Nat] [Bool] 700 (lambda x. x)"
        .formatted(body);
  }

  private String reading(String subject, List<Form> forms) {
    String ending = oneOf(List.of("v", "{v, v}", "lambda _. v", "{|v, v|}"));
    if (forms.isEmpty()) {
      return fill("let v = $ in " + ending, subject);
    }
    Form first = forms.getFirst();
    List<Form> rest = forms.subList(1, forms.size());
    String part = fill(first.use, subject);
    return switch (random.nextInt(4)) {
      case 0 -> reading(part, rest);
      case 1 -> "let v = (%s) in %s".formatted(part, reading("v", rest));
      case 2 -> "let v = (%s) in id (lambda _. %s) 0".formatted(part, reading("v", rest));
      default -> matching(subject, forms);
    };
  }

  private String matching(String subject, List<Form> forms) {
    List<Form> matched =
        forms.stream()
            .limit(1 + random.nextInt(3))
            .takeWhile(form -> form.pattern != null)
            .toList();
    String pattern = "v";
    for (Form form : matched.reversed()) {
      pattern = String.valueOf(form.pattern).replace("$", pattern);
    }
    String rest = reading("v", forms.subList(matched.size(), forms.size()));
    return "case (%s) of %s ==> (%s) | _ ==> 0".formatted(subject, pattern, rest);
  }

  private static String fill(String text, String part) {
    return text.replace("$", "(" + part + ")");
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
