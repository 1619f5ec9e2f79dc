package dev.reduct.cli.request;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An option of the command line.
 *
 * @param label what the help calls its argument; empty if it takes none
 * @param reader throws a {@link UsageException} that says what was expected
 * @param choices every argument that it takes, if they can be listed
 */
public record Flag<T>(
    String name,
    String label,
    String description,
    Function<String, T> reader,
    List<String> choices) {
  // An option is known by its name. A record's own methods would be slow to link at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flag<?> that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns this option with other choices to list in the help and to complete. */
  public Flag<T> offering(String summary, List<T> offered) {
    Flag<T> narrow = choice(name, summary, offered);
    return new Flag<>(name, label, narrow.description, reader, narrow.choices);
  }

  /** Returns this option for a verb that takes several of {@code all}, or the word "all". */
  Flag<List<T>> several(String summary, List<T> all) {
    return new Flag<>(
        name,
        "NAME,...",
        "%s: all, or some of %s.".formatted(summary, String.join(", ", choices)),
        text -> text.equalsIgnoreCase("all") ? all : items(text, reader),
        Stream.concat(choices.stream(), Stream.of("all")).toList());
  }

  /** Returns the value of {@code argument}. An error calls the option {@code spelling}. */
  public T read(String spelling, String argument) {
    try {
      return reader.apply(argument);
    } catch (UsageException e) {
      throw new UsageException(
          "%s takes %s, not `%s`".formatted(spelling, e.getMessage(), argument));
    }
  }

  static <T> Flag<T> choice(String name, String description, List<T> choices) {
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

  static List<Integer> sizes(String text) {
    return items(
        text,
        item -> {
          if (!item.matches("\\d[\\d_]*") || count(item) > Integer.MAX_VALUE) {
            throw new UsageException("whole numbers such as 1,2,4,8");
          }
          return (int) count(item);
        });
  }

  private static <T> List<T> items(String text, Function<String, T> reader) {
    return Stream.of(text.split(",", -1)).map(String::strip).map(reader).toList();
  }

  static int width(String text) {
    if (!text.matches("[1-9]\\d*")) {
      throw new UsageException("a whole number from 1");
    }
    return (int) Math.min(count(text), Integer.MAX_VALUE);
  }

  static Duration duration(String text) {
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
