package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Small programs that ask for too much get a named limit, and never fill a heap of 256 MB. */
public class BlowUpTest {
  private static final String COUNTED = "--max-allocation 500000";

  /**
   * A program, and the kind of error, with a place, that it must get from the command with these
   * words, if any.
   */
  private record Trial(String name, String words, String program, String kind) {}

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void eachEndsAtItsLimit(@TempDir Path folder) throws IOException, InterruptedException {
    assertThat(SmallHeap.run(BlowUpTest.class, folder))
        .containsExactlyElementsOf(trials().map(it -> line(it, it.kind())).toList());
  }

  /** Prints how each trial ends. */
  public static void main(String[] arguments) {
    trials().forEach(trial -> System.out.println(line(trial, ending(trial))));
  }

  private static String line(Trial trial, String ending) {
    return trial.name() + ", " + trial.words() + ": " + ending;
  }

  private static String ending(Trial trial) {
    String errors = Invocation.onInput(trial.words(), trial.program()).err();
    return errors.replaceFirst("(?s).*?:\\d+:\\d+: error\\[(.*?)].*", "$1");
  }

  private static Stream<Trial> trials() {
    Stream<String> engines =
        Stream.concat(
            Engine.all().stream().map(engine -> "--engine " + engine),
            Stream.of("--strategy need", "--strategy need --engine small-step"));
    return Stream.of(
            engines.flatMap(engine -> runs("run --syntax f " + engine + " ")),
            results(),
            types(),
            sessions(),
            choreographies(),
            abbreviations(),
            cells())
        .flatMap(trials -> trials);
  }

  private static Stream<Trial> runs(String run) {
    String loop = "f : Nat -> Nat | f n = f n; f 0";
    String squares = "f : Nat -> Nat | f 0 = 0 | f n = f (n * n); f 2";
    String strings = "f : String -> Nat | f \"\" = 0 | f s = f (s ++ s); f \"a\"";
    String recursion = "f : Nat -> Nat | f n = 1 + f n; f 0";
    String countdown =
        "f : Nat -> Top -> Nat | f 0 _ = 0 | f (succ n) r = f n {n, r}; f %s unit"
            .formatted("9".repeat(10_000));
    String cells = "f : Top -> Nat | f c = let d = ref c in (d := c; f d); f 0";
    return Stream.of(
        new Trial("a loop", run + "--fuel 1000", loop, "out-of-fuel"),
        new Trial("squares", run + "--timeout 100ms", squares, "timeout"),
        new Trial("squares", run + "--max-allocation 10000", squares, "memory-limit"),
        new Trial("strings", run, strings, "memory-limit"),
        new Trial("recursion", run, recursion, "stack-limit"),
        new Trial("a countdown", run + COUNTED, countdown, "memory-limit"),
        new Trial("cells", run + COUNTED, cells, "memory-limit"));
  }

  private static Stream<Trial> results() {
    String pairs = "let x0 = 0 in " + each(60, "let x%2$d = {x%1$d, x%1$d} in ") + "x60";
    String functions =
        "let f0 = lambda n:Nat. n in "
            + each(60, "let f%2$d = lambda n:Nat. f%1$d (f%1$d n) in ")
            + "f60";
    String synonyms = "pattern P0 x = {x};" + each(60, "pattern P%2$d x = P%1$d (P%1$d x);");
    String twins = "let d = \\x f. f x x in " + "d (".repeat(60) + "a" + ")".repeat(60);
    String tower = "let t = \\f x. f (f x) in t t t t t t";
    String redexes = "{" + "pred 1, ".repeat(20_000) + "0}";
    String normalize = "normalize --syntax lam ";
    return Stream.of(
        new Trial("pairs", "run --syntax f", pairs, "too-large"),
        new Trial("pairs", "check --syntax f", pairs, "too-large"),
        new Trial(
            "pairs",
            "run --syntax f --strategy name " + COUNTED,
            pairs.replace("x0 = 0", "x0 = pred 1"),
            "memory-limit"),
        new Trial("functions", "run --syntax f", functions, "too-large"),
        new Trial("redexes", "explore --syntax f", redexes, "too-many-states"),
        new Trial("synonyms", "check --syntax f", synonyms, "too-large"),
        new Trial("digits", "run --syntax f", "9".repeat(1_000_000) + " % 7", ""),
        new Trial("twins", normalize + COUNTED, twins, "memory-limit"),
        new Trial("a tower", normalize + COUNTED, tower, "memory-limit"));
  }

  private static Stream<Trial> types() {
    String towers = tower("A", "{X, X}") + tower("B", "{X, X}") + "? A60 Nat <: B60 Top";
    String identity = tower("A", "X") + "lambda n:A60 Nat. succ n";
    String instances =
        "let f0 = lambda X. lambda x:X. {x, x} in "
            + each(60, "let f%2$d = lambda X. lambda x:X. f%1$d (f%1$d x) in ")
            + "0";
    return Stream.of(
        new Trial("towers", "check --syntax f", towers, "stack-limit"),
        new Trial("an identity", "check --syntax f", identity, "too-large"),
        new Trial("instances", "check --syntax f", instances, "too-large"),
        new Trial("pigeons", "check --syntax f", pigeons(10), "too-large"),
        new Trial("pigeons", "run --syntax f --timeout 50ms", pigeons(10), "timeout"));
  }

  private static Stream<Trial> sessions() {
    String run = "run --syntax sess ";
    String loop = "decl f {v : %s} : . |- (x : 1) proc x <- f {v} = x <- f {%s} ";
    String main = "decl m : . |- (x : 1) proc x <- m = x <- f {%s} exec m";
    String squares = (loop + main).formatted("Nat", "v * v", "2");
    String strings = (loop + main).formatted("String", "v ++ v", "\"a\"");
    String echoes =
        "type s = String ^ s decl m : . |- (x : s) proc x <- m = send x {\""
            + "a".repeat(1_000_000)
            + "\"}; x <- m exec m";
    String stream = "type s = +{a : s} decl m : . |- (x : s) proc x <- m = x.a; x <- m exec m";
    String spawns = "decl m : . |- (x : 1) proc x <- m = y <- m; wait y; close x exec m";
    String pairs =
        "type a0 = 1 type b0 = 1 "
            + each(60, "type a%2$d = a%1$d * a%1$d type b%2$d = b%1$d * b%1$d ");
    String towers =
        "type a0[x] = x * x type b0[x] = x * x "
            + each(60, "type a%2$d[x] = 1 * a%1$d[a%1$d[x]] type b%2$d[x] = 1 * b%1$d[b%1$d[x]] ");
    return Stream.of(
        new Trial("squares", run + "--timeout 100ms", squares, "timeout"),
        new Trial("squares", run + "--max-allocation 10000", squares, "memory-limit"),
        new Trial("strings", run, strings, "memory-limit"),
        new Trial("echoes", run + "--take 400", echoes, "memory-limit"),
        new Trial("a stream", run + COUNTED, stream, "memory-limit"),
        new Trial(
            "cycles",
            "check --syntax sess",
            cycle("a", 5_003) + cycle("b", 5_009) + "eqtype a0 = b0",
            "too-large"),
        new Trial(
            "quantifiers",
            "check --syntax sess",
            "eqtype %1$s +{l : a0} <= %1$s +{l : a0, r : 1}".formatted(each(5_000, "![a%d]. ")),
            "too-large"),
        new Trial("spawns", run + "--fuel 1000", spawns, "out-of-fuel"),
        new Trial("spawns", run + COUNTED, spawns, "memory-limit"),
        new Trial("spawns", "explore --syntax sess --max-states 100", spawns, "too-many-states"),
        new Trial("pairs", "check --syntax sess", pairs + "eqtype a60 = b60", ""),
        new Trial("towers", "check --syntax sess", towers + "eqtype a60[1] = b60[1]", "undecided"));
  }

  private static Stream<Trial> choreographies() {
    String squares = "f A.n := f A.(n * n); main := f A.2";
    String strings = "f A.s := f A.(s ^ s); main := f A.\"a\"";
    String recursion = "f A.n := let A.m := f A.n in A.(m + 1); main := f A.0";
    String pairs = "X0 := A.0; " + each(60, "X%2$d := (X%1$d, X%1$d); ") + "main := X60";
    String output = "f X := A.(print_string \"" + "a".repeat(999) + "\"); f X; main := f ()";
    String local =
        "main := A.(let x0 = 0 in " + each(60, "let x%2$d = (x%1$d, x%1$d) in ") + "x60) ~> B";
    return Stream.of("run --syntax pir ", "run --syntax pir --projected ")
        .flatMap(
            run ->
                Stream.of(
                    new Trial("squares", run + "--fuel 20", squares, "out-of-fuel"),
                    new Trial("squares", run + "--timeout 100ms", squares, "timeout"),
                    new Trial("squares", run + "--max-allocation 10000", squares, "memory-limit"),
                    new Trial("strings", run, strings, "memory-limit"),
                    new Trial("recursion", run, recursion, "stack-limit"),
                    new Trial("pairs", run, pairs, "too-large"),
                    new Trial("output", run, output, "too-large"),
                    new Trial("local pairs", run, local, "too-large")));
  }

  private static Stream<Trial> abbreviations() {
    String arrows =
        "type t0 := A.int;" + each(60, "type t%2$d := t%1$d -> t%1$d;") + "F (X : t60) := X";
    String functions = "def D0 = \\x. x;" + each(60, "def D%2$d = \\x. D%1$d (D%1$d x);") + "D60 1";
    String parameters = "def D0(x) = x;" + each(60, "def D%2$d(x) = D%1$d(x) | D%1$d(x);") + "nil";
    String nils = "def D0 = nil;" + each(60, "def D%2$d = D%1$d | D%1$d;") + "D60";
    return Stream.of(
        new Trial("arrows", "check --syntax pir", arrows, "too-large"),
        new Trial("functions", "check --syntax mcalc", functions, "too-large"),
        new Trial("parameters", "check --syntax mcalc", parameters, "too-large"),
        new Trial("nils", "derive --syntax mcalc", nils, "too-large"));
  }

  private static String cycle(String name, int length) {
    return (each(length - 1, "type @%1$d = +{l : @%2$d} ")
            + "type @"
            + (length - 1)
            + " = +{l : @0} ")
        .replace("@", name);
  }

  private static Stream<Trial> cells() {
    String outputs = "output out; name r : int -> {}; { r n = out n | r (n + 1) } | r 0";
    String joins =
        "name r : int -> {}; { " + each(10, "r x%d | ") + "r y = nil }" + each(30, " | r %d");
    String run = "run --syntax mcalc ";
    String squares = "untyped; name f; { f n = f (n * n) } | f 2";
    String strings = "untyped; name f; { f s = f (s ^ s) } | f \"a\"";
    String forks = "untyped; name f; { f n = f n | f n } | f 0";
    String pairs =
        "output out; let x0 = 0 in " + each(60, "let x%2$d = (x%1$d, x%1$d) in ") + "out x60";
    String copies =
        "output out; def D0 = out 0; " + each(60, "def D%2$d = D%1$d | D%1$d; ") + "D60";
    return Stream.of(
        new Trial("squares", run + "--timeout 100ms", squares, "timeout"),
        new Trial("squares", run + "--max-allocation 10000", squares, "memory-limit"),
        new Trial("strings", run, strings, "memory-limit"),
        new Trial("forks", run + "--fuel 1000", forks, "out-of-fuel"),
        new Trial("forks", run + COUNTED, forks, "memory-limit"),
        new Trial("forks", "explore --syntax mcalc --max-states 100", forks, "too-many-states"),
        new Trial("pairs", run, pairs, "too-large"),
        new Trial(
            "a full heap",
            "explore --syntax mcalc --max-states 100000000",
            outputs,
            "too-many-states"),
        new Trial("joins", "explore --syntax mcalc", joins, "too-many-states"),
        new Trial("copies", run, copies, "memory-limit"));
  }

  /** Returns abbreviations up to one that applies {@code base} 2⁶⁰ times. */
  private static String tower(String name, String base) {
    return name + "0 X = " + base + ";" + each(60, "@%2$d X = @%1$d (@%1$d X);").replace("@", name);
  }

  /** Returns a match that is exhaustive because one more pigeon than holes cannot sit alone. */
  private static String pigeons(int holes) {
    List<String> seats = new ArrayList<>();
    List<String> arms = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      seats.add(each(holes, "p" + pigeon + "h%d:Bool, "));
      arms.add("{" + each(holes, "p" + pigeon + "h%d=false, ") + "end=_}");
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < holes; hole++) {
          arms.add("{p%1$dh%3$d=true, p%2$dh%3$d=true}".formatted(pigeon, other, hole));
        }
      }
    }
    return "lambda r:{%s end:Unit}. case r of %s ==> 0"
        .formatted(String.join("", seats), String.join(" ==> 0 | ", arms));
  }
}
