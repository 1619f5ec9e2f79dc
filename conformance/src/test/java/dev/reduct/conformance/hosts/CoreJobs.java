package dev.reduct.conformance.hosts;

import static dev.reduct.conformance.hosts.Job.DEEP;
import static dev.reduct.conformance.hosts.Job.after;
import static dev.reduct.conformance.hosts.Job.callingBack;
import static dev.reduct.conformance.hosts.Job.nested;
import static dev.reduct.conformance.hosts.Job.probing;
import static dev.reduct.conformance.hosts.Job.recursing;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.type;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.Equivalence;
import dev.reduct.metatheory.Relation;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The entry points of the core and its metatheory. */
final class CoreJobs {
  private static final Calculus CORE = Reduct.core();
  private static final Codec<Function<Long, Long>> ON_NUMBERS =
      Codec.function(Codec.LONG, Codec.LONG);

  private static final String PREDECESSORS = nested("pred (", "1", ")");
  private static final String RECORD_TYPE = nested("{a:", "Nat", "}");
  private static final String LOOP = "(fix lambda n:Nat. n)";
  private static final String SUM =
      "letrec s:Nat->Nat = lambda n:Nat. if iszero n then h 1 else 1 + s (pred n) in ";

  private CoreJobs() {}

  static List<Job> all() {
    List<Job> jobs = new ArrayList<>(syntaxAndTypes());
    for (Engine engine : Engine.all()) {
      for (Strategy strategy :
          List.of(Strategy.CALL_BY_VALUE, Strategy.CALL_BY_NAME, Strategy.CALL_BY_NEED)) {
        if (engine.supports(strategy)) {
          jobs.add(hostFunction(engine, strategy));
        }
      }
    }
    jobs.addAll(runs());
    jobs.addAll(metatheory());
    return jobs;
  }

  private static List<Job> syntaxAndTypes() {
    return List.of(
        recursing("parse and print", () -> assertThat(term(deep().toString())).isEqualTo(deep())),
        recursing(
            "parse a type", () -> assertThat(type(RECORD_TYPE).toString()).isEqualTo(RECORD_TYPE)),
        recursing(
            "print with line breaks",
            () -> assertThat(term(CORE.printer().withWidth(40).print(deep()))).isEqualTo(deep())),
        recursing("check", () -> assertThat(deep()).hasType(NAT)),
        recursing("derive", () -> assertThat(CORE.derive(deep()).get().rule()).isEqualTo("T-Pred")),
        recursing(
            "derive a subtype",
            () -> {
              Type top = type(nested("{a:", "Top", "}"));
              assertThat(CORE.deriveSubtype(type(RECORD_TYPE), top).get().rule())
                  .isEqualTo("S-Rcd");
            }),
        callingBack(
            "rewrite a term",
            probe -> assertThat(deep().rewrite(probing(probe))).isEqualTo(deep())),
        callingBack(
            "rewrite a type",
            probe ->
                assertThat(type(RECORD_TYPE).rewrite(probing(probe)))
                    .isEqualTo(type(RECORD_TYPE))));
  }

  private static Job hostFunction(Engine engine, Strategy strategy) {
    return callingBack(
        "a host function on %s by %s".formatted(engine, strategy),
        probe -> {
          Calculus hosted = hosted(probe);
          Evaluator evaluator = hosted.evaluator().withEngine(engine).withStrategy(strategy);
          assertThat(evaluator.evaluate(hosted.parse(nested("h (", "1", ")")).get()))
              .returns(nat(1));
        });
  }

  private static List<Job> runs() {
    return List.of(
        recursing(
            "a timeout on a helper",
            () -> {
              Limits brief = Limits.DEFAULT.withTimeout(Duration.ofMillis(30));
              Evaluator evaluator = CORE.evaluator().withEngine(Engine.BIG_STEP).withLimits(brief);
              assertThat(evaluator.evaluate(term(nested("pred (", LOOP, ")"))))
                  .isStoppedBy(Limit.TIME);
            }),
        callingBack(
            "an interrupt on a helper",
            probe -> {
              Thread caller = Thread.currentThread();
              Calculus hosted =
                  hosted(
                      () -> {
                        probe.run();
                        Thread.ofPlatform().start(caller::interrupt);
                      });
              Term endless = hosted.parse(nested("pred (", "h 1 + " + LOOP, ")")).get();
              assertThat(hosted.evaluator().withEngine(Engine.BIG_STEP).evaluate(endless))
                  .isStoppedBy(Limit.INTERRUPT);
              assertThat(Thread.interrupted()).isTrue();
            }),
        callingBack(
            "a host function that uses Reduct",
            probe -> {
              Calculus hosted =
                  hosted(() -> assertThat(term(after(probe, PREDECESSORS))).hasType(NAT));
              Evaluator evaluator = hosted.evaluator().withEngine(Engine.BIG_STEP);
              assertThat(evaluator.evaluate(hosted.parse(SUM + "s 100").get())).returns(nat(101));
            }),
        callingBack(
            "a host function under a deep recursion that runs often",
            probe -> {
              Calculus hosted = hosted(probe);
              String often = "rec 40 of 0 ==> 0 | succ _ with y ==> y + s 20000";
              assertThat(hosted.evaluator().evaluate(hosted.parse(SUM + often).get()))
                  .returns(nat(40 * 20_001));
            }),
        callingBack(
            "endless callbacks",
            probe -> {
              Codec<Function<Function<Long, Long>, Long>> codec =
                  Codec.function(ON_NUMBERS, Codec.LONG);
              Calculus hosted = CORE.define("h", codec, f -> f.apply(after(probe, 0L)));
              Term endless = hosted.parse("letrec f:Nat->Nat = lambda n:Nat. h f in f 0").get();
              assertThat(hosted.evaluator().evaluate(endless)).isStoppedBy(Limit.STACK);
            }),
        callingBack(
            "an exported function",
            probe -> {
              Calculus hosted = hosted(probe);
              Function<Long, Long> sum =
                  hosted.toJava(hosted.parse(SUM + "s").get(), ON_NUMBERS).get();
              assertThat(sum.apply(600_000L)).isEqualTo(600_001L);
            }),
        callingBack(
            "a program's output",
            probe -> {
              List<String> lines = new ArrayList<>();
              CORE.parseProgram(Source.of("deep.f", PREDECESSORS))
                  .get()
                  .run(RunOptions.DEFAULT, line -> lines.add(after(probe, line)));
              assertThat(lines).containsExactly("0 : Nat");
            }),
        recursing(
            "steps", () -> assertThat(CORE.evaluator().steps(deep()).count()).isEqualTo(DEEP)),
        recursing(
            "the machine's states",
            () ->
                assertThat(CORE.machine().states(deep()).toList().getLast().toTerm())
                    .isEqualTo(nat(0))),
        callingBack(
            "explore",
            probe ->
                assertThat(CORE.evaluator().withLimits(twoStates(probe)).explore(deep()).states())
                    .hasSize(2)));
  }

  private static List<Job> metatheory() {
    Calculus changed = CORE.withoutRule("E-IfTrue");
    Trials few = Trials.DEFAULT.withCount(20);
    return List.of(
        recursing(
            "a pattern by rules",
            () -> {
              Term match =
                  term(
                      "case 6000 of "
                          + "succ (".repeat(5_000)
                          + "x"
                          + ")".repeat(5_000)
                          + " ==> x | _ ==> 0");
              assertThat(changed.typeOf(match).get()).isEqualTo(NAT);
              assertThat(changed.successors(match).getFirst().after()).isEqualTo(nat(1_000));
            }),
        recursing("check by rules", () -> assertThat(changed.typeOf(deep()).get()).isEqualTo(NAT)),
        recursing(
            "derive by rules",
            () -> assertThat(changed.derive(deep()).get().rule()).isEqualTo("T-Pred")),
        recursing(
            "step by rules",
            () ->
                assertThat(changed.successors(deep()).getFirst().scene().toString()).isNotEmpty()),
        callingBack(
            "explore by rules",
            probe -> assertThat(changed.explore(deep(), twoStates(probe)).states()).hasSize(2)),
        recursing(
            "a long hunt",
            () -> assertThat(Soundness.preservation(changed, few.withCount(450))).isUnrefuted()),
        callingBack(
            "a property", probe -> TermGenerator.wellTyped(CORE).check(few, term -> probe.run())),
        callingBack(
            "a logical relation",
            probe -> {
              Term hidden = term("{*Nat, " + PREDECESSORS + "} as {Some X, X}");
              Relation same =
                  Relation.of(NAT, NAT, (left, right) -> after(probe, left.equals(right)));
              assertThat(Equivalence.logical(CORE, hidden, hidden, few, same)).isUnrefuted();
            }));
  }

  private static Term deep() {
    return term(PREDECESSORS);
  }

  private static Calculus hosted(Runnable probe) {
    return CORE.define("h", ON_NUMBERS, probing(probe));
  }

  private static Limits twoStates(Runnable probe) {
    return Limits.DEFAULT.withMaxStates(2).withStateListener(count -> probe.run());
  }
}
