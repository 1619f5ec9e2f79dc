package dev.reduct.examples.ml;

import static dev.reduct.examples.ml.Tools.STEPS;
import static dev.reduct.examples.ml.Tools.TEXT;
import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;

import dev.reduct.display.Display;
import dev.reduct.examples.ml.Checker.Generalization;
import dev.reduct.metatheory.Generator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a derivation and a stepping page into the folder given, and finds the planted bug. */
public final class Demo {
  static final String PARITY =
      """
      let rec even = fun xs -> match xs with [] -> 1 | x :: rest -> odd rest end
      and odd = fun xs -> match xs with [] -> 0 | x :: rest -> even rest end in
      let id = fun x -> x in
      id even (id 1 :: 2 :: [])""";

  private Demo() {}

  /** A well-typed program that ends, ends in a value. */
  static void checkSafety(Generalization generalization, Trials trials) {
    Generator.of(TEXT)
        .filter(e -> Checker.check(e, generalization).isRight())
        .check(
            trials,
            e -> {
              Generator.assume(STEPS.run(e, Limits.DEFAULT.withFuel(50)).isRight());
              assertThat(STEPS, e).endsIn(Stepper::isValue);
            });
  }

  public static void main(String[] arguments) throws IOException {
    Expr program = orThrow(Parser.parse(Source.of("parity.ml", PARITY)));

    List<String> latex = new ArrayList<>();
    try (Display document = Display.latex(latex::add)) {
      document.show(orThrow(Checker.check(program, Generalization.SOUND)).derivation());
    }
    Files.write(Path.of(arguments[0], "parity.tex"), latex);

    List<String> html = new ArrayList<>();
    try (Display page = Display.html("parity", html::add)) {
      STEPS.scenes(program, Limits.DEFAULT).forEach(page::show);
    }
    Files.write(Path.of(arguments[0], "parity.html"), html);

    try {
      checkSafety(Generalization.CARELESS, Trials.DEFAULT.withSeed(4).withCount(20_000));
    } catch (AssertionError found) {
      Files.writeString(Path.of(arguments[0], "counterexample.txt"), found.getMessage());
    }
  }
}
