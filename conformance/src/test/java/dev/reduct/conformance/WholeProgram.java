package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** A Java file of the manual, which has only the imports that it shows. */
record WholeProgram(String source, Path folder) {
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  boolean hasMain() {
    return source.contains("void main(");
  }

  /** Runs {@code main} in a JVM of its own, in the folder, and returns what it prints. */
  String output() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                CLASS_PATH + File.pathSeparator + folder,
                compile())
            .directory(folder.toFile());
    return SmallHeap.outputOf(builder, folder);
  }

  void runTests() throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass(compile());
      List<Method> tests =
          Stream.of(type.getDeclaredMethods())
              .filter(it -> it.isAnnotationPresent(Test.class))
              .toList();
      assertThat(tests).isNotEmpty();
      tests.forEach(it -> ReflectionSupport.invokeMethod(it, ReflectionSupport.newInstance(type)));
    }
  }

  /** Returns the name of the class. */
  private String compile() throws IOException {
    String name = CLASS.matcher(source).results().findFirst().orElseThrow().group(1);
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", CLASS_PATH, file.toString());
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
    return name;
  }
}
