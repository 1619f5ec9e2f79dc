package dev.reduct.json;

import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.sessionProgram;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Network;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Codec;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.ProcGenerator;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is stored comes back equal. */
class RoundTripTest {
  private static final int COUNT = Boolean.getBoolean("reduct.slow") ? 150 : 40;
  private static final Calculus CORE = Reduct.core();
  private static final JsonFormat<Term> TERMS = JsonFormat.of(Term.class);

  @Test
  void termsComeBackBeforeAndAfterTheirCheckAndDuringTheirRun() {
    TermGenerator.wellTyped(CORE).stream(1)
        .limit(COUNT)
        .forEach(
            term -> {
              Checked checked = CORE.check(term).get();
              assertComesBack(Term.class, term);
              assertComesBack(Term.class, checked.term());
              assertComesBack(Type.class, checked.type());
              CORE.evaluator()
                  .steps(checked.term())
                  .limit(3)
                  .forEach(it -> assertComesBack(Term.class, it.after()));
            });
  }

  @Test
  void processesComeBackWithTheDefinitionsThatTheyNeed() {
    ProcGenerator.wellTyped().stream(2)
        .limit(COUNT / 2)
        .forEach(
            process -> {
              ProcDef back = assertComesBack(ProcDef.class, process);
              assertComesBack(SessionProgram.class, process.program());
              assertThat(Reduct.sessions().check(back.program()).swap()).isEmpty();
              assertThat(back.program()).hasToString(process.program().toString());
            });
  }

  @Test
  void aTypeInALoadedProgramStillBringsItsDefinition() {
    SessionProgram program = sessionProgram("type done = 1 decl f : . |- (x : done)");
    SessionType done = assertComesBack(SessionProgram.class, program).process("f").get().provides();

    ProcDef closing = process("closing").provides("z", done).as((self, z) -> z.close());

    assertThat(Reduct.sessions().check(closing).swap()).isEmpty();
  }

  @Test
  void choreographiesComeBackWithTheirProjectionsAndDuringTheirRun() {
    ChoreographyCalculus calculus = Reduct.choreographies();
    ChoreographyGenerator.projectable().stream(3)
        .limit(COUNT / 2)
        .forEach(
            whole -> {
              Network network = calculus.project(whole).get();
              assertComesBack(Choreography.class, whole);
              assertComesBack(ChoreographyType.class, network.type());
              network
                  .locations()
                  .forEach(role -> assertComesBack(Behaviour.class, network.at(role)));
              calculus
                  .steps(whole, Limits.DEFAULT)
                  .limit(3)
                  .forEach(it -> assertComesBack(Choreography.class, it.get().after()));
            });
  }

  @Test
  void cellProgramsComeBack() {
    Stream.of(CellGenerator.wellTyped(), CellGenerator.unchecked())
        .flatMap(it -> it.stream(4).limit(COUNT / 2))
        .forEach(
            program -> {
              assertComesBack(CellProgram.class, program);
              assertComesBack(CellProc.class, program.process());
            });
  }

  @Test
  void ownRecordsComeBack() {
    Random random = new Random(5);
    for (int i = 0; i < COUNT; i++) {
      Own.Expr expr = Own.random(random, 4, List.of(Own.free("a"), Own.Constant.PI));

      assertThat(Own.JSON.read(Own.JSON.write(expr))).isEqualTo(Either.right(expr));
    }
  }

  @Test
  void whatNoParserReadsComesBackThroughAFile() throws IOException {
    List<Term> odd =
        List.of(
            floatOf(Double.POSITIVE_INFINITY),
            floatOf(Double.NaN),
            floatOf(-0.0),
            floatOf(Double.MIN_VALUE),
            nat(BigInteger.TWO.pow(53)),
            nat(BigInteger.TEN.pow(20_000)),
            string("\ud800 \udc00\0e\u0301\r\n"),
            recordOf("a b", nat(1), "", nat(2), "case", nat(3)),
            lam("", x -> x),
            Term.Loc.of(Integer.MAX_VALUE),
            Term.Var.of(Name.of(Term.class, "not a name")));
    for (Term term : odd) {
      String edited = "\uFEFF" + TERMS.write(term).replace("\n", "\r\n");
      Source file =
          Source.read("a.json", new ByteArrayInputStream(edited.getBytes(StandardCharsets.UTF_8)))
              .get();

      assertThat(TERMS.read(file)).isEqualTo(Either.right(term));
      assertThat(TERMS.read(edited)).isEqualTo(Either.right(term));
    }
  }

  @Test
  void optionalTextsThatDifferOnlyAfterAnEscapeStayApart() {
    record Names(Optional<String> first, Optional<String> last) {}
    JsonFormat<Names> format = JsonFormat.of(Syntax.derive(Names.class, MethodHandles.lookup()));
    Names names = new Names(Optional.of("\u00e9"), Optional.of("\u00e8"));

    assertThat(format.read(format.write(names))).isEqualTo(Either.right(names));
  }

  @Test
  void onlyASortedMapMindsKeysThatCompareAsEqual() {
    record Prices(Map<BigDecimal, String> any, SortedMap<BigDecimal, String> sorted) {}
    JsonFormat<Prices> format = JsonFormat.of(Syntax.derive(Prices.class, MethodHandles.lookup()));
    Prices prices =
        new Prices(
            Map.of(new BigDecimal("1.0"), "a", new BigDecimal("1.00"), "b"),
            new TreeMap<>(Map.of(BigDecimal.TWO, "c", BigDecimal.TEN, "d")));

    String json = format.write(prices);

    assertThat(format.read(json)).isEqualTo(Either.right(prices));
    assertThat(format.read(json.replace("\"10\"", "\"2.0\"")).getLeft().first().message())
        .isEqualTo("two keys compare as equal");
  }

  @Test
  void freshNamesComeBackAsNewOnesThatAreAsDistinct() {
    Term x = Term.Var.of(Name.fresh(Term.class, "x"));
    Term other = Term.Var.of(Name.fresh(Term.class, "x"));
    Term term = x.apply(other, x, term("x"));

    Term back = TERMS.read(TERMS.write(term)).get();

    List<Name<?>> names = List.copyOf(back.freeNames());
    assertThat(names).extracting(Name::text).containsExactly("x", "x", "x");
    assertThat(names).extracting(Name::isFresh).containsExactly(true, true, false);
    assertThat(back).isNotEqualTo(term);
    assertThat(TERMS.write(back)).isEqualTo(TERMS.write(term));
  }

  @Test
  void asidesComeBackEmpty() {
    Own.Call back =
        (Own.Call) Own.JSON.read(Own.JSON.write(Own.call(Own.free("f"), Own.free("x")))).get();

    assertThat(back.at().content()).isEmpty();
  }

  @Test
  void aJavaFunctionIsFoundAgainByItsName() {
    Calculus host = CORE.define("vat", Codec.function(Codec.LONG, Codec.LONG), n -> n / 5);
    Calculus later = CORE.define("vat", Codec.function(Codec.LONG, Codec.LONG), n -> n / 2);
    Calculus retyped = CORE.define("vat", Codec.function(Codec.LONG, Codec.STRING), n -> "");
    Term value = valueOf(host, term("let g = vat in lambda n:Nat. g n"));

    String json = TERMS.withFunctionsOf(host).write(value);

    assertThat(TERMS.withFunctionsOf(host).read(json)).isEqualTo(Either.right(value));
    assertThat(valueOf(later, TERMS.withFunctionsOf(later).read(json).get().apply(nat(10))))
        .isEqualTo(nat(5));
    assertThat(TERMS.withFunctionsOf(retyped).read(json).getLeft().render())
        .contains("`vat` now has the type Nat -> String");
    assertThat(TERMS.withFunctionsOf(CORE).read(json).getLeft().render())
        .contains("`vat` is not defined");
    assertThat(TERMS.read(json).getLeft().render()).contains("`vat` needs the calculus");
    assertRefused(() -> TERMS.write(value), "the Java function `vat` needs the calculus");
  }

  @Test
  void aClosureOverAJavaFunctionIsRefusedByName() {
    Calculus host =
        CORE.define(
            "add",
            Codec.function(Codec.LONG, Codec.function(Codec.LONG, Codec.LONG)),
            m -> n -> m + n);
    Term partial = valueOf(host, term("add 1"));

    assertRefused(() -> TERMS.withFunctionsOf(host).write(partial), "` is a closure");
  }

  @Test
  void whatIsCodeOrNullInARecordIsRefusedByName() {
    Own.Expr reversed =
        new Own.OfJava(
            Optional.empty(),
            new TreeSet<>(Comparator.<Integer>reverseOrder()),
            new TreeMap<>(),
            List.of(),
            new Own.Leaf<>(Own.free("a")));

    assertRefused(() -> Own.JSON.write(reversed), "`OfJava.sorted`: a SortedSet has a comparator");
    assertRefused(
        () -> Own.JSON.write(Own.call(Own.free("f"), null)),
        "`Call.argument`: it is or holds null");
    assertRefused(
        () -> Own.JSON.write(new Own.Table(Collections.singletonMap("a", null))), "`Table.rows`");
  }

  @Test
  void aClassThatIsNoSortIsRefused() {
    assertThatThrownBy(() -> JsonFormat.of(Own.Expr.class))
        .hasMessage("Expr is no sort of Reduct's; for your own records, pass their Syntax");
  }

  private static Term valueOf(Calculus calculus, Term term) {
    return ((Outcome.Returned) calculus.evaluator().evaluate(term)).value();
  }

  private static void assertRefused(Runnable writing, String reason) {
    assertThatThrownBy(writing::run)
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContainingAll("cannot-store", reason);
  }

  private static <T> T assertComesBack(Class<T> sort, T value) {
    JsonFormat<T> format = JsonFormat.of(sort);
    String json = format.write(value);
    T back = format.read(json).getOrElseThrow(Diagnostics::toException);

    assertThat(back).isEqualTo(value).hasToString(value.toString());
    return back;
  }
}
