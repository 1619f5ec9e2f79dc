package dev.reduct.cli.request;

import dev.reduct.Reduct;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A verb with its file, and its options in the order given. */
public record Request(Subcommand verb, Option<String> file, Map<String, Uses> options) {
  private static final long FUEL_OF_A_PAGE = 100_000;

  /** An option may be repeated: this is its last value, and every argument given to it. */
  public record Uses(String value, List<String> arguments) {}

  public static Request of(ParseResult arguments) {
    Map<String, Uses> options = new LinkedHashMap<>();
    for (OptionSpec option : arguments.matchedOptions()) {
      options.put(
          option.longestName(), new Uses(option.getValue().toString(), option.stringValues()));
    }
    return new Request(
        (Subcommand) arguments.commandSpec().userObject(),
        Option.of(arguments.matchedPositional(0)).map(it -> it.stringValues().getFirst()),
        options);
  }

  /**
   * Reads {@code VERB FILE} without picocli, which is slow to load: its classes are in Java 5's
   * format, and the JVM cannot archive those.
   */
  public static Option<Request> withoutOptions(List<String> arguments) {
    return arguments.size() == 2 && !arguments.getLast().startsWith("-")
        ? Subcommand.starting(arguments)
            .map(verb -> new Request(verb, Option.some(arguments.getLast()), Map.of()))
        : Option.none();
  }

  public Request withVerb(Subcommand other) {
    return new Request(other, file, options);
  }

  public Request without(Flag<?> flag) {
    Map<String, Uses> others = new LinkedHashMap<>(options);
    others.remove(flag.name());
    return new Request(verb, file, others);
  }

  /** A file without an extension needs an option that says how to read it, so a name hides none. */
  public boolean namesShippedLanguage() {
    return file.exists(Reduct.shippedNames()::contains)
        && !has(Flags.SYNTAX)
        && !has(Flags.LANGUAGE);
  }

  public boolean has(Flag<?> flag) {
    return options.containsKey(flag.name());
  }

  public <T> Option<T> get(Flag<T> flag) {
    return Option.of(options.get(flag.name())).map(uses -> flag.read(flag.name(), uses.value()));
  }

  /** Returns the argument of each use of an option that may be repeated. */
  public <T> List<T> all(Flag<T> flag) {
    Uses uses = options.get(flag.name());
    return uses == null
        ? List.of()
        : uses.arguments().stream().map(it -> flag.read(flag.name(), it)).toList();
  }

  public Format format() {
    return get(Flags.FORMAT).getOrElse(Format.TEXT);
  }

  /**
   * Returns the format that results go through. {@code bench} and {@code hunt} write their own
   * documents.
   */
  public Format displayFormat() {
    return (verb == Subcommand.BENCH || verb == Subcommand.HUNT) && format() != Format.JSON
        ? Format.TEXT
        : format();
  }

  /** Returns the limits that were given. An HTML page must be finite, so it always has fuel. */
  public Limits limits() {
    Limits limits =
        displayFormat() == Format.HTML ? Limits.DEFAULT.withFuel(FUEL_OF_A_PAGE) : Limits.DEFAULT;
    return limits
        .withFuel(get(Flags.FUEL).getOrElse(limits.fuel()))
        .withTimeout(get(Flags.TIMEOUT).getOrElse(limits.timeout()))
        .withMaxStack(get(Flags.MAX_STACK).getOrElse(limits.maxStack()))
        .withMaxAllocation(get(Flags.MAX_ALLOCATION).getOrElse(limits.maxAllocation()))
        .withMaxStates(get(Flags.MAX_STATES).getOrElse(limits.maxStates()));
  }
}
