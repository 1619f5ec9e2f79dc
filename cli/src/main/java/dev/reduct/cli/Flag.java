package dev.reduct.cli;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option of the command line.
 *
 * @param label what the help calls its argument; empty if it takes none
 * @param reader throws a {@link UsageException} that says what was expected
 * @param choices every argument that it takes, if they can be listed
 */
record Flag<T>(
    String name,
    String label,
    String description,
    Function<String, T> reader,
    List<String> choices) {
  static final Flag<String> TEXT =
      new Flag<>("-e", "TEXT", "Take the program from TEXT, not from a file.", text -> text);
  static final Flag<String> SYNTAX =
      new Flag<>(
          "--syntax", "EXT", "Read the program as a file with this extension.", text -> text);
  static final Flag<Calculus> LANGUAGE =
      choice("--language", ".f: the language, whatever the first line says", Reduct.calculi());
  static final Flag<Strategy> STRATEGY =
      choice("--strategy", "The core's order of evaluation", Strategy.all());
  static final Flag<Engine> ENGINE = choice("--engine", "The core's engine", Engine.all());
  static final Flag<Boolean> STORE =
      new Flag<>("--store", "", ".f: print every cell after the last command.", Boolean::valueOf);
  static final Flag<Boolean> UNTYPED =
      new Flag<>("--untyped", "", ".mcalc: do not check the process.", Boolean::valueOf);
  static final Flag<Long> SEED =
      new Flag<>(
          "--seed",
          "N",
          "Choose the schedule of a network or of cells, or the terms of a hunt; 0 by default.",
          Flag::count);
  static final Flag<Boolean> INTERLEAVE =
      new Flag<>(
          "--interleave",
          "",
          ".mcalc: let messages move while evaluation has a step.",
          Boolean::valueOf);
  static final Flag<Boolean> STRICT =
      new Flag<>(
          "--strict", "", ".mcalc: make an undeliverable message an error.", Boolean::valueOf);
  static final Flag<Boolean> STATS =
      new Flag<>("--stats", "", "Print how many steps or states there were.", Boolean::valueOf);
  static final Flag<Long> MAX_STATES =
      new Flag<>("--max-states", "N", "Stop exploring at more than N states.", Flag::count);
  static final Flag<Long> TAKE =
      new Flag<>("--take", "N", ".sess: observe only N messages of each `exec`.", Flag::count);
  static final Flag<Format> FORMAT =
      choice("--format", "The form of the output", List.of(Format.values()));
  static final Flag<Integer> WIDTH =
      new Flag<>("--width", "N", "Break lines of more than N characters.", Flag::width);
  static final Flag<Long> FUEL =
      new Flag<>("--fuel", "N", "Stop a command that needs more than N steps.", Flag::count);
  static final Flag<Duration> TIMEOUT =
      new Flag<>(
          "--timeout",
          "TIME",
          "Stop after this time: 2 (seconds), 0.5s, 200ms or 3m.",
          Flag::duration);
  static final Flag<Long> MAX_STACK =
      new Flag<>("--max-stack", "N", "Stop a command that needs more than N frames.", Flag::count);
  static final Flag<Long> MAX_ALLOCATION =
      new Flag<>(
          "--max-allocation",
          "N",
          "Stop a command that makes more than N nodes, cells and words of digits.",
          Flag::count);

  Flag(String name, String label, String description, Function<String, T> reader) {
    this(name, label, description, reader, List.of());
  }

  /** Returns this option with other choices to list in the help and to complete. */
  Flag<T> offering(String summary, List<T> offered) {
    Flag<T> narrow = choice(name, summary, offered);
    return new Flag<>(name, label, narrow.description, reader, narrow.choices);
  }

  OptionSpec grammar(boolean isHidden) {
    OptionSpec.Builder option = OptionSpec.builder(name).description(description).hidden(isHidden);
    if (!choices.isEmpty()) {
      option.completionCandidates(choices);
    }
    return (label.isEmpty() ? option : option.type(String.class).paramLabel(label)).build();
  }

  T read(String argument) {
    return reading(name, argument);
  }

  /** Does as {@link #read}, for a user who wrote {@code spelling} in place of the option. */
  T reading(String spelling, String argument) {
    try {
      return reader.apply(argument);
    } catch (UsageException e) {
      throw new UsageException(
          "%s takes %s, not `%s`".formatted(spelling, e.getMessage(), argument));
    }
  }

  private static <T> Flag<T> choice(String name, String description, List<T> choices) {
    String names = choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    return new Flag<>(
        name,
        "NAME",
        description + ": " + names + ".",
        text ->
            choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new UsageException("one of " + names)),
        choices.stream().map(Object::toString).toList());
  }

  static long count(String text) {
    if (!text.matches("\\d[\\d_]*")) {
      throw new UsageException("a whole number from 0");
    }
    return saturated(new BigInteger(text.replace("_", "")));
  }

  private static int width(String text) {
    if (!text.matches("[1-9]\\d*")) {
      throw new UsageException("a whole number from 1");
    }
    return (int) Math.min(count(text), Integer.MAX_VALUE);
  }

  private static Duration duration(String text) {
    String number = text.replaceFirst("(ms|s|m)$", "");
    if (!number.matches("\\d*\\.?\\d+")) {
      throw new UsageException("a time such as 2, 0.5s, 200ms or 3m");
    }
    Duration unit =
        switch (text.substring(number.length())) {
          case "ms" -> Duration.ofMillis(1);
          case "m" -> Duration.ofMinutes(1);
          default -> Duration.ofSeconds(1);
        };
    BigDecimal nanos = new BigDecimal(number).multiply(BigDecimal.valueOf(unit.toNanos()));
    return Duration.ofNanos(saturated(nanos.toBigInteger()));
  }

  private static long saturated(BigInteger number) {
    return number.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }
}
