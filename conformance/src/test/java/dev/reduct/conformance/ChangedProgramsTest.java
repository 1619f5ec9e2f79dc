package dev.reduct.conformance;

import static dev.reduct.source.Diagnostics.orThrow;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs under the rules of a {@code .rules} file. */
class ChangedProgramsTest {
  private static final int TERMS = Boolean.getBoolean("reduct.slow") ? 300 : 15;

  /** These rules are the built-in ones, so they change nothing but who types and steps. */
  private static final String RESTATED =
      "replace T-Unit: unit : Unit; replace E-SeqNext: (unit; t) --> t;";

  private static final String EITHER = "add E-Either: if v then t1 else t2 --> t2;";
  private static final String NAT_TEST =
      "language stlc; replace T-IsZero: t : Nat; --- iszero t : Nat;";
  private static final String NO_PRED_ZERO = "language stlc; remove E-PredZero;";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"stlc", "references", "system-f"})
  void restatedRulesTraceAsTheBuiltInOnesDo(String language) {
    Calculus usual = Reduct.calculus(language).get();
    Calculus restated = calculus("language " + language + ";" + RESTATED);
    RunOptions tracing =
        RunOptions.DEFAULT.withVerb(Verb.TRACE).withLimits(Limits.DEFAULT.withFuel(40));

    for (Term term :
        TermGenerator.wellTyped(usual).withMaxSize(25).stream(1).limit(TERMS).toList()) {
      assertThat(lines(restated, term + ";", tracing)).isEqualTo(lines(usual, term + ";", tracing));
    }
  }

  @Test
  void definitionsAbbreviationsPackagesAndCellsLastFromCommandToCommand() throws IOException {
    String program =
        """
        N = Nat; X <: {a:Nat}; r = ref 1;
        double : N -> N | double 0 = 0 | double (succ n) = 2 + double n;
        id = lambda A. lambda x:A. x;
        get = lambda x:X. x; lambda x:X. (get x).a;
        {C, c} = {*Nat, {new=3, read=lambda n:Nat. n}} as {Some C, {new:C, read:C -> Nat}};
        r := double (c.read c.new); id [N] (!r); raise 4; ? {a:N} <: {};
        """;

    Invocation changed = run(RESTATED, "run", program);

    assertThat(changed.out()).contains("double : N -> N\n", "6 : N\n");
    assertThat(changed).isEqualTo(Invocation.onInput("run --syntax f", program));
  }

  @Test
  void aTraceNamesTheChangedRuleAndSaysThatThereWasAChoice() throws IOException {
    assertThat(run(EITHER, "trace", "if true then 1 else 2;").out().lines())
        .containsExactly(
            "if true then 1 else 2",
            "--> 2  [E-Either]",
            "choice: step 1 was by [E-Either], and could have been by [E-IfTrue];"
                + " `explore` follows both",
            "2 : Nat");
    assertThat(run(EITHER, "explore", "if true then 1 else 2;").out().lines())
        .containsExactly("1", "2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run                      # stuck: `pred 0` is not a value
          explore                  # stuck: `pred 0` is not a value
          run --format json        # "outcome":"stuck"
          trace --format html      # E-PredSucc
          explore --format dot     # E-PredSucc
          explore --format mermaid # E-PredSucc
          derive --format latex    # T-Pred
          """)
  void aRunThatGetsStuckShowsInEveryFormat(String words, String expected) throws IOException {
    Invocation answer = run(NO_PRED_ZERO, words, "pred (pred 1);");

    assertThat(answer.out()).contains(expected);
    assertThat(answer.exit()).isZero();
  }

  @Test
  void anUnsoundTypingRuleLeavesEveryEngineStuck() throws IOException {
    for (Engine engine : Engine.all()) {
      assertThat(run(NAT_TEST, "run --engine " + engine, "x = succ (iszero 0);").out().lines())
          .containsExactly(
              "x : Nat",
              "stuck: `(succ true)` is not a value, and no evaluation rule applies to it");
    }
  }

  @Test
  void aDerivationUsesTheChangedRules() throws IOException {
    String rules = "language full only records, variants, sub; add S-Odd: {} <: <>;";

    assertThat(run(rules, "derive", "case {} of; ? <> <: {};").out().lines())
        .endsWith("    {} <: <>  [S-Odd]", "false");
    assertThat(run("replace T-Let: let x = t1 in t2 : Unit;", "derive", "let x = 1 in x;").out())
        .isEqualTo("|- let x = 1 in x : Unit  [T-Let]\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lambda x:Nat. let y = iszero x in if y then 0 else 1; # 35 # T-If, first premise
          lambda f:Bool -> Nat. succ (f (iszero 0));            # 29 # T-App, second premise
          {1, 2 3};                                             #  5 # T-App, first premise
          iszero true;                                          #  1 # T-IsZero, first premise
          b : Bool = iszero 0;                                  # 12 # `iszero 0` has type `Nat`
          """)
  void aTypeErrorNamesItsPlaceRuleAndPremise(String program, int column, String expected)
      throws IOException {
    Invocation answer = run(NAT_TEST, "check", program);

    assertThat(answer.err()).startsWith("<text>:1:" + column + ": error[type-mismatch]");
    assertThat(answer.err()).contains(expected);
    assertThat(answer.exit()).isEqualTo(1);
  }

  @Test
  void aTypeVariableThatTheRulesLetOutStillHasItsDerivation() throws IOException {
    String rules =
        """
        language system-f;
        replace T-Unpack: t1 : {Some X, S}; X, x:S |- t2 : T; --- let {X, x} = t1 in t2 : T;
        """;

    assertThat(run(rules, "derive", "let {X, x} = {*Bool, true} as {Some X, X} in x;").out())
        .contains("in x : X  [T-Unpack]");
  }

  @Test
  void aTypeErrorNamesARemovedRule() throws IOException {
    assertThat(run("language stlc; remove T-Pred;", "check", "succ (pred 1);").err())
        .contains("T-Pred has been changed or removed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          add T-Up: succ t : T; --- t : T;                    # check   # succ unit;
          add E-Twice: t --> t1; t1 --> t2; --- t --> t2;     # run     # pred (pred (pred 5));
          add E-Twice: t --> t1; t1 --> t2; --- t --> t2;     # explore # pred (pred (pred 5));
          """)
  void aSearchThatGivesUpSaysSo(String rules, String verb, String program) throws IOException {
    Invocation answer = run("language stlc; " + rules, verb, program);

    assertThat(answer.err()).contains("error[undecided]").doesNotContain("no type");
    assertThat(answer.out()).doesNotContain("stuck");
  }

  @Test
  void anUntypedProgramIsNotTypeCheckedAfterASearchGivesUp() throws IOException {
    String rules = "language untyped; add E-Twice: t --> t1; t1 --> t2; --- t --> t2;";

    Invocation answer = run(rules, "run", "pred (pred (pred 5)); false; x = true;");

    assertThat(answer.err()).contains("error[undecided]").containsOnlyOnce("error[");
  }

  @ParameterizedTest
  @CsvSource({
    "run --fuel 20,           out-of-fuel",
    "run --timeout 30ms,      timeout",
    "run --max-stack 5,       stack-limit",
    "run --max-allocation 20, memory-limit",
    "explore --max-states 5,  too-many-states",
  })
  void limitsStopARunByTheRules(String words, String kind) throws IOException {
    Invocation answer = run(EITHER, words, "(fix f:Nat -> Nat. lambda n:Nat. succ (f n)) 0;");

    assertThat(answer.err()).contains("error[" + kind + "]");
    assertThat(answer.exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "run --engine machine,   no engine follows",
    "bench --engine machine, no engine follows",
    "repl --strategy name,   take no strategy",
    "normalize,              `normalize` cannot follow",
    "run --syntax lam,       --language does not apply to .lam",
  })
  void anOptionThatCannotApplyIsWrongUsage(String words, String expected) throws IOException {
    Invocation answer = run(EITHER, words, "1;");

    assertThat(answer.err()).contains(expected);
    assertThat(answer.exit()).isEqualTo(2);
  }

  @Test
  void aMalformedRulesFileIsReportedAtItsOwnPlace() throws IOException {
    Invocation answer = run("remove T-Nothing;", "run --format json", "1;");

    assertThat(answer.err()).contains("my.rules:1:8: error[");
    assertThat(answer.out()).startsWith("{\"event\":\"diagnostic\"");
    assertThat(answer.exit()).isEqualTo(1);
  }

  @Test
  void theReplKeepsTheRulesFromEntryToEntry() throws IOException {
    String entries = ":language " + file(NO_PRED_ZERO) + "\nzero = 0;\npred zero;\n";

    assertThat(Invocation.of(List.of("repl"), entries.getBytes(UTF_8)).out())
        .contains("stuck: `pred 0`");
  }

  @Test
  void aProgramInJavaReturnsAChangedCalculusAndRefusesAnEngine() {
    Program program = orThrow(calculus(EITHER).parseProgram(Source.of("a.f", "yes = true;")));
    RunOptions onMachine = RunOptions.DEFAULT.withEngine(Engine.MACHINE);

    Calculus after = orThrow(program.run(RunOptions.DEFAULT, line -> {}));

    assertThat(lines(after, "if yes then 1 else 2;", RunOptions.DEFAULT)).endsWith("2 : Nat");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.run(onMachine, line -> {}))
        .withMessage(program.objectionTo(onMachine).get());
  }

  @Test
  void aCallOfJavaIsNotBlamedOnTheRules() {
    Calculus shop =
        calculus(EITHER).define("vat", Codec.function(Codec.LONG, Codec.LONG), n -> n / 5);

    assertThat(lines(shop, "vat 10;", RunOptions.DEFAULT)).containsExactly("unsupported");
  }

  private static Calculus calculus(String rules) {
    return orThrow(Reduct.parseRulesFile(Source.of("my.rules", rules)));
  }

  /** The listed rules take a tag by E-CaseMatch if any arm is not of the form {@code <l=x>}. */
  private static List<String> lines(Calculus calculus, String text, RunOptions options) {
    List<String> lines = new ArrayList<>();
    orThrow(calculus.parseProgram(Source.of("a.f", text)))
        .run(options, line -> lines.add(line.replace("E-CaseVariant", "E-CaseMatch")))
        .peekLeft(errors -> lines.add(errors.first().kind()));
    return lines;
  }

  private Path file(String rules) throws IOException {
    return Files.writeString(folder.resolve("my.rules"), rules);
  }

  private Invocation run(String rules, String words, String program) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
    arguments.addAll(List.of("--language", file(rules).toString(), "-e", program));
    return Invocation.of(arguments);
  }
}
