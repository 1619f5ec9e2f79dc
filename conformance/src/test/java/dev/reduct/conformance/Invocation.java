package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.cli.Cli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the command, in process. */
record Invocation(int exit, String out, String err) {
  /** Runs the command with the blank-separated {@code words}, and then {@code file}. */
  static Invocation onFile(String words, Path file) {
    return of(words, file.toString(), new byte[0]);
  }

  /** Runs the command with the blank-separated {@code words}, on standard input. */
  static Invocation onInput(String words, byte[] input) {
    return of(words, "-", input);
  }

  static Invocation onInput(String words, String input) {
    return onInput(words, input.getBytes(UTF_8));
  }

  private static Invocation of(String words, String file, byte[] input) {
    List<String> arguments = new ArrayList<>(List.of(words.strip().split("\\s+")));
    arguments.add(file);
    return of(arguments, input);
  }

  static Invocation of(List<String> arguments) {
    return of(arguments, new byte[0]);
  }

  static Invocation of(List<String> arguments, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = new Cli(new ByteArrayInputStream(input), out, err).run(arguments);
    return new Invocation(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
