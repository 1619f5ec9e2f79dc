package dev.reduct.cli;

import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A verb with its arguments. */
record Request(Subcommand verb, ParseResult arguments) {
  private static final long FUEL_OF_A_PAGE = 100_000;

  static Request of(ParseResult arguments) {
    return new Request((Subcommand) arguments.commandSpec().userObject(), arguments);
  }

  Option<String> file() {
    return Option.of(arguments.matchedPositional(0)).map(it -> it.stringValues().getFirst());
  }

  boolean has(Flag<?> flag) {
    return arguments.hasMatchedOption(flag.name());
  }

  <T> Option<T> get(Flag<T> flag) {
    OptionSpec matched = arguments.matchedOption(flag.name());
    return Option.of(matched).map(option -> flag.read(option.getValue().toString()));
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
    OptionSpec matched = arguments.matchedOption(flag.name());
    return matched == null ? List.of() : matched.stringValues().stream().map(flag::read).toList();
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
    for (OptionSpec option : arguments.matchedOptions()) {
      if (!allowed.contains(option.longestName())) {
        throw misfit(option.longestName(), language);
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
