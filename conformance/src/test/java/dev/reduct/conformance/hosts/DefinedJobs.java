package dev.reduct.conformance.hosts;

import static dev.reduct.conformance.defined.Definitions.PCF_TEXT;
import static dev.reduct.conformance.defined.Definitions.RICH;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.rich;
import static dev.reduct.conformance.hosts.Job.DEEP;
import static dev.reduct.conformance.hosts.Job.after;
import static dev.reduct.conformance.hosts.Job.callingBack;
import static dev.reduct.conformance.hosts.Job.nested;
import static dev.reduct.conformance.hosts.Job.recursing;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.conformance.defined.Definitions;
import dev.reduct.language.Bridge;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** The entry points of a defined language. */
final class DefinedJobs {
  /** A record cannot be handed the probe. Jobs run one at a time. */
  private static volatile Runnable current = () -> {};

  sealed interface Expr {}

  record Var(Name<Expr> name) implements Expr, Variable<Expr> {
    Var {
      current.run();
    }
  }

  record Lam(Binder<Expr, Expr> body) implements Expr {
    Lam {
      current.run();
    }
  }

  private static final String LAMBDAS =
      """
      metavar x ::=
      grammar
      t :: t_ ::=
        | x       :: :: var
        | \\ x . t :: :: lam (+ bind x in t +)
      """;

  private DefinedJobs() {}

  static List<Job> all() {
    return List.of(
        recursing(
            "check, run and print a defined term",
            () -> {
              Phrase term = language(PCF_TEXT).parse(nested("(\\x:Nat. succ (", "0", ")) 0")).get();
              assertThat(term)
                  .hasType("Nat")
                  .evaluatesTo("" + DEEP)
                  .isEqualTo(term.language().parse(term.toString()).get());
            }),
        callingBack(
            "a meaning from Java",
            probe -> {
              Language hosted = RICH.defineFormula("formula_prime", parts -> after(probe, true));
              Phrase term = rich(nested("check (", "2", ")"));
              assertThat(term).under(hosted).evaluatesTo("2");
              assertThat(
                      hosted.derive(RICH.form("step").of(term, RICH.parse("t", "?t").get())).get())
                  .usesRule("E_Check");
            }),
        callingBack(
            "a resolver",
            probe ->
                assertThat(
                        Reduct.language(
                                Source.of("a", "%! import b"),
                                (from, path) -> after(probe, Source.of(path, LAMBDAS)))
                            .isRight())
                    .isTrue()),
        callingBack(
            "a bridge",
            probe -> {
              Language language = Definitions.language(LAMBDAS);
              Bridge<Expr> bridge = language.bridge(Expr.class, MethodHandles.lookup());
              Phrase term = language.parse(nested("\\x. ", "x", "")).get();
              current = probe;
              try {
                assertThat(bridge.toPhrase(bridge.toJava(term))).isEqualTo(term);
              } finally {
                current = () -> {};
              }
            }));
  }
}
