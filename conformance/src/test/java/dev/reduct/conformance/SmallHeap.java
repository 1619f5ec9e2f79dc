package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's {@code main} in a JVM of its own, with a heap of 256 MB and a time cap. */
public final class SmallHeap {
  private static final int MINUTES = 5;

  private SmallHeap() {}

  /** Returns the lines that it prints. The cap measures nothing: it turns a hang into a failure. */
  static List<String> run(Class<?> main, Path folder, String... arguments)
      throws IOException, InterruptedException {
    return run(List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError"), main, folder, arguments);
  }

  /** Does the same with other options for the JVM. */
  static List<String> run(List<String> options, Class<?> main, Path folder, String... arguments)
      throws IOException, InterruptedException {
    return run(Path.of(System.getProperty("java.home")), options, main, folder, arguments);
  }

  /** Does the same on another JDK. */
  public static List<String> run(
      Path jdk, List<String> options, Class<?> main, Path folder, String... arguments)
      throws IOException, InterruptedException {
    String java = jdk.resolve("bin").resolve("java").toString();
    List<String> command = new ArrayList<>(List.of(java));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return outputOf(new ProcessBuilder(command), folder).lines().toList();
  }

  /** Returns what a process prints, which must end well and within the cap. */
  static String outputOf(ProcessBuilder builder, Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("output");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean succeeded = process.waitFor(MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
      assertThat(succeeded).as("it ends well, after%n%s", Files.readString(log)).isTrue();
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }
}
