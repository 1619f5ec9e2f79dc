package dev.reduct.conformance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionSystem;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Programs that keep all they can, under the limits that are advised for a heap of 256 MB. */
class HoardingProcessesTest {
  private static final Limits ADVISED =
      Limits.DEFAULT
          .withFuel(100_000_000)
          .withTimeout(Duration.ofSeconds(20))
          .withMaxAllocation(500_000);
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final long FEW_MEGABYTES = 32 << 20;

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void eachEndsAtTheAllocationLimitAndLeavesNothingBehind(@TempDir Path folder)
      throws IOException, InterruptedException {
    assertThat(SmallHeap.run(HoardingProcessesTest.class, folder))
        .hasSize(runs().size() + 1)
        .endsWith("the heap is empty")
        .filteredOn(line -> !line.endsWith(": memory-limit"))
        .hasSize(1);
  }

  @Test
  void aWideProcessCountsANodeForEachFourVariables() {
    SessionExec exec = exec(nested(400, "1"));

    assertThat(exec.run(Limits.DEFAULT.withMaxAllocation(10_000)).spawnCount())
        .isBetween(95L, 105L);
  }

  @Test
  void aNarrowProcessCountsOne() {
    SessionExec exec = exec(nested(2, "1"));

    assertThat(exec.run(Limits.DEFAULT.withMaxAllocation(10_000)).spawnCount()).isEqualTo(10_000);
  }

  @Test
  void aTupleOverThousandsOfLocationsSharesItsSetsOfThem() {
    Choreography tuple = choreography("(" + each(1_000, "L#.1", ", ") + ")");

    assertThat(PIROUETTE.check(tuple).get().locations())
        .hasSize(1_000)
        .startsWith(Role.of("L0"), Role.of("L1"), Role.of("L10"))
        .endsWith(Role.of("L999"));
  }

  public static void main(String[] names) {
    runs()
        .forEach(
            (name, run) -> {
              if (names.length == 0 || name.matches(names[0])) {
                System.out.println(name + ": " + run.get());
              }
            });
    System.out.println(isHeapEmpty() ? "the heap is empty" : "the heap is in use");
  }

  private static Map<String, Supplier<String>> runs() {
    Map<String, Supplier<String>> runs = new LinkedHashMap<>();
    sessions()
        .forEach(
            (name, text) -> {
              runs.put("session run, " + name, () -> exec(text).run(ADVISED).limit().get().kind());
              runs.put("session trace, " + name, () -> traced(text));
            });
    runs.put("session trace, growing types", () -> traced(growingTypes()));
    runs.put("session host, many bodies", HoardingProcessesTest::manyBodies);
    runs.put("session host, closed", HoardingProcessesTest::hosted);
    choreographies()
        .forEach(
            (name, text) -> {
              runs.put(
                  "choreography, " + name, () -> kind(PIROUETTE.run(choreography(text), ADVISED)));
              runs.put("network, " + name, () -> kind(PIROUETTE.run(network(text), ADVISED)));
            });
    runs.put("simulation, many hoarders", () -> simulated(manyHoarders()));
    runs.put(
        "simulation, a sender ahead",
        () ->
            simulated(
                "let spin X := spin X in let F A.n := A.("
                    + each(500, "n", ", ")
                    + ") ~> B._; F A.(n + 1)"
                    + " in let B._ := spin B.0 in F A.0"));
    runs.put("endpoint, an exploding message", HoardingProcessesTest::explodingMessage);
    cells().forEach((name, text) -> runs.put("cells, " + name, () -> cellRun(text)));
    return runs;
  }

  private static Map<String, String> sessions() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("many variables", nested(2_000, "1000"));
    texts.put("large numbers", nested(3, "4611686018427387904 * 4611686018427387904"));
    texts.put(
        "wide after a tail call",
        "decl main : . |- (y : 1)  proc y <- main = x <- narrow ; y <-> x\n"
            + "decl narrow : . |- (y : 1)  proc y <- narrow = y <- wide{1}\n"
            + "decl wide{n} : . |- (y : 1)  proc y <- wide{n} = x <- narrow ; wait x ; "
            + each(2_000, "let v# = n ; ", "")
            + "close y");
    texts.put(
        "a long body",
        "type t = +{k : t, e : 1}\ndecl main : . |- (y : t)\n"
            + "proc y <- main = x <- main ; "
            + "y.k ; ".repeat(2_000)
            + "y <-> x");
    return texts;
  }

  /** Returns an endless recursion in which each process has so many live variables. */
  private static String nested(int variables, String value) {
    return "decl main : . |- (y : 1)\nproc y <- main = "
        + each(variables, "let v# = " + value + " + # ; ", "")
        + "x <- main ; wait x ; if v0 > 0 then close y else close y";
  }

  private static String growingTypes() {
    return "decl main : . |- (y : 1)  proc y <- main = y <- f[1]\n"
        + "decl f[a] : . |- (y : 1)  proc y <- f[a] = y <- f["
        + each(1_000, "a", " * ")
        + "]";
  }

  private static Map<String, String> choreographies() {
    String wide = "(" + each(1_000, "n", ", ") + ")";
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(
        "wide tuples", "let F A.n A.all := F A.(n + 1) A.(" + wide + " :: all) in F A.0 A.[]");
    texts.put(
        "constant tuples",
        "let F A.all := F A.((" + each(1_000, "1", ", ") + ", 1 + 1) :: all) in F A.[]");
    texts.put("big bodies", "let G A.n := (G A.(n + 1), A." + wide + ") ; A.0 in G A.0");
    texts.put(
        "closures",
        "let F A.n := "
            + each(60, "let A.v# := A.n in ", "")
            + "let G A.k := "
            + "(".repeat(200)
            + "G A.k"
            + ", fun A.j => A.(j + v0))".repeat(200)
            + " ; A.0 in G A.0 in F A.0");
    texts.put("printing", "let F X := A.(print_string \"1234567\") ; F X in F ()");
    texts.put("many hoarders", manyHoarders());
    return texts;
  }

  private static String manyHoarders() {
    return "let F X := let Y := ("
        + each(40, "L#.(1 + 1, 2 + 2)", ", ")
        + ") in (F X, Y) ; () in F ()";
  }

  private static String explodingMessage() {
    Network network =
        network("let A.x := A.() in " + "let A.x := A.(x, x) in ".repeat(22) + "A.x ~> B._; ()");
    Map<Role, Transport> ends = Transport.inMemory(network.locations());
    Role a = Role.of("A");
    Role b = Role.of("B");
    Thread.ofPlatform()
        .daemon()
        .start(() -> PIROUETTE.endpoint(network, a).run(requireNonNull(ends.get(a))));
    return kind(
        PIROUETTE.endpoint(network, b).withLimits(ADVISED).run(requireNonNull(ends.get(b))));
  }

  private static Map<String, String> cells() {
    String wide = "(" + each(1_000, "n", ", ") + ")";
    String loop = "(\\f. f f 0) (\\f. \\n. %s)";
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("wide messages", "{ r n = out " + wide + " | r (n + 1) } | r 0");
    texts.put("a growing value", loop.formatted("f f (n, n)"));
    texts.put("wide frames", loop.formatted("(" + each(1_000, "1", ", ") + ", f f 0)"));
    texts.put(
        "constant tuples", "{ r n = out (" + each(1_000, "1", ", ") + ", 1 + 1) | r 0 } | r 0");
    texts.put(
        "many reactions", "{ r n = { " + each(1_000, "never x = nil", "; ") + " } | r 0 } | r 0");
    texts.put("fresh channels", "{ r n = (new t in t 1 | r 0) } | r 0");
    texts.put("cells", "{ r n = (new a in a(nil)[nil] | r 0) } | r 0");
    texts.put(
        "many patterns", "{ " + shapes(7) + "r n = s (" + each(7, "()", ", ") + ") | r 0 } | r 0");
    return texts;
  }

  /** Returns a reaction for each way to match so many units, with a variable or without. */
  private static String shapes(int width) {
    return IntStream.range(0, 1 << width)
        .mapToObj(
            bits ->
                IntStream.range(0, width)
                    .mapToObj(i -> (bits >> i & 1) == 0 ? "()" : "x" + i)
                    .collect(joining(", ", "never z | s (", ") = nil; ")))
        .collect(joining());
  }

  /** The host and an end stay in use, and must still let go of the processes. */
  private static String hosted() {
    SessionHost host = system(nested(3, "4611686018427387904 * 4611686018427387904")).host(ADVISED);
    ChannelEnd end = host.start("main");
    try (host) {
      end.await();
      return "ended";
    } catch (DiagnosticException e) {
      return isHeapEmpty() && end.isOpen() ? e.diagnostics().first().kind() : "held";
    }
  }

  private static String manyBodies() {
    String text =
        "decl java : . |- (x : Nat -> 1)  decl main : . |- (y : 1)\n"
            + "proc y <- main = j <- java ; x <- main ; wait x ; send j {1} ; y <-> j";
    try (SessionHost host = system(text).host(ADVISED).withExecutor(Thread::startVirtualThread)) {
      host.define("java", call -> call.provides().receiveNat()).start("main").await();
      return "ended";
    } catch (DiagnosticException e) {
      return e.diagnostics().first().kind();
    }
  }

  private static String traced(String text) {
    return exec(text).trace(ADVISED, step -> {}).limit().map(Limit::kind).get();
  }

  private static String simulated(String text) {
    return kind(
        PIROUETTE.run(
            network(text), Interleaving.DEFAULT.withCapacity(Integer.MAX_VALUE), ADVISED));
  }

  private static String cellRun(String text) {
    String declarations = "untyped; output out; name r, s, never : unit -> {};";
    CellProgram program =
        accepted(Reduct.cells().parseProgram(Source.of("a.mcalc", declarations + text)));
    return kind(Reduct.cells().run(program, ADVISED).flatMap(CellRun::outcome));
  }

  private static boolean isHeapEmpty() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() < FEW_MEGABYTES;
  }

  private static SessionExec exec(String text) {
    return accepted(system(text).exec("main"));
  }

  private static SessionSystem system(String text) {
    return accepted(
        Reduct.sessions()
            .parseProgram(Source.of("a.sess", text))
            .flatMap(Reduct.sessions()::check));
  }

  private static Choreography choreography(String text) {
    return accepted(PIROUETTE.parse(text));
  }

  private static Network network(String text) {
    return accepted(PIROUETTE.project(choreography(text)));
  }

  /** Returns so many copies of a text, each with its number in place of {@code #}. */
  private static String each(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", "" + i))
        .collect(joining(separator));
  }

  private static <T> T accepted(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(Diagnostics::toException);
  }

  private static String kind(Either<Diagnostics, ?> result) {
    return result.fold(failure -> failure.first().kind(), value -> "ended");
  }
}
