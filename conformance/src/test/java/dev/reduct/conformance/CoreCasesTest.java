package dev.reduct.conformance;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CoreCasesTest {
  static List<Case> cases() throws IOException {
    return Case.in("core");
  }

  static List<Arguments> casesOnEachEngine() throws IOException {
    List<Arguments> pairs = new ArrayList<>();
    for (Case example : cases()) {
      for (Engine engine : Engine.all()) {
        if (canRun(engine, example)) {
          pairs.add(arguments(example, engine));
        }
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandGivesTheExpectedAnswer(Case example) {
    example.assertAnsweredBy(Invocation.onFile(example.arguments(), example.program()));
  }

  @ParameterizedTest
  @MethodSource("casesOnEachEngine")
  void theEngineNeverChangesTheAnswer(Case example, Engine engine) {
    String arguments = example.arguments() + " --engine " + engine;

    example.assertAnsweredBy(Invocation.onFile(arguments, example.program()));
  }

  private static boolean canRun(Engine engine, Case example) {
    String arguments = example.arguments();
    boolean evaluates = arguments.matches("(run|normalize).*");
    boolean isLazy =
        example.extension().equals("lam")
            || arguments.matches("normalize.*|.*--strategy (name|need).*");
    return evaluates && engine.supports(isLazy ? Strategy.CALL_BY_NAME : Strategy.CALL_BY_VALUE);
  }
}
