package dev.reduct.json;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A value whose document is kept among the resources. Together they have every case. */
record Sample<T>(String name, JsonFormat<T> format, T value) {
  record Core(List<Term> terms, List<Type> types) {}

  record Located(List<Choreography> choreographies, List<Behaviour> behaviours, List<Part> parts) {}

  private static final Calculus CORE =
      Reduct.core().define("vat", Codec.function(Codec.LONG, Codec.LONG), n -> n / 5);

  static List<Sample<?>> all() {
    SessionProgram sessions =
        Reduct.sessions()
            .parseProgram(Source.of("a.sess", SESSIONS))
            .getOrElseThrow(Diagnostics::toException);
    SessionProgram assumed =
        Reduct.sessions().parseProgram(Source.of("b.sess", "decl f : . |- (x : 1)")).get();
    return List.of(
        new Sample<>("core", formatOf(Core.class).withFunctionsOf(CORE), core()),
        new Sample<>("session", JsonFormat.of(SessionProgram.class), sessions),
        new Sample<>("process", JsonFormat.of(ProcDef.class), assumed.process("f").get()),
        new Sample<>("choreography", formatOf(Located.class), located()),
        new Sample<>(
            "cell",
            JsonFormat.of(CellProgram.class),
            Reduct.cells()
                .parseProgram(Source.of("a.mcalc", CELLS))
                .getOrElseThrow(Diagnostics::toException)),
        new Sample<>("own", Own.JSON, own()));
  }

  String stored() {
    try (InputStream file = Sample.class.getResourceAsStream("/version-1/" + name + ".json")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private static <T> JsonFormat<T> formatOf(Class<T> record) {
    return JsonFormat.of(Syntax.derive(record, MethodHandles.lookup()));
  }

  private static Core core() {
    Stream<Term> parsed =
        Stream.of(
                "let x = (unit; 1.5 as Float) in if true then pred (succ x) else iszero (1 + y)",
                "rec n of 0 ==> {a = \"s\"}.a | succ m with r ==> fix r",
                "case <a = 0> of <a = succ n> ==> n | {l = fold 0} ==> unfold (fold 0)",
                "let {X, x} = {*Nat, 0} as {Some Y, Y} in !(ref x) := inert[X]",
                "let box u = box (lambda X. raise 0) in try u [Nat] with error")
            .map(text -> CORE.parse(text).getOrElseThrow(Diagnostics::toException));
    Term vat =
        ((Outcome.Returned)
                CORE.evaluator()
                    .evaluate(CORE.parse("vat").getOrElseThrow(Diagnostics::toException)))
            .value();
    Term checked =
        CORE.check(
                CORE.parse("(lambda X. lambda y:X. y) (ref vat)")
                    .getOrElseThrow(Diagnostics::toException))
            .get()
            .term();
    Term one = Term.NatLit.of(1);
    Stream<Term> built =
        Stream.of(vat, checked, Term.LazyPair.of(one, Term.Loc.of(0)), Term.Catch.of(one, one));
    Stream<Type> types =
        Stream.of("All X <: Top. Rec Y. <a: X, b: {c: Y}> -> Bot", "Ref (Source (Sink A))")
            .map(text -> CORE.parseType(text).getOrElseThrow(Diagnostics::toException));
    Name<Type> x = Name.of(Type.class, "X");
    Type top = Type.Top.of();
    Type named =
        Type.Named.of(
            "Both",
            List.of(Type.Box.of(Type.Base.of("B"))),
            Type.SYNTAX.close(List.of(x), Type.With.of(Type.Var.of(x), top)));
    return new Core(
        Stream.concat(parsed, built).toList(), Stream.concat(types, Stream.of(named)).toList());
  }

  private static Located located() {
    ChoreographyCalculus calculus = Reduct.choreographies();
    Choreography whole =
        calculus
            .parseProgram(Source.of("a.pir", CHOREOGRAPHY))
            .getOrElseThrow(Diagnostics::toException)
            .choreography();
    Network network = calculus.project(whole).getOrElseThrow(Diagnostics::toException);
    Part parts =
        Part.Pair.of(
            Part.Left.of(Part.Data.of(Local.UnitLit.of())), Part.Right.of(Part.Opaque.of()));
    return new Located(
        List.of(whole),
        network.locations().stream().map(network::at).toList(),
        List.of(parts, Part.Unit.of()));
  }

  private static Own.Expr own() {
    Own.Expr shared = Own.call(Own.free("a"), new Own.Expr.Hole());
    return Own.letrec(
        (f, g) ->
            new Own.Group(
                List.of(
                    Own.plain(),
                    Own.ofJava(f, shared),
                    Own.ofVavr(Own.Constant.PI, g),
                    Own.splice(t -> new Own.Any(Set.of(new Own.Quote(t)))),
                    new Own.Strict(Own.SYNTAX.bind("x", x -> new Own.Repeat(2, x))),
                    new Own.Table(new TreeMap<>(Map.of("a", shared, "b", f)))),
                Option.none()));
  }

  private static final String SESSIONS =
      """
      type t[a] = +{l : a * 1, m : &{n : a -o t[a]}}
      type u = Nat ^ String -> ?[b]. ![c]. 1
      eqtype u <= u
      decl f[a]{n : Nat} : (y : t[a]) |- (x : u)
      proc x <- f[a]{n} y =
        case y ( l => z <- recv y ; wait y ; send x z ; close x
               | m => y.n ; {k} <- recv y ; [b] <- recv y ; send x [b] ; send x {show(k + 1) ++ "s"} ;
                      let v = not true ; if v then x <-> y else w <- f[a]{n} y ; x <- f[a]{n} w )
      exec f
      """;

  private static final String CHOREOGRAPHY =
      """
      foreign price : string -> int := "catalogue.price";
      loop : A.int -[B]-> A.int;
      loop A.n := if A.(n < 0) then A[GO] ~> B; loop A.(- n) else A[STOP] ~> B; A.n;
      pick : A.int + A.bool -> (A.int + A.bool) * unit;
      pick S := match S with left X => (right A.true, ()) | right Y => (left A.0, ());
      swap : A.(int * int) * A.int -> A.int * A.(int * int);
      swap Q := (snd Q, fst Q);
      main :=
        swap (A.(1, 2), A.3);
        let P := pick (left (B.(price "a") ~> A)) in
        let A.s := A.(let p = (1, ()) in if true then left (fst p :: []) else right (snd p)) in
        (fst P, (snd P, match A.s with
          A.left l => A[GO] ~> B; loop A.(match uncons l with left e => 0 | right c => 1)
        | A.right r => A[STOP] ~> B; A.0));
      """;

  private static final String CELLS =
      """
      name a : cell;
      name r : (int, bool, string) -> {};
      output out : ('t -> {a, 'c}) -> {};
      new k : cell in
        k({ r (x, y : bool, z) | out f = if y then a.r (- x + 1, true, "s") else pass k \\p q. nil })[nil | nil]
      """;
}
