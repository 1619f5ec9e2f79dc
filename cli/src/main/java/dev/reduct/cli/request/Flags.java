package dev.reduct.cli.request;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every option of the command. The help lists them in this order. */
public final class Flags {
  /** Filled by the factories below while the class is initialised, and never changed after. */
  private static final List<Flag<?>> DECLARED = new ArrayList<>();

  public static final Flag<String> TEXT =
      text("-e", "TEXT", "Take the program from TEXT, not from a file.");
  public static final Flag<String> SYNTAX =
      text("--syntax", "EXT", "Read the program as a file with this extension.");
  public static final List<String> CALCULI = Reduct.calculi().stream().map(Calculus::name).toList();
  public static final Flag<String> LANGUAGE =
      suggesting(
          "--language",
          "The language, whatever the first line says. For .terms, an .ott file, or a name that"
              + " `reduct languages` lists. For .f, a file of changed rules, or one of: "
              + String.join(", ", CALCULI)
              + ".",
          Stream.concat(CALCULI.stream(), Reduct.shippedNames().stream()).toList());
  public static final Flag<Strategy> STRATEGY =
      choice("--strategy", "The core's order of evaluation", Strategy.all());
  public static final Flag<Engine> ENGINE = choice("--engine", "The core's engine", Engine.all());
  public static final Flag<List<Strategy>> STRATEGIES =
      STRATEGY.several("The strategies to compare", Strategy.all());
  public static final Flag<List<Engine>> ENGINES =
      ENGINE.several("The engines to compare", Engine.all());
  public static final Flag<String> MACHINE =
      suggesting(
          "--machine",
          "Compare a defined machine too: cek, krivine, secd or an .ott file. May be repeated.",
          List.of("cek", "krivine", "secd"));
  public static final Flag<List<Integer>> SIZES =
      declare(
          "--sizes",
          "N,...",
          "Apply the last term to each of these numbers; in .lam, to its Church numeral.",
          Flag::sizes);
  public static final Flag<Duration> PERIOD =
      declare(
          "--period",
          "TIME",
          "Repeat each row until it settles: for this time, or up to eight times it; 0.3s by default.",
          Flag::duration);
  public static final Flag<Boolean> STORE =
      toggle("--store", ".f: print every cell after the last command.");
  public static final Flag<Boolean> UNTYPED =
      toggle("--untyped", ".mcalc: do not check the process.");
  public static final Flag<Long> SEED =
      count(
          "--seed",
          "Choose the schedule of a network or of cells, or the terms of a hunt; 0 by default.");
  public static final Flag<Boolean> INTERLEAVE =
      toggle("--interleave", ".mcalc: let messages move while evaluation has a step.");
  public static final Flag<Boolean> STRICT =
      toggle("--strict", ".mcalc: make an undeliverable message an error.");
  public static final Flag<Boolean> STATS =
      toggle("--stats", "Print how many steps or states there were; for the core, its betas too.");
  public static final Flag<Boolean> NAMES =
      toggle("--names", ".lam: print bound variables with their own names, not as x0, x1, ...");
  public static final Flag<Boolean> EXPLICIT =
      toggle("--explicit", ".f: trace with the types that the checker inserted, each after a `?`.");
  public static final Flag<Boolean> STATES =
      toggle("--states", ".sess, .pir, .mcalc: print the state after each step of a trace.");
  public static final Flag<Long> TAKE =
      count("--take", ".sess: observe only N messages of each `exec`.");
  public static final Flag<Format> FORMAT =
      choice("--format", "The form of the output", List.of(Format.values()));
  public static final Flag<Integer> WIDTH =
      declare("--width", "N", "Break lines of more than N characters.", Flag::width);
  public static final Flag<Boolean> AMEND =
      toggle("--amend", ".pir: first add the selections that it lacks.");
  public static final Flag<Boolean> PROJECTED =
      toggle("--projected", ".pir: run the network, not the choreography.");
  public static final Flag<Long> CAPACITY =
      count("--capacity", ".pir: bound each queue of the network; at 0 the ends must meet.");
  public static final Flag<String> AT =
      text("--at", "LOCATION", ".pir: run or show only this location.");
  public static final Flag<String> BROKER =
      text(
          "--broker",
          "URL",
          ".pir: reach the other locations through Artemis at tcp://HOST:PORT, or through the"
              + " provider that a file of JNDI properties names.");
  public static final Flag<String> NAME =
      text("--name", "RUN", ".pir: the name that all locations of this run give the broker.");
  public static final Flag<Duration> PEER_TIMEOUT =
      declare(
          "--peer-timeout",
          "TIME",
          ".pir: bound each wait for the broker or another location.",
          Flag::duration);
  public static final Flag<Duration> SILENCE =
      declare(
          "--silence",
          "TIME",
          ".pir: give up a location that shows no sign of life for so long; 15s by default.",
          Flag::duration);
  public static final Flag<String> QUEUES =
      text(
          "--queues",
          "PATTERN",
          ".pir: name the broker's queues with {run}, {from} and {to}, or with {hash}.");
  public static final Flag<String> CREDENTIALS =
      text("--credentials", "FILE", ".pir: read the broker's user= and password= from FILE.");
  public static final Flag<String> CLASS_PATH =
      text("--class-path", "PATH", ".pir: the jars of another provider, or folders of them.");
  public static final Flag<Boolean> STEPS =
      toggle("--steps", ".pir: trace its rules, not its messages.");
  public static final Flag<String> INPUT =
      text("--input", "LOCATION=FILE", ".pir: give the lines of FILE to `read_line` there.");
  public static final Flag<Long> TRIALS = count("--trials", "Hunt among N terms; 3000 by default.");
  public static final Flag<String> THEOREM =
      text("--theorem", "NAME", ".ott: hunt only this theorem.");
  public static final Flag<Boolean> LIST =
      toggle("--list", "Print the rules after the changes, instead of hunting.");
  public static final Flag<Long> FUEL =
      count("--fuel", "Stop a command that needs more than N steps.");
  public static final Flag<Duration> TIMEOUT =
      declare(
          "--timeout",
          "TIME",
          "Stop after this time: 2 (seconds), 0.5s, 200ms or 3m.",
          Flag::duration);
  public static final Flag<Long> MAX_STACK =
      count("--max-stack", "Stop a command that needs more than N frames.");
  public static final Flag<Long> MAX_ALLOCATION =
      count(
          "--max-allocation",
          "Stop a command that makes more than N nodes, cells and words of digits.");
  public static final Flag<Long> MAX_STATES =
      count("--max-states", "Stop exploring at more than N states.");

  public static final List<Flag<?>> ALL = List.copyOf(DECLARED);

  /** The options that have an effect for every verb and language. */
  public static final List<Flag<?>> GENERAL = List.of(TEXT, SYNTAX, FORMAT, WIDTH, TIMEOUT);

  /** The other limits. They are accepted even where they have no effect. */
  public static final List<Flag<?>> LIMITS = List.of(FUEL, MAX_STACK, MAX_ALLOCATION, MAX_STATES);

  private Flags() {}

  private static Flag<Boolean> toggle(String name, String description) {
    return declare(name, "", description, Boolean::valueOf);
  }

  private static Flag<Long> count(String name, String description) {
    return declare(name, "N", description, Flag::count);
  }

  private static Flag<String> text(String name, String label, String description) {
    return declare(name, label, description, text -> text);
  }

  private static <T> Flag<T> choice(String name, String description, List<T> choices) {
    Flag<T> flag = Flag.choice(name, description, choices);
    DECLARED.add(flag);
    return flag;
  }

  /** Declares an option that takes any text, and lists {@code names} in the help. */
  private static Flag<String> suggesting(String name, String description, List<String> names) {
    Flag<String> flag = new Flag<>(name, "NAME", description, text -> text, names);
    DECLARED.add(flag);
    return flag;
  }

  private static <T> Flag<T> declare(
      String name, String label, String description, Function<String, T> reader) {
    Flag<T> flag = new Flag<>(name, label, description, reader, List.of());
    DECLARED.add(flag);
    return flag;
  }
}
