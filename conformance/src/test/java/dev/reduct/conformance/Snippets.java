package dev.reduct.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** Runs the Java of the manual, with every exported package imported by a wildcard. */
final class Snippets {
  private static final Pattern SHOWN = Pattern.compile("(?m)^(\\S.*); +// => (.*)$");
  private static final String IMPORTS =
      """
      import dev.reduct.*;
      import dev.reduct.binding.*;
      import dev.reduct.cell.*;
      import dev.reduct.choreography.*;
      import dev.reduct.core.*;
      import dev.reduct.derivation.*;
      import dev.reduct.display.*;
      import dev.reduct.explore.*;
      import dev.reduct.jms.*;
      import dev.reduct.json.*;
      import dev.reduct.language.*;
      import dev.reduct.measure.*;
      import dev.reduct.metatheory.*;
      import dev.reduct.print.*;
      import dev.reduct.session.*;
      import dev.reduct.source.*;
      import dev.reduct.transition.*;
      import io.vavr.control.*;
      import jakarta.jms.ConnectionFactory;
      import java.io.IOException;
      import java.lang.invoke.MethodHandles;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;
      import static dev.reduct.dsl.Cells.*;
      import static dev.reduct.dsl.Choreographies.*;
      import static dev.reduct.dsl.Patterns.*;
      import static dev.reduct.dsl.Sessions.*;
      import static dev.reduct.dsl.Rules.*;
      import static dev.reduct.dsl.Terms.*;
      import static dev.reduct.dsl.Types.*;
      import static dev.reduct.source.Diagnostics.orThrow;
      import static dev.reduct.testkit.ReductAssertions.*;
      import static org.assertj.core.api.Assertions.*;
      """;

  /**
   * JShell's own local engine rewrites classes, and fails on a hierarchy that a snippet declares.
   */
  private static final class InProcess implements ExecutionControlProvider {
    @Override
    public String name() {
      return "in-process";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
      return new DirectExecutionControl();
    }
  }

  private Snippets() {}

  /** Returns a line for each statement that does not compile, or throws. */
  static List<String> faultsIn(String code) {
    String checked =
        SHOWN.matcher(code).replaceAll(line -> Matcher.quoteReplacement(assertion(line)));
    List<String> faults = new ArrayList<>();
    try (JShell shell = JShell.builder().executionEngine(new InProcess(), Map.of()).build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      String rest = IMPORTS + checked;
      while (!rest.isBlank()) {
        CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
        String source = Objects.requireNonNullElse(next.source(), rest);
        shell.eval(source).forEach(event -> faults.addAll(faultsOf(event, shell)));
        rest = next.source() == null ? "" : next.remaining();
      }
    }
    return faults;
  }

  private static String assertion(MatchResult line) {
    return "assertThat((Object) (%s)).hasToString(\"\"\"\n%s\"\"\");"
        .formatted(line.group(1), line.group(2).replace("\\", "\\\\"));
  }

  private static List<String> faultsOf(SnippetEvent event, JShell shell) {
    String source = event.snippet().source().strip();
    if (event.exception() instanceof EvalException thrown) {
      return List.of(source + ": " + thrown.getExceptionClassName() + ": " + thrown.getMessage());
    }
    if (event.status() == Snippet.Status.REJECTED || event.exception() != null) {
      List<String> reasons =
          shell.diagnostics(event.snippet()).map(it -> it.getMessage(Locale.ROOT)).toList();
      return List.of(source + ": " + reasons);
    }
    return List.of();
  }
}
