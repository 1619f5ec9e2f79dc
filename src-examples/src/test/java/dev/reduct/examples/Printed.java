package dev.reduct.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Catches what an example prints. There is one {@code System.out}, so they take turns. */
final class Printed {
  interface Main {
    void run(String[] arguments) throws IOException;
  }

  private Printed() {}

  static synchronized List<String> output(Main main, String... arguments) {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.run(arguments);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
