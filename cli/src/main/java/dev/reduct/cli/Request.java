package dev.reduct.cli;

import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A verb with its file, and its options in the order given. */
record Request(Subcommand verb, Option<String> file, Map<String, Uses> options) {
  private static final long FUEL_OF_A_PAGE = 100_000;

  /** The value that an option has in the end, and the argument of each of its uses. */
  record Uses(String value, List<String> arguments) {}

  static Request of(ParseResult arguments) {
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

  /** Reads just {@code VERB FILE}, without picocli: no archive can hold its classes, of Java 5. */
  static Option<Request> withoutOptions(List<String> arguments) {
    if (arguments.size() == 2 && !arguments.getLast().startsWith("-")) {
      for (Subcommand verb : Subcommand.values()) {
        if (verb != Subcommand.COMPLETION && verb.toString().equals(arguments.getFirst())) {
          return Option.some(new Request(verb, Option.some(arguments.getLast()), Map.of()));
        }
      }
    }
    return Option.none();
  }

  Request withVerb(Subcommand other) {
    return new Request(other, file, options);
  }

  boolean has(Flag<?> flag) {
    return options.containsKey(flag.name());
  }

  <T> Option<T> get(Flag<T> flag) {
    return Option.of(options.get(flag.name())).map(uses -> flag.read(uses.value()));
  }

  /** Throws if any of {@code flags} was given, since the language has no use for them. */
  void refuse(Language language, Flag<?>... flags) {
    for (Flag<?> flag : flags) {
      if (has(flag)) {
        throw misfit(flag.name(), language);
      }
    }
  }

  /** Returns the argument of each use of an option that may be repeated. */
  <T> List<T> all(Flag<T> flag) {
    Uses uses = options.get(flag.name());
    return uses == null ? List.of() : uses.arguments().stream().map(flag::read).toList();
  }

  Format format() {
    return get(Flag.FORMAT).getOrElse(Format.TEXT);
  }

  /** Returns the limits that were given. A page must have an end, so it has fuel in any case. */
  Limits limits() {
    Limits limits =
        format() == Format.HTML ? Limits.DEFAULT.withFuel(FUEL_OF_A_PAGE) : Limits.DEFAULT;
    return limits
        .withFuel(get(Flag.FUEL).getOrElse(limits.fuel()))
        .withTimeout(get(Flag.TIMEOUT).getOrElse(limits.timeout()))
        .withMaxStack(get(Flag.MAX_STACK).getOrElse(limits.maxStack()))
        .withMaxAllocation(get(Flag.MAX_ALLOCATION).getOrElse(limits.maxAllocation()))
        .withMaxStates(get(Flag.MAX_STATES).getOrElse(limits.maxStates()));
  }

  /** Throws unless each option is a limit, says where the program is, or is one of these. */
  void allowOnly(Language language, Flag<?>... flags) {
    List<Flag<?>> always =
        List.of(
            Flag.TEXT,
            Flag.SYNTAX,
            Flag.FORMAT,
            Flag.WIDTH,
            Flag.FUEL,
            Flag.TIMEOUT,
            Flag.MAX_STACK,
            Flag.MAX_ALLOCATION,
            Flag.MAX_STATES);
    List<String> allowed =
        Stream.concat(always.stream(), Stream.of(flags)).map(Flag::name).toList();
    for (String option : options.keySet()) {
      if (!allowed.contains(option)) {
        throw misfit(option, language);
      }
    }
  }

  private UsageException misfit(String option, Language language) {
    return new UsageException(
        "%s does not apply to .%s programs in `%s`".formatted(option, language.extension(), verb));
  }

  /** Returns the mistake that the language does not have this verb. */
  UsageException wrongVerb(Language language) {
    return new UsageException(
        "`%s` does not apply to .%s programs".formatted(verb, language.extension()));
  }
}
