package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.session.Observation;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionStep;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionStepsTest {
  private static final String PRELUDE =
      """
      decl unit : . |- (u : 1)  proc u <- unit = close u
      decl count{n} : . |- (u : 1)  proc u <- count{n} = let m = n ; close u
      decl slow : . |- (u : 1)  proc u <- slow = let n = 0 ; close u
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          1            ==> x <- unit ; z <-> x                        ==> spawnC #0 unit #1, idC #0 #1, 1C #0
          1            ==> if not (1 < 2) then z <- unit else close z ==> ifC #0 false, 1C #0
          String ^ 1   ==> let n = 2 * 3 ; send z {show(n)} ; close z ==> letC #0 6, ^C #0 "6", 1C #0
          1 * 1        ==> x <- unit ; send z x ; close z             ==> spawnC #0 unit #1, *C #0 #1, 1C #1, 1C #0
          1            ==> z <- count{1 + 1}                          ==> tailC #0 count, letC #0 2, 1C #0
          ?[a]. a      ==> send z [+{l : 1}] ; z.l ; close z          ==> ?C #0, +C #0 l, 1C #0
          """)
  void eachStepShowsItsRuleItsChannelAndItsMessage(String type, String body, String trace) {
    assertThat(stepsOf(main("", type, body).start())).hasToString("[tailC #0 main, " + trace + "]");
  }

  @Test
  void aClientSendsLabelsTypesValuesAndChannels() {
    String server =
        """
        decl server : . |- (s : &{go : ![a]. Nat -> a -o a})
        proc s <- server = case s ( go => [a] <- recv s ; {n} <- recv s ; y <- recv s ; s <-> y )
        """;
    String client =
        "s <- server ; u <- unit ; s.go ; send s [1] ; send s {7} ; send s u ; wait s ; close z";

    assertThat(stepsOf(main(server, "1", client).start()))
        .map(Object::toString)
        .endsWith("&C #1 go", "!C #1", "->C #1 7", "-oC #1 #2", "idC #1 #2", "1C #1", "1C #0");
  }

  @Test
  void aStateShowsItsObjectsWithTheirViews() {
    SessionState state = after(2, main("", "1", "x <- unit ; wait x ; close z"));

    assertThat(state).hasToString("proc (wait #1 ; close #0) #0, proc (close #1) #1");
    assertThat(state.objects())
        .map(it -> it.uses() + " " + it.provides())
        .containsExactly("[(#1 : 1)] (#0 : 1)", "[] (#1 : 1)");
    assertThat(state.observed()).hasToString("[(#0 : 1)]");
    assertThat(state.scene().toString()).isEqualTo(state.toString());
    assertThat(after(2, main("", "1", "close z"))).hasToString(".");
  }

  @Test
  void independentStepsCommute() {
    SessionState state =
        after(3, main("", "1", "x <- slow ; y <- slow ; wait x ; wait y ; close z"));
    List<SessionStep> steps = state.successors();

    assertThat(steps).hasToString("[letC #1 0, letC #2 0]");
    assertThat(steps.get(0).after()).isNotEqualTo(steps.get(1).after()).isNotEqualTo(state);
    assertThat(steps.get(0).after().successors().getLast().after())
        .isEqualTo(steps.get(1).after().step().get().after())
        .hasSameHashCodeAs(steps.get(1).after().step().get().after());
  }

  @Test
  void statesDifferIfTheObserverSawDifferentMessages() {
    // "Aa" and "BB" have the same hash.
    SessionState one = after(2, main("", "+{Aa : 1, BB : 1, c : 1}", "z.Aa ; close z"));

    assertThat(one)
        .isEqualTo(after(2, main("", "+{Aa : 1}", "z.Aa ; close z")))
        .isNotEqualTo(after(2, main("", "+{BB : 1}", "z.BB ; close z")))
        .isNotEqualTo(after(2, main("", "+{c : 1}", "z.c ; close z")))
        .isNotEqualTo(after(1, main("", "1", "close z")));
  }

  @Test
  void aCloseCountsAmongTheMessagesThatTheObserverTakes() {
    SessionExec pair = main("", "1 * 1", "x <- unit ; send z x ; close z");

    assertThat(pair.taking(2).trace(Limits.DEFAULT, step -> {})).hasToString("(close) ; ...");
  }

  @Test
  void fuelAndAllocationBoundTheSteps() {
    SessionExec exec = main("", "1", "x <- unit ; y <- unit ; wait x ; wait y ; close z");
    Observation whole = exec.trace(Limits.DEFAULT.withFuel(6), step -> {});

    assertThat(List.of(whole.stepCount(), whole.messageCount(), whole.spawnCount()))
        .containsExactly(6L, 3L, 2L);
    assertThat(whole.limit()).isEmpty();
    assertThat(exec.trace(Limits.DEFAULT.withFuel(5), step -> {}).limit()).contains(Limit.FUEL);
    assertThat(exec.explore(Limits.DEFAULT.withFuel(2)).limit()).contains(Limit.FUEL);
    assertThat(exec.trace(Limits.DEFAULT.withMaxAllocation(1), step -> {}).limit())
        .contains(Limit.ALLOCATION);
  }

  @Test
  void aPictureOfAStateHangsEachProviderUnderItsClient() {
    String pass = "decl pass : (x : 1) |- (y : 1) proc y <- pass x = wait x ; close y";
    SessionState state = after(3, main(pass, "1", "x <- unit ; y <- pass x ; wait y ; close z"));

    assertThat(providersIn(state.scene()))
        .containsExactly("0 observer", "1 #0 : 1", "2 #2 : 1", "3 #1 : 1");
    assertThat(providersIn(state.step().get().scene()))
        .containsExactly("0 observer", "1 #0 : 1", "2 #2 : 1");
  }

  @Test
  void theObserverLeavesAloneAProviderThatWaitsToReceive() {
    List<String> rules = new ArrayList<>();
    SessionExec exec = main("", "1 -o 1", "x <- recv z ; z <-> x");

    assertThat(exec.trace(Limits.DEFAULT, step -> rules.add(step.rule()))).hasToString("-");
    assertThat(rules).containsExactly("tailC");
  }

  @Test
  void statesAreEqualUpToTheOrderInWhichTheirChannelsWereMade() {
    String rest = " ; let n = 0 ; wait x ; case y ( l => z <-> y ) ";
    String chooser = "decl ell : . |- (c : +{l : 1}) proc c <- ell = c.l ; close c";
    SessionState one = after(3, main(chooser, "1", "x <- unit ; y <- ell" + rest));

    assertThat(one).isEqualTo(after(3, main(chooser, "1", "y <- ell ; x <- unit" + rest)));
    assertThat(one).doesNotHaveSameHashCodeAs(one.step().get().after());
  }

  @Test
  void aProviderThatItsClientNeverMentionsIsStillPartOfTheState() {
    String spinner = "decl never : . |- (v : +{}) proc v <- never = v <- never";
    String body = "v <- never ; x <- %s ; case v ( )";

    assertThat(after(3, main(spinner, "1", body.formatted("unit"))))
        .isNotEqualTo(after(3, main(spinner, "1", body.formatted("slow"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          true || false; false || true; false || false ==> true true false
          true && true; true && false; false && true   ==> true false false
          1 == 1; 1 != 1; "a" != "b"                   ==> true false true
          1 < 2; 2 < 2; 2 <= 2; 3 <= 2                 ==> true false true false
          2 > 1; 2 > 2; 2 >= 2; 2 >= 3                 ==> true false true false
          2 + 3; 2 - 5; 7 / 2; 7 / 0; 7 mod 4; 7 mod 0 ==> 5 0 3 0 3 7
          show(true) ++ show("s") ++ show(1)           ==> "trues1"
          """)
  void expressionsAreTotal(String expressions, String values) {
    String body = "let n = " + expressions.replace(";", " ; let n =") + " ; close z";

    assertThat(stepsOf(main("", "1", body).start()))
        .filteredOn(step -> step.rule().equals("letC"))
        .map(step -> step.toString().replace("letC #0 ", ""))
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"+, 1", "*, 2"})
  void aLongNumberCountsAsItsWords(String operator, int operandsCounted) {
    BigInteger tenWords = BigInteger.ONE.shiftLeft(10 * Long.SIZE);
    SessionExec exec = main("", "1", "let n = " + tenWords + operator + tenWords + " ; close z");
    // The message that the observer keeps counts as one more.
    long needed = 10L * operandsCounted + 1;

    assertThat(exec.trace(Limits.DEFAULT.withMaxAllocation(needed), step -> {}).limit()).isEmpty();
    assertThat(exec.trace(Limits.DEFAULT.withMaxAllocation(needed - 1), step -> {}).limit())
        .contains(Limit.ALLOCATION);
  }

  private static List<String> providersIn(Scene scene) {
    return ((Drawing) scene)
        .panes().get().getFirst().rows().stream()
            .map(row -> row.depth() + " " + row.label())
            .toList();
  }

  /** Returns the steps to the end, and checks preservation on the way. */
  private static List<SessionStep> stepsOf(SessionState start) {
    List<SessionStep> steps = new ArrayList<>();
    for (SessionState state = start; state.step().isDefined(); state = steps.getLast().after()) {
      assertThat(accepted(state.check())).isSameAs(state);
      steps.add(state.step().get());
    }
    return steps;
  }

  private static SessionState after(int steps, SessionExec exec) {
    SessionState state = exec.start();
    for (int i = 0; i < steps; i++) {
      state = state.step().get().after();
    }
    return state;
  }

  private static SessionExec main(String others, String type, String body) {
    String text =
        PRELUDE + others + " decl main : . |- (z : " + type + ") proc z <- main = " + body;
    return accepted(
        Reduct.sessions()
            .parseProgram(Source.of("t.sess", text))
            .flatMap(Reduct.sessions()::check)
            .flatMap(system -> system.exec("main")));
  }
}
