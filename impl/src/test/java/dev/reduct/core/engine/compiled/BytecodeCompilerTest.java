package dev.reduct.core.engine.compiled;

import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.ArbitraryTerms;
import dev.reduct.core.engine.LongFunctions;
import dev.reduct.core.engine.code.Compiler;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.environment.Tiering;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;

/** Compiled code is held to the interpreter, however long it is and whether or not it loads. */
class BytecodeCompilerTest {
  private static final int HUGE_METHOD_LIMIT = 8_000;
  private static final String SMALL = "lambda k. k % 1000";
  private static final String DEEP =
      "lambda k. (fix lambda f. lambda n. if n == 0 then k % 9 else succ (f (n - 1))) (k % 3 *"
          + " 300)";
  private static final String THREE_FUNCTIONS =
      "(lambda p. (fix lambda f. lambda n. if n == 0 then 0 else f (p.2 (p.1 n))) 300000)"
          + " {lambda n. n + 1, lambda n. n - 2}";

  /** Has the simple name of what a native image throws. */
  private static final class UnsupportedFeatureError extends Error {}

  private final List<Integer> methodSizes = new ArrayList<>();
  private final Compiler measuring =
      new BytecodeCompiler(
          (bytecode, constants) -> {
            methodSizes.addAll(methodSizes(bytecode));
            return BytecodeCompiler.defineHidden(bytecode, constants);
          });

  static Stream<Integer> sizes() {
    return Stream.of(20, 50, 200, 1_000);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void longFunctionBecomesMethodsThatHotSpotCompiles(int size) {
    List<Function<Integer, String>> shapes =
        List.of(
            LongFunctions::lets,
            LongFunctions::ifs,
            LongFunctions::arms,
            LongFunctions::record,
            LongFunctions::closure,
            LongFunctions::sum);

    for (Function<Integer, String> shape : shapes) {
      methodSizes.clear();
      agree(applied(shape.apply(size), SMALL, "3", size - 1 + "", "9223372036854775800"));

      assertThat(methodSizes).allMatch(bytes -> bytes < HUGE_METHOD_LIMIT);
      // Less would mean that the function was left to the interpreter.
      assertThat(methodSizes.stream().mapToInt(it -> it).sum()).isGreaterThan(8 * size);
    }
  }

  @Test
  void functionTooLongToCompileCallsAndIsCalledByCompiledOnes() {
    agree(applied(LongFunctions.lets(5_000), SMALL, "3", "4"));

    assertThat(methodSizes).isNotEmpty().allMatch(bytes -> bytes < HUGE_METHOD_LIMIT);
  }

  @Test
  void splitFunctionIsLeftAndResumedAtAnyPoint() {
    for (int seed = 0; seed < 30; seed++) {
      String body = LongFunctions.arbitrary(seed, 40 + 10 * seed);
      agree(applied(body, seed % 2 == 0 ? SMALL : DEEP, "0", "1", "2", "7", "10"));
    }

    assertThat(methodSizes).allMatch(bytes -> bytes < HUGE_METHOD_LIMIT);
  }

  @Test
  void splitFunctionLoopsAndRecurses() {
    String lets = LongFunctions.each(100, " ", i -> "let x%d = x%d + n in".formatted(i + 1, i));
    String function = "(fix lambda f. lambda n. lambda x0. if n == 0 then x0 else " + lets;

    agree(term(function + " f (n - 1) x100) 3000 0"));
    agree(term(function + " f (n - 1) x100) 3000 9223372036854000000"));
    agree(term(function + " f (n - 1) x100 + x50) 3000 0"));
    agree(term(function + " try f (n - 1) x100 + raise x50 with lambda e. e + x9) 3000 0"));
  }

  @Test
  void everyFormCompilesInsideASplitFunction() {
    String slots = LongFunctions.each(70, " ", i -> "let y%d = succ y in".formatted(i));

    ArbitraryTerms.stream(15, 300)
        .forEach(body -> agree(term("(lambda y. %s %s) 0".formatted(slots, body))));
  }

  @Test
  void statementThatMeetsALargeNumberCountsItsNodesOnce() {
    agree(term("(lambda n. {{n}, <a=n>, \"a\" ++ \"b\", n + n}) 9223372036854775807"));
    agree(term("(lambda n. (lambda a. lambda b. a) {n} (n + n)) 9223372036854775807"));
  }

  static Stream<Throwable> refusals() {
    return Stream.of(
        new NoClassDefFoundError(),
        new SecurityException(),
        new UnsupportedOperationException(),
        new UnsupportedFeatureError(),
        new InstantiationException());
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void runCarriesOnWhereTheJvmRefusesAClass(Throwable refusal) {
    Term program = term(THREE_FUNCTIONS);
    List<Function<Compiler, Tiering>> tierings = List.of(Tiering::atOnce, Tiering::whenHot);

    for (Function<Compiler, Tiering> tiering : tierings) {
      AtomicInteger attempts = new AtomicInteger();

      assertThat(Ending.of(program, tiering.apply(failing(refusal, attempts))))
          .isEqualTo(Ending.of(program, null));
      assertThat(attempts).hasValue(1);
    }
  }

  @Test
  void classThatIsTooLargeDoesNotKeepOthersFromBeingTried() {
    Term program = term(THREE_FUNCTIONS);
    AtomicInteger attempts = new AtomicInteger();
    Compiler compiler = failing(new MethodTooLargeException("C", "m", "()V", 70_000), attempts);

    assertThat(Ending.of(program, Tiering.atOnce(compiler))).isEqualTo(Ending.of(program, null));
    assertThat(attempts).as("the program and its four lambdas").hasValue(5);
  }

  @Test
  void fullHeapIsNotTakenForARefusal() {
    Error full = new OutOfMemoryError();
    Tiering tiering = Tiering.atOnce(failing(full, new AtomicInteger()));

    assertThatThrownBy(() -> Ending.of(term("succ 1"), tiering)).isSameAs(full);
  }

  @Test
  void badBytecodeIsNotTakenForARefusal() {
    for (Error fault : List.of(new VerifyError(), new ClassFormatError())) {
      Tiering tiering = Tiering.atOnce(failing(fault, new AtomicInteger()));

      assertThatThrownBy(() -> Ending.of(term("succ 1"), tiering)).isSameAs(fault);
    }
  }

  @Test
  void interpreterStopsEnteringCodeThatKeepsHandingItsWorkBack() {
    AtomicInteger entered = new AtomicInteger();
    Entry handsBack =
        new Entry() {
          @Override
          public @Nullable Object enter(Object[] locals, Run run, int room) {
            entered.incrementAndGet();
            return super.enter(locals, run, room);
          }
        };
    Term program = term(THREE_FUNCTIONS);
    Compiler compiler = new BytecodeCompiler((bytecode, constants) -> handsBack);

    Ending ending = Ending.of(program, Tiering.atOnce(compiler));

    assertThat(ending).isEqualTo(Ending.of(program, null));
    assertThat((long) entered.get()).isBetween(1L, ending.fuel() / 1_000);
  }

  @Test
  void runWithManyWarmFunctionsCompilesOnlySome() {
    int functions = 200;
    String calls = LongFunctions.each(functions, " ", "let x = r.f%d x in"::formatted);
    String fields = LongFunctions.each(functions, ", ", "f%d = lambda y. y + 1"::formatted);
    Term program =
        term(
            "(lambda r. (fix lambda f. lambda x. if 900000 < x then x else %s f x) 0) {%s}"
                .formatted(calls, fields));
    AtomicInteger classes = new AtomicInteger();
    Compiler counting =
        new BytecodeCompiler(
            (bytecode, constants) -> {
              classes.incrementAndGet();
              return BytecodeCompiler.defineHidden(bytecode, constants);
            });

    assertThat(Ending.of(program, Tiering.whenHot(counting))).isEqualTo(Ending.of(program, null));
    assertThat(classes).hasValueBetween(1, functions / 2);
  }

  private static Compiler failing(Throwable failure, AtomicInteger attempts) {
    return new BytecodeCompiler(
        (bytecode, constants) -> {
          attempts.incrementAndGet();
          switch (failure) {
            case Error error -> throw error;
            case RuntimeException unchecked -> throw unchecked;
            default -> throw (ReflectiveOperationException) failure;
          }
        });
  }

  /** Returns the record of a body's results, or of the numbers that it raises. */
  private static Term applied(String body, String g, String... arguments) {
    String calls =
        LongFunctions.each(
            arguments.length, ", ", i -> "try h g %s with lambda e. <e=e>".formatted(arguments[i]));
    return term(
        "(lambda h. lambda g. {%s}) (lambda g. lambda x0. %s) (%s)".formatted(calls, body, g));
  }

  private void agree(Term program) {
    assertThat(Ending.of(program, Tiering.atOnce(measuring))).isEqualTo(Ending.of(program, null));
    assertThat(measuring.isAvailable()).as("the JVM has accepted each class").isTrue();
  }

  /** Reads the length of each method's code from a class file that has no interfaces. */
  private static List<Integer> methodSizes(byte[] bytecode) {
    ClassReader file = new ClassReader(bytecode);
    char[] buffer = new char[file.getMaxStringLength()];
    List<Integer> sizes = new ArrayList<>();
    int at = file.header + 8;
    for (int table = 0; table < 2; table++) {
      int members = file.readUnsignedShort(at);
      at += 2;
      for (int member = 0; member < members; member++) {
        int attributes = file.readUnsignedShort(at + 6);
        at += 8;
        for (int attribute = 0; attribute < attributes; attribute++) {
          if (file.readUTF8(at, buffer).equals("Code")) {
            sizes.add(file.readInt(at + 10));
          }
          at += 6 + file.readInt(at + 2);
        }
      }
    }
    return sizes;
  }
}
