package dev.reduct.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused. The laws of what is written are tested on the real syntaxes, in conformance. */
class NodeProcessorTest {
  private static final String SOURCE =
      """
      package dev.reduct.binding.internal.generate;
      @interface Nodes { Class<?> base(); }
      @interface IsValue { String[] after(); }
      abstract class Base { Base(long summary) {} }
      abstract class Twice { Twice() {} Twice(long summary) {} }
      @Nodes(base = Base.class)
      sealed interface Sort {
        CASES
      }
      """;

  @TempDir Path folder;

  @Test
  void syntaxWhereNoTraversalWouldFindItIsRefused() throws IOException {
    assertThat(errors("non-sealed interface Bag extends Sort { java.util.Set<Sort> items(); }"))
        .containsExactly(
            "8: no node can hold its parts in a"
                + " java.util.Set<dev.reduct.binding.internal.generate.Sort>");
  }

  @Test
  void anOperandMustBeAPart() throws IOException {
    String tag = "non-sealed interface Tag extends Sort { String label(); }";

    assertThat(errors("@IsValue(after = \"label\") " + tag))
        .containsExactly("8: Tag has no part `label`");
  }

  @Test
  void aMethodWithParametersIsLeftToTheBase() throws IOException {
    assertThat(errors("non-sealed interface Row extends Sort { Sort at(int position); }"))
        .containsExactly("8: `at` is no accessor, so the base must implement it");
  }

  @Test
  void aBaseHasOneConstructor() throws IOException {
    assertThat(errors("@Nodes(base = Twice.class) non-sealed interface Leaf extends Sort {}"))
        .containsExactly("5: a base of generated nodes has exactly one constructor");
  }

  private List<String> errors(String cases) throws IOException {
    Path file = Files.writeString(folder.resolve("Sort.java"), SOURCE.replace("CASES", cases));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:only", "-s", folder.toString());
    try (StandardJavaFileManager files = compiler.getStandardFileManager(found, null, null)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(null, files, found, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new NodeProcessor()));
      task.call();
    }
    return found.getDiagnostics().stream()
        .map(it -> it.getLineNumber() + ": " + it.getMessage(Locale.ROOT))
        .toList();
  }
}
