package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private final List<String> lines = new ArrayList<>();

  @Test
  void aCommandRunsOnlyWhenItsResultIsAskedFor() {
    Program program = parse(Reduct.core(), "two = 2; fix x:Nat. x;");

    CommandResult first = program.results(RunOptions.DEFAULT, lines::add).findFirst().get().get();

    assertThat(lines).containsExactly("two : Nat");
    assertThat(first.span().text()).isEqualTo("two = 2");
    assertThat(first.type().get()).hasToString("Nat");
    assertThat(((Outcome.Returned) first.outcome().get()).value()).isEqualTo(Term.NatLit.of(2));
    assertThat(program.commands()).map(Span::text).containsExactly("two = 2", "fix x:Nat. x");
  }

  @Test
  void aRejectedCommandIsTheLast() {
    Program program = parse(Reduct.core(), "1; succ true; 3;");

    assertThat(program.results(RunOptions.DEFAULT, lines::add))
        .map(
            result ->
                result.<String>fold(it -> it.first().kind(), it -> it.type().get().toString()))
        .containsExactly("Nat", "type-mismatch");
    assertThat(lines).containsExactly("1 : Nat");
  }

  @Test
  void laterInputSeesEarlierDefinitionsTypesAndCells() {
    Calculus first = run(Reduct.core(), "Cell = Ref Nat; c : Cell = ref 1; c := 5;");

    run(first, "(lambda r:Cell. !r) c;");

    assertThat(lines).endsWith("5 : Nat");
  }

  @Test
  void aRunLeavesItsCalculusAsItWas() {
    Calculus start = run(Reduct.core(), "c = ref 1;");

    run(start, "c := 5;");
    run(start, "!c;");

    assertThat(lines).endsWith("1 : Nat");
  }

  @Test
  void theEvaluatorAndTheMachineSeeDefinitionsAndCells() {
    Calculus defined = run(Reduct.core(), "c = ref 41; get = lambda _:Unit. succ (!c);");
    Term call = defined.parse("get unit").get();

    assertThat(defined.typeOf(call).get()).hasToString("Nat");
    assertThat(((Outcome.Returned) defined.evaluator().evaluate(call)).value()).hasToString("42");
    assertThat(defined.machine().states(call).toList().getLast().toTerm()).hasToString("42");
  }

  @Test
  void aHiddenDefinitionKeepsItsMeaningInOlderTerms() {
    run(Reduct.core(), "x = 1; f = lambda _:Unit. x; x = true; {f unit, x};");

    assertThat(lines).endsWith("{1, true} : {Nat, Bool}");
  }

  @Test
  void theFirstLineChoosesTheLanguageOfLaterInput() {
    assertThat(run(Reduct.core(), "// language: stlc\n").name()).isEqualTo("stlc");
  }

  @Test
  void byNeedAPartOfADefinitionIsEvaluatedOnceForAllCommands() {
    String text = "c = ref 0; p = {(c := succ (!c); !c)}; !c; p.1; p.1; !c;";

    parse(Reduct.core(), text)
        .run(RunOptions.DEFAULT.withStrategy(Strategy.CALL_BY_NEED), lines::add);

    assertThat(lines).endsWith("0 : Nat", "1 : Nat", "1 : Nat", "1 : Nat");
  }

  @Test
  void aVariableIsSpelledInAContextAsAtItsBinder() {
    Program program = parse(Reduct.core(), "x = 0; let x = 1 in x; lambda x:Nat. x;");

    program.run(RunOptions.DEFAULT.withVerb(Verb.DERIVE), lines::add);

    assertThat(lines)
        .containsExactly(
            "x : Nat",
            "|- let x = 1 in x : Nat  [T-Let]",
            "  |- 1 : Nat  [T-Nat]",
            "  x:Nat |- x : Nat  [T-Var]",
            "|- lambda x':Nat. x' : Nat -> Nat  [T-Abs]",
            "  x':Nat |- x' : Nat  [T-Var]");
  }

  @Test
  void optionsThatDoNotGoTogetherAreMisuse() {
    Program program = parse(Reduct.core(), "1;");
    RunOptions options = RunOptions.DEFAULT.withVerb(Verb.TRACE).withEngine(Engine.COMPILED);

    assertThatIllegalArgumentException().isThrownBy(() -> program.results(options, lines::add));
  }

  private Calculus run(Calculus calculus, String text) {
    return parse(calculus, text)
        .run(RunOptions.DEFAULT, lines::add)
        .getOrElseThrow(Diagnostics::toException);
  }

  private static Program parse(Calculus calculus, String text) {
    return calculus
        .parseProgram(Source.of("demo.f", text))
        .getOrElseThrow(Diagnostics::toException);
  }
}
