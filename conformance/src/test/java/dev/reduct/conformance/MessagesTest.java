package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a learner is told of the slips that learners make. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run --language untyped      # true 1;                     # 1:1  # stuck # no rule applies to `true 1`
          run --language untyped      # {1, pred (succ true)};      # 1:11 # stuck # no rule applies to `succ true`
          explore --language untyped  # if 0 then 1 else 2;         # 1:1  # stuck # no rule applies to `if 0 then
          explore --language untyped  # c = ref 0; {c := 1, !c, succ true}; # 1:25 # stuck # `succ true`
          run                         # v : Nat; (\\x:Nat. 0) v;    # 1:22 # stuck # `v` is assumed
          run --strategy name         # v : Nat; (\\x:Nat. x + 1) v; # 1:26 # stuck # `v` is assumed
          run --strategy need         # u : Nat; v : Nat; case {u, v} of {x, 0} ==> 0 | y ==> 1; # 1:28 # stuck # `v` is assumed
          trace --engine machine      # succ inert[Nat];            # 1:6  # stuck # `inert[Nat]` has no value
          run                         # v : Nat; f = \\x:Nat. v; f 0; # 1:25 # stuck # the stuck part comes from here
          run                         # True;                       # 1:1  # new-type # did you mean `true`?
          run                         # two = 2; Two;               # 1:10 # new-type # did you mean `two`?
          run                         # pattern Nil = 0; Nill;      # 1:18 # new-type # did you mean `Nil`?
          run                         # Nat;                        # 1:1  # new-type # hides the type `Nat`
          run                         # P = {}; P;                  # 1:9  # new-type # hides the type `P`
          check --language system-f   # \\X. \\x:Y. x; \\y:Y. y;    # 1:8  # undeclared-type # `lambda Y. t`
          check --language stlc       # \\x:Boll. x;                # 1:4  # undeclared-type # did you mean `Bool`?
          check                       # id : A -> A = \\x. x;        # 1:6  # undeclared-type # `All A. T`
          check                       # \\x:Int. x;                 # 1:4  # undeclared-type # did you mean `Nat`?
          check --language stlc       # S = Unit -> {Nat, S};       # 1:19 # undeclared-type # `Rec X. T`
          run --language exceptions   # raise 1;                    # 1:1  # any-type # this term has any type
          check --language exceptions # \\x:Nat. error;             # 1:1  # any-type # `Bot` in Nat -> Bot
          trace --language implicit-f # id : All A. A -> A = \\x. x; id (id 1); id 2; # 1:29 # unseen-step # `lambda x:?Nat. x`
          """)
  void aDoubtfulProgramRunsWithOneWarning(
      String words, String program, String place, String kind, String text) {
    Invocation answer = Invocation.onInput(words + " --syntax f", program);

    assertThat(answer.err())
        .startsWith("<stdin>:" + place + ": warning[" + kind + "]: ")
        .containsOnlyOnce("warning[")
        .contains(text);
    assertThat(answer.exit()).isZero();
    assertThat(answer.out()).isNotEmpty().doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run --language stlc       # \\x:A. \\y:Dot. \\z:Tip. x;
          run                       # x : Nat; X; \\y:X. y; Bool = All X. X -> X -> X;
          run                       # error;
          run --language stlc       # Bot = Rec X. X; \\x:Bot. x;
          run --language stlc       # {Bot=1};
          normalize                 # v : Nat; succ v;
          trace                     # (lambda X. 0) [Nat];
          trace                     # id : All A. A -> A = \\x:A. x; id 1;
          trace --format html       # id : All A. A -> A = \\x. x; id 1;
          """)
  void whatIsMeantGetsNoWarning(String words, String program) {
    assertThat(Invocation.onInput(words + " --syntax f", program).err()).isEmpty();
  }

  @Test
  void aListenerHearsOfADoubtBeforeTheErrorThatItLeadsTo() {
    List<Diagnostic> heard = new ArrayList<>();
    RunOptions options = RunOptions.DEFAULT.withWarningListener(heard::add);
    Source source = Source.of("slip.f", "(lambda x:Nta. x) 1;");

    Diagnostics errors =
        Reduct.core().parseProgram(source).get().run(options, line -> {}).getLeft();

    assertThat(heard).extracting(Diagnostic::kind).containsExactly("undeclared-type");
    assertThat(errors.all()).extracting(Diagnostic::kind).containsExactly("type-mismatch");
    assertThat(options).isEqualTo(RunOptions.DEFAULT);
  }

  @Test
  void aWarningAddsNoEventToJson() {
    var answer = Invocation.onInput("run --format json --syntax f", "True;");

    assertThat(answer.err()).contains("warning[new-type]");
    assertThat(answer.out()).isNotEmpty().doesNotContain("new-type");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Nat = {}; (\\n:Nat. n) 0;                  # Nat (built in), but Nat (short for {})  # hides the built-in `Nat`
          Nat; (\\n:Nat. n) 0;                       # but Nat (a type variable)               # hides the built-in `Nat`
          U = Nat; u : Ref U; U = Bool; u as Ref U;  # Ref U (whose U is short for Nat), but   # makes another `U`
          X; x : X; X; if true then x else (x as X); # but X (another of that name)            # one `X` comes from here
          a : A; A; fix (\\x:A. a);                  # A (undeclared), but A (a type variable) # makes another `A`
          """)
  void twoTypesWithOneNameAreToldApart(String program, String contrast, String definition) {
    assertThat(errorIn("f", program)).contains(contrast, definition);
  }

  @Test
  void anErrorShowsNoBotInALanguageThatCannotReadIt() {
    String program = "try (lambda x:Nat. raise 5) with (lambda x:Nat. x);";

    assertThat(errorIn("f --language exceptions", program))
        .contains("Nat -> _ and Nat", "`_` stands for any type")
        .doesNotContain("Bot");
    assertThat(errorIn("f", "succ (lambda x:Nat. raise 5);")).contains("Nat -> Bot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          f     # \\p:Nat × Nat. p;           # `{A, B}`        # \\p:{Nat, Nat}. p;
          f     # \\p:(Nat -> Nat) * Nat. p;  # `{A, B}`        # \\p:{Nat -> Nat, Nat}. p;
          f     # \\x:'a. x;                   # `A` for `'a`    # A; \\x:A. x;
          f     # P X = {X}; \\x:P Nat Nat. x; # one for each    # P X = {X}; \\x:P Nat. x;
          f     # T F X = F (F X);            # f-omega         # F X = {X}; T X = F (F X);
          f     # (1 as Nat) × 2;             # type `*`        # (1 as Nat) * 2;
          f     # \\p:Nat + Bool. p;          # `<inl:A, inr:B>` # \\p:<inl:Nat, inr:Bool>. p;
          f     # false · unit;               # `<l=t> as T`    # <false=unit> as <false:Unit>;
          f     # l · 3;                      # `<l=t> as T`    # <l=3> as <l:Nat>;
          f     # inl 3;                      # `<inl=t> as <inl:A, inr:B>` # <inl=3> as <inl:Nat, inr:Bool>;
          f     # case <inl=1> of inl x => x; # `case t of <inl=x> ==> u # case <inl=1> of <inl=x> ==> x;
          f     # case <l=1> of l · x => x;   # `case t of <l=x> ==> u # case <l=1> of <l=x> ==> x;
          f     # case <l=1> (l · x => x);    # has no `of`     # case <l=1> of <l=x> ==> x;
          f     # case box 1 {box u ==> u};   # `let box u = t in w` # let box u = box 1 in u;
          f     # case box 1 of box u ==> u;  # `let box u = t in w` # let box u = box 1 in u;
          f     # T = ∃A. {A, A};             # `{Some X, T}`   # T = {Some A, {A, A}};
          f     # T = {∃A. A};                # `{Some X, T}`   # T = {∃A, A};
          f     # ⟨1, ⟨⟩⟩;                    # `{a, b}`        # {1, unit};
          f     # (1, 2);                     # `{a, b}`        # {1, 2};
          f     # ();                         # `unit`          # unit;
          f     # fst {1, 2};                 # `t.1`           # {1, 2}.1;
          f     # case zork of x ==> x;       # no variable `zork` # case 1 of x ==> x;
          f     # if True then 1 else 2;      # `true`          # if true then 1 else 2;
          f     # let rec f = \\x:Nat. f x in 1; # `letrec f:T = t in u` # letrec f:Nat -> Nat = \\x:Nat. f x in 1;
          mcalc # νr. nil                     # `new r : int -> {} in P` # new r : int -> {} in nil
          mcalc # name a : cell; a(0)[0]      # `nil`           # name a : cell; a(nil)[nil]
          """)
  void theNotationOfABookGetsAdviceThatWorks(
      String syntax, String copied, String advice, String mended) {
    assertThat(errorIn(syntax, copied)).contains(advice);
    assertThat(Invocation.onInput("run --syntax " + syntax, mended).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f : Nat -> Nat // base case\n| f 0 = zork // 0 => 1\n| f n = 1;",
        "1 + /* a /* nested */ case */ zork /* => */;",
        "{\"case\", zork, \"=>\"};",
        "case zork (lambda x => x) of y ==> y;"
      })
  void whatOnlyLooksLikeTheNotationOfABookKeepsItsError(String program) {
    assertThat(errorIn("f", program)).startsWith("error[unbound]: there is no variable `zork`");
  }

  @Test
  void anExplicitTraceAndAPageShowWhatAStepDoesToInsertedTypes() {
    String program = "id : All A. A -> A = lambda x. x; id 1;";
    Invocation explicit = Invocation.onInput("trace --explicit --syntax f", program);

    assertThat(explicit.err()).isEmpty();
    assertThat(explicit.out().lines())
        .containsSequence(
            "--> (lambda ?A. lambda x:?A. x) [?Nat] 1  [E-App1, E-TApp, E-Global]",
            "--> (lambda x:?Nat. x) 1  [E-App1, E-TappTabs]");
    assertThat(Invocation.onInput("trace --format html --syntax f", program).out())
        .contains("(λ?A. λx:?A. x) [?Nat]");
  }

  private static String errorIn(String syntax, String program) {
    Invocation answer = Invocation.onInput("run --syntax " + syntax, program);
    assertThat(answer.exit()).isEqualTo(1);
    return answer.err().substring(answer.err().indexOf("error["));
  }
}
