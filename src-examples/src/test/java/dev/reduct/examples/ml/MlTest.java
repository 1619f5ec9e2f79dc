package dev.reduct.examples.ml;

import static dev.reduct.examples.ml.Checker.Generalization.SOUND;
import static dev.reduct.examples.ml.Tools.STEPS;
import static dev.reduct.examples.ml.Tools.TEXT;
import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static dev.reduct.testkit.ReductAssertions.assertThatResult;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.metatheory.Generator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MlTest {
  @Test
  void mutualRecursionRunsOverAList() {
    assertThat(STEPS, parse(Demo.PARITY)).isDeterministic().evaluatesTo(parse("1"));
  }

  @Test
  void letIsPolymorphicAndFunIsNot() {
    assertThat(orThrow(Checker.check(parse("let id = fun x -> x in id id 1"), SOUND)).derivation())
        .concludes("|- let id = fun x -> x in id id 1 : int");
    assertThatResult(Checker.check(parse("(fun id -> id id 1) (fun x -> x)"), SOUND))
        .isRejectedWith("type-mismatch")
        .isRejectedAt(1, 15);
  }

  @Test
  void anErrorUnderBindersHasItsPlace() {
    assertThat(Checker.check(parse("let n = 1 in\nfun m -> n + (m :: [])"), SOUND).getLeft())
        .hasToString(
            """
            test.ml:2:15: error[type-mismatch]: expected the type int
              |
            2 | fun m -> n + (m :: [])
              |               ^^^^^^^ this has the type 'a list""");
    assertThatResult(Checker.check(parse("match [] with x :: x -> 0 end"), SOUND))
        .isRejectedWith("bad-pattern")
        .underlines("x :: x");
    assertThatResult(Parser.parse(Source.of("test.ml", "let x = in x"))).underlines("in");
  }

  @Test
  void tooLongANumberIsNotReadAsTwo() {
    assertThatResult(Parser.parse(Source.of("test.ml", "1234567890123456789")))
        .isRejectedWith("syntax")
        .underlines("1234567890123456789");
  }

  @Test
  void aNarrowTextBreaksAtTheOutermostForms() {
    assertThat(TEXT.withWidth(40), parse(Demo.PARITY))
        .printsAs(
            """
            let rec even =
              fun xs ->
                match xs
                with [] -> 1 | x :: rest -> odd rest
                end
            and odd =
              fun xs ->
                match xs
                with [] -> 0
                | x :: rest -> even rest
                end in
            let id = fun x -> x in
            id even (id 1 :: 2 :: [])""");
  }

  @Test
  void wellTypedProgramsParseBackAtAnyWidth() {
    Generator.of(TEXT)
        .filter(e -> Checker.check(e, SOUND).isRight())
        .check(
            Trials.DEFAULT,
            e -> {
              assertThat(TEXT, e).isClosed().parsesBackWith(MlTest::parse);
              assertThat(TEXT.withWidth(12), e).parsesBackWith(MlTest::parse);
            });
  }

  @Test
  void theSoundCheckerIsSafe() {
    Demo.checkSafety(SOUND, Trials.DEFAULT.withCount(1_000));
  }

  @Test
  void theDemoDrawsAProgramAndShrinksThePlantedBug(@TempDir Path folder) throws IOException {
    Demo.main(new String[] {folder.toString()});

    assertThat(Files.readString(folder.resolve("parity.tex")))
        .contains("\\begin{prooftree}", "T-LetRec");
    assertThat(Files.readString(folder.resolve("parity.html"))).contains("\"rule\":\"E-Match\"");
    List<String> failure = Files.readAllLines(folder.resolve("counterexample.txt"));
    assertThat(Files.readAllLines(Path.of("../docs/own-language.md"))).containsSequence(failure);
    Expr witness = parse(failure.get(1));
    assertThatResult(Checker.check(witness, SOUND)).isRejectedWith("type-mismatch");
    assertThat(
            Expr.SYNTAX.<Integer>fold(
                witness, (e, sizes) -> sizes.stream().reduce(1, Integer::sum)))
        .isLessThanOrEqualTo(8);
  }

  private static Expr parse(String text) {
    return orThrow(Parser.parse(Source.of("test.ml", text)));
  }
}
