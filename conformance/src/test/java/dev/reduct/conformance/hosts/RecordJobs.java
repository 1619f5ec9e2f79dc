package dev.reduct.conformance.hosts;

import static dev.reduct.conformance.hosts.Job.DEEP;
import static dev.reduct.conformance.hosts.Job.after;
import static dev.reduct.conformance.hosts.Job.callingBack;
import static dev.reduct.conformance.hosts.Job.probing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.display.Display;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.metatheory.Generator;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import dev.reduct.transition.Limits;
import dev.reduct.transition.Transition;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The entry points that take a user's records, whose constructors and accessors are user code. */
final class RecordJobs {
  /** A record cannot be handed the probe. Jobs run one at a time. */
  private static volatile Runnable current = () -> {};

  record Link(long number, Optional<Link> rest) {
    Link {
      current.run();
    }

    @Override
    public long number() {
      current.run();
      return number;
    }
  }

  sealed interface Expr {}

  record Use(Name<Expr> name) implements Expr, Variable<Expr> {
    Use {
      current.run();
    }
  }

  record Lam(Binder<Expr, Expr> body) implements Expr {}

  record Call(Expr function, Expr argument) implements Expr {
    Call {
      current.run();
    }

    @Override
    public Expr function() {
      current.run();
      return function;
    }
  }

  private static final Syntax<Expr> SYNTAX = Syntax.derive(Expr.class, MethodHandles.lookup());
  private static final Name<Expr> X = Name.of(Expr.class, "x");

  private static final Expr IDENTITY = new Lam(SYNTAX.bind("y", y -> y));

  private RecordJobs() {}

  static List<Job> all() {
    return List.of(
        inRecords("a derived codec", probe -> convertsBothWays(linkCodec(), chain())),
        callingBack(
            "a mapped codec",
            probe -> {
              Codec<Long> codec = Codec.LONG;
              for (int i = 0; i < DEEP; i++) {
                codec = codec.<Long>map(probing(probe), probing(probe));
              }
              assertThat(codec.fromTerm(codec.toTerm(7L))).isEqualTo(7L);
            }),
        inRecords(
            "rewrite own syntax",
            probe ->
                assertThat(SYNTAX.equivalent(SYNTAX.rewrite(binders(), probing(probe)), binders()))
                    .isTrue()),
        inRecords(
            "print own syntax",
            probe -> assertThat(notation(probe).withWidth(60).print(binders())).contains("x")),
        inRecords(
            "draw a run of own syntax",
            probe -> {
              Expr closed = SYNTAX.substitute(binders(), X, new Call(IDENTITY, IDENTITY));
              List<String> page = new ArrayList<>();
              try (Display html = Display.html("run", page::add)) {
                beta(probe).scenes(closed, Limits.DEFAULT).forEach(html::show);
              }
              assertThat(page).anyMatch(line -> line.contains("\"Beta\""));
            }),
        inRecords(
            "generate own syntax",
            probe -> {
              Generator<Link> links =
                  Generator.of(Syntax.derive(Link.class, MethodHandles.lookup())).withMaxSize(DEEP);
              assertThat(links.stream(0).limit(20)).hasSize(20);
            }),
        inRecords(
            "substitute in own syntax",
            probe -> {
              Expr closed = SYNTAX.substitute(binders(), X, new Lam(SYNTAX.bind("y", y -> y)));
              assertThat(SYNTAX.freeNames(closed)).isEmpty();
            }));
  }

  private static Job inRecords(String name, Consumer<Runnable> body) {
    return callingBack(
        name,
        probe -> {
          current = probe;
          body.accept(probe);
        });
  }

  private static Notation<Expr> notation(Runnable probe) {
    return Notation.of(
        SYNTAX,
        expr ->
            switch (after(probe, expr)) {
              case Use(var x) -> Doc.name(x);
              case Lam(var body) -> Doc.binding(body, (x, e) -> Doc.open(x, ". ", after(probe, e)));
              case Call(var f, var a) ->
                  Doc.separated(List.of(f, a), " ", it -> Doc.atom(after(probe, it)));
            });
  }

  private static TransitionSystem<Expr> beta(Runnable probe) {
    return TransitionSystem.of(
            notation(probe),
            expr ->
                after(probe, expr) instanceof Call(Lam(var body), var argument)
                    ? List.of(new Transition<>("Beta", body.instantiate(argument)))
                    : List.<Transition<Expr>>of())
        .anywhere();
  }

  private static <T> void convertsBothWays(Codec<T> codec, T value) {
    Term term = codec.toTerm(value);
    assertThat(codec.toTerm(codec.fromTerm(term))).isEqualTo(term);
  }

  private static Codec<Link> linkCodec() {
    return Codec.derive(Link.class, MethodHandles.lookup());
  }

  private static Link chain() {
    Link chain = new Link(0, Optional.empty());
    for (int i = 0; i < DEEP; i++) {
      chain = new Link(i, Optional.of(chain));
    }
    return chain;
  }

  private static Expr binders() {
    Expr expr = new Use(X);
    for (int i = 0; i < DEEP; i++) {
      Name<Expr> y = Name.fresh(Expr.class, "y");
      expr = new Lam(SYNTAX.close(y, new Call(new Use(y), expr)));
    }
    return expr;
  }
}
