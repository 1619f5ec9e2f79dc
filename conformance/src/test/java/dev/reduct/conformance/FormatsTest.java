package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.display.Display;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String HOSTILE = "\"</script> a_b% \\\\input{x} \\\"; x -> y\";";

  @Test
  void stringsStayTextInEveryFormat() {
    assertThat(out("trace --format html", HOSTILE))
        .contains("x -> y")
        .doesNotContain("</script> a_b");
    assertThat(out("run --format json", HOSTILE)).contains("\\u003c/script> a_b%");
    assertThat(out("derive --format latex", HOSTILE))
        .contains("a\\_b\\%", "x -> y")
        .doesNotContain("\\input");
    assertThat(out("explore --format dot", HOSTILE)).contains("\\\"; x -> y\\\"\\l\"");
    assertThat(out("explore --format mermaid", HOSTILE)).contains("#34;#60;#47;script#62;");
  }

  @Test
  void exploringTriesBothOrdersOfEffects() {
    assertThat(out("explore", "c = ref 0; {c := 1, !c}.2;").lines())
        .containsExactly("c : Ref Nat", "0 || #0 = 0", "0 || #0 = 1", "1 || #0 = 1");
  }

  @Test
  void aGraphThatLoopsMayStillHaveANormalForm() {
    assertThat(Invocation.onInput("explore --syntax lam", "(\\x. y) ((\\x. x x) (\\x. x x))").out())
        .isEqualTo("y\nloops\n");
  }

  @Test
  void aDiagnosticIsAnEventWithItsPlace() {
    assertThat(out("run --format json", "succ true;"))
        .contains("\"kind\":\"type-mismatch\"", "\"line\":1,\"column\":6");
  }

  @Test
  void brokenLinesParseBackAtEveryWidth() {
    Calculus core = Reduct.core();
    Term term =
        core.parse(
                "lambda f:{a:Nat, b:Nat} -> Nat. let y = {a=1, s=\"x, (y in\"} in"
                    + " case y.a of 0 ==> if true then <l=1> else <l=2> | succ n ==> (unit; f n)")
            .get();
    for (int width = 1; width < 100; width++) {
      String text = core.printer().withWidth(width).print(term);

      assertThat(text).contains("\n");
      assertThat(core.parse(text).get()).isEqualTo(term);
    }
  }

  @Test
  void aBrokenPureTermIsStillOneTerm() {
    String term = "f (\\a b. a (b b) (\\c. c a)) g h";
    String whole = Invocation.onInput("check --syntax lam", term).out();
    for (int width = 1; width < whole.length() - 1; width++) {
      for (String verb : List.of("check", "normalize", "explore", "trace")) {
        String broken = Invocation.onInput(verb + " --syntax lam --width " + width, term).out();
        assertThat(Invocation.onInput("check --syntax lam", broken).out()).isEqualTo(whole);
      }
    }
  }

  @Test
  void branchesAreSetAsBlocks() {
    assertThat(broken("if A.x then A[L] ~> B; B.1 else A[R] ~> B; B.2"))
        .containsExactly("if A.x", "then A[L] ~> B;", "     B.1", "else A[R] ~> B;", "     B.2");
    assertThat(broken("if iszero (pred n) then 1 else 2"))
        .containsExactly("if iszero (pred n)", "then 1", "else 2");
    assertThat(broken("case x ( a => y.a ; close y | b => y.b ; close y )"))
        .containsExactly("case x", "  ( a => y.a ; close y", "  | b => y.b ; close y )");
  }

  @Test
  void aBodyKeepsItsMarginToItsEnd() {
    assertThat(broken("fun X => if A.(x = 1000000) then A[L] ~> B; B.1 else B.2"))
        .containsExactly(
            "fun X =>", "  if A.(x = 1000000)", "  then A[L] ~> B;", "       B.1", "  else B.2");
    assertThat(broken("fun X => A.1000000 ~> Bob.x; Bob.x"))
        .containsExactly("fun X =>", "  A.1000000 ~> Bob.x;", "  Bob.x");
    assertThat(broken("allow A choice { L => f (); () | R => () }"))
        .containsExactly("allow A choice", "  { L => f (); ()", "  | R => () }");
  }

  @Test
  void aStepStaysRightOfItsArrowWithItsRulesBelow() {
    assertThat(broken("--> try pred 1 with lambda n:Nat. n  [E-Try, E-Pred]"))
        .containsExactly("--> try pred 1", "    with lambda n:Nat. n", "      [E-Try, E-Pred]");
    assertThat(broken("apply one two three lambda n:Nat. n"))
        .containsExactly("apply one two three", "  lambda n:Nat.", "  n");
  }

  @Test
  void latexKeepsQuotesUprightAndPremisesOnTheirLine() {
    assertThat(out("derive --format latex", "\"!`'\";")).contains("!\\symbol{18}\\symbol{13}");
    assertThat(out("derive --format latex", "{" + "1000000, ".repeat(12) + "0};"))
        .contains("\\begin{tabular}[b]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          derive --format html --syntax f    # lambda f:Nat -> Nat. f # ⊢ λf:Nat → Nat. f
          trace --format html --syntax f     # lambda X. unit         # (λX. unit) : ∀X. Unit
          trace --format html --syntax lam   # (\\x. x) y             # (λx0.x0) y
          derive --format html --syntax lam  # \\x. x                 # λx.x ⇓ λx.x
          derive --format latex --syntax lam # \\x. x                 # $\\lambda$x.x $\\Downarrow$
          hunt --list --format latex --syntax rules # language stlc;  # $\\Gamma \\vdash$ true
          """)
  void pagesAndLatexHaveTheSignsOfTheBook(String words, String program, String signs) {
    assertThat(Invocation.onInput(words, program).out()).contains(signs);
  }

  @Test
  void aWideJudgmentFillsItsRowsSoThatTexCanHoldIt() {
    String latex = out("derive --format latex", "inert[{" + "A, ".repeat(2000) + "A}];");

    assertThat(latex.lines().filter(it -> it.contains("A,"))).hasSizeBetween(40, 50);
  }

  @Test
  void aTraceOfProcessesShowsEachStateIfAsked() {
    assertThat(states("pir", "main := A.(1 + 1) ~> B"))
        .containsExactly("    A.(1 + 1) ~> B", "L-Op at A", "    A.2 ~> B", "C-Send", "    B.2");
    assertThat(states("mcalc", "output out; name r : int -> {}; {r x = out x} | r 1"))
        .containsExactly(
            "    { r x = out x } | r 1", "Res r 1", "    { r x = out x } | out 1", "out 1");
    assertThat(states("sess", "decl p : . |- (x : 1) proc x <- p = close x exec p"))
        .startsWith("exec p", "    proc (#0 <- p) #0", "tailC #0 p", "    proc (close #0) #0");
  }

  @Test
  void aDiagramThatMermaidWouldRefuseGetsAWarning() {
    // Each command has one edge.
    String words = "explore --format mermaid --syntax f";
    Invocation tooLarge = Invocation.onInput(words, "pred 1;".repeat(501));

    assertThat(tooLarge.err()).contains("warning[large-diagram]: the diagram has 501 edges");
    assertThat(tooLarge.exit()).isZero();
    assertThat(Invocation.onInput(words, "pred 1;".repeat(500)).err()).isEmpty();
    assertThat(Invocation.onInput(words, "\"%s\";".formatted("w".repeat(900)).repeat(60)).err())
        .contains("maxTextSize");
  }

  @Test
  void aPageDrawsOnlyTheSurroundingsOfADeepRedex() {
    String term = "7 + (1 + " + "(1 + ".repeat(98) + "pred 1" + ")".repeat(99) + ";";
    assertThat(firstStep(out("trace --format html", term)))
        .contains("under 94 more › E-Prim2", "… 1 + (", "pred 1")
        .doesNotContain("7 + ");
    String choreography = "main := let A.first := " + "let A.x := ".repeat(99) + "A.(1 + 2)";
    String program = choreography + " in A.x".repeat(99) + " in A.first";
    assertThat(firstStep(Invocation.onInput("trace --format html --syntax pir", program).out()))
        .contains("… let A.x := ", "1 + 2")
        .doesNotContain("first");
  }

  @Test
  void variablesWhoseBindersAreLeftOutStayApart() {
    String inner = "{".repeat(60) + "(lambda y. y) {a, x}" + "}".repeat(60);
    String term = "(lambda f. lambda x. f x) (lambda a. lambda x. " + inner + ");";
    assertThat(out("trace --format html --language untyped --strategy normal", term))
        .containsPattern("\\{x, x′}|\\{x′, x}")
        .doesNotContain("{x, x}");
  }

  @Test
  void aPlasmStandsUnderItsMembrane() {
    assertThat(broken("a({ i m = m () })[out 1 | out 2]"))
        .containsExactly("a({ i m = m () })", " [out 1 | out 2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "sessions", "choreography", "mcalculus"})
  void aWidthChangesNothingButBlanks(String folder) throws IOException {
    // A broken term of .lam gets parentheses too.
    List<Case> cases =
        Case.in(folder).stream().filter(it -> !it.extension().equals("lam")).toList();
    for (int i = 0; i < cases.size(); i += Boolean.getBoolean("reduct.slow") ? 1 : 10) {
      Case example = cases.get(i);
      String verb = example.extension().equals("labt") ? "check" : "derive";
      String whole = Invocation.onFile(verb, example.program()).out();
      String broken =
          Invocation.onFile(verb + " --width " + (10 + i % 50), example.program()).out();
      assertThat(words(broken)).as("%s", example).isEqualTo(words(whole));
    }
  }

  @Test
  void aSequenceDiagramHoldsNoTagAndNoKeyword() {
    assertThat(
            Invocation.onInput(
                    "trace --format mermaid --syntax pir", "main := End.\"<br>#; 1 < 2 %%{\" ~> B")
                .out()
                .lines())
        .containsExactly(
            "sequenceDiagram",
            "  participant B",
            "  participant 0End as End",
            "  0End->>B: \"#60;br>#35;#59; 1 < 2 #37;%{\"");
  }

  @Test
  void aDisplayEndsOnce() {
    List<String> lines = new ArrayList<>();
    Display latex = Display.latex(lines::add);
    latex.close();
    latex.close();
    assertThat(lines).containsOnlyOnce("\\end{document}");
  }

  @Test
  void anExplorationTellsOfEachNewState() {
    List<Long> counts = new ArrayList<>();
    Limits limits = Limits.DEFAULT.withStateListener(counts::add);
    Calculus core = Reduct.core();
    core.evaluator().withLimits(limits).explore(core.parse("{pred 1, pred 2}").get());
    assertThat(counts).containsExactly(1L, 2L, 3L, 4L);
    assertThat(limits).isEqualTo(Limits.DEFAULT);
  }

  private static List<String> states(String syntax, String program) {
    return Invocation.onInput("trace --states --syntax " + syntax, program).out().lines().toList();
  }

  private static String firstStep(String page) {
    return page.lines()
        .filter(it -> it.startsWith("{\"event\":\"step\""))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> words(String text) {
    return List.of(text.replace(")[", ") [").split("\\s+"));
  }

  private static List<String> broken(String line) {
    List<String> text = new ArrayList<>();
    Display.text(26, text::add).print(line);
    return text.getFirst().lines().toList();
  }

  private static String out(String words, String program) {
    return Invocation.onInput(words + " --syntax f", program).out();
  }
}
