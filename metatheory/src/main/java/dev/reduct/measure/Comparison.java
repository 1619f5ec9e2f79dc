package dev.reduct.measure;

import static java.util.stream.Collectors.joining;

import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.markup.Page;
import dev.reduct.measure.Referee.Standing;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rows of an {@link EngineComparison}, and the verdict on their results. It is immutable. */
public final class Comparison {
  /** The engine {@code environment} finds the results of these by another strategy. */
  private static final List<Strategy> WITH_SHORTCUT =
      List.of(Strategy.NORMAL_ORDER, Strategy.HYBRID_NORMAL, Strategy.HEAD_SPINE);

  private final List<EngineRun> runs;
  private final int longestName;

  Comparison(List<EngineRun> runs, int longestName) {
    this.runs = List.copyOf(runs);
    this.longestName = longestName;
  }

  /** Returns the rows, size by size. */
  public List<EngineRun> runs() {
    return runs;
  }

  /**
   * Tells whether there is a result, and all results of each size are known to have one normal
   * form. A run that a limit stopped does not count, but one that failed makes this false.
   */
  public boolean agrees() {
    return worst().exists(it -> it.compareTo(Standing.CONVERTIBLE) <= 0)
        && runs.stream().allMatch(run -> run.cost().fold(it -> it.first().isLimit(), it -> true));
  }

  /** Tells whether each strategy gave one result on all engines. If not, Reduct has a fault. */
  public boolean enginesAgree() {
    return !worst().contains(Standing.FAULT);
  }

  /** Returns the heading and a line for each row. A later row changes no earlier line. */
  public List<String> table() {
    return new Table(runs).text(longestName);
  }

  /**
   * Returns a sentence on each failure, difference and doubt, and last one on the whole. The
   * wording, like the layout of the table, may change between releases.
   */
  public List<String> remarks() {
    Map<String, List<String>> namesByRemark = new LinkedHashMap<>();
    Set<String> remarkedOn = new HashSet<>();
    for (EngineRun run : runs) {
      // One remark on a contender stands for those at larger sizes.
      if (!remark(run).isEmpty() && remarkedOn.add(run.name() + run.status())) {
        namesByRemark
            .computeIfAbsent(run.atSize() + ": " + remark(run), it -> new ArrayList<>())
            .add(run.name());
      }
    }
    List<String> lines = new ArrayList<>();
    namesByRemark.forEach((remark, names) -> lines.add(String.join(", ", names) + remark + "."));
    if (runs.stream().anyMatch(EngineRun::wasSkipped)) {
      lines.add("A row is skipped after a stop at a smaller size, or on a faster engine.");
    }
    if (runs.stream().anyMatch(it -> it.cost().exists(cost -> !cost.isSettled()))) {
      lines.add("A time with ~ did not settle: try a longer period, or a quieter machine.");
    }
    addNote(
        lines,
        Comparison::takesShortcut,
        "the engine takes another way to the result, so its betas may not be those shown.");
    addNote(
        lines,
        Comparison::isStuck,
        "the run got stuck, as one by value does at a name without a value.");
    addNote(
        lines,
        Comparison::isUncounted,
        "there are no counts; they are taken on small-step, within the same limits.");
    lines.add(conclusion());
    return lines.stream().map(Table::oneLine).toList();
  }

  /**
   * Returns the rows as CSV (RFC 4180), with times in nanoseconds. A name that a spreadsheet would
   * take for a formula gets an apostrophe in front.
   */
  public String toCsv() {
    return new Table(runs).csv();
  }

  /** Returns a chart of the times and the betas, against the size if there is one. */
  public String toSvg(String title) {
    return new Chart(runs).svg(title);
  }

  /** Returns one page that needs no network, with the chart, the verdict and the table. */
  public String toHtml(String title) {
    String verdict =
        remarks().stream().map(it -> "<p>" + Page.escape(it) + "</p>").collect(joining("\n"));
    return Page.still(title, List.of(toSvg(""), verdict, new Table(runs).html()));
  }

  /** Returns the {@link #table}, and under it the {@link #remarks}. */
  @Override
  public String toString() {
    return Stream.concat(table().stream(), remarks().stream()).collect(joining("\n"));
  }

  private static String remark(EngineRun run) {
    return run.ruling()
        .fold(
            () -> run.wasSkipped() ? "" : run.cost().getLeft().first().message(),
            Referee.Ruling::reason);
  }

  private void addNote(List<String> lines, Predicate<EngineRun> applies, String note) {
    List<String> names = runs.stream().filter(applies).map(EngineRun::name).distinct().toList();
    if (!names.isEmpty()) {
      lines.add(String.join(", ", names) + ": " + note);
    }
  }

  private static boolean isUncounted(EngineRun run) {
    return !run.isMachine() && run.cost().isRight() && run.counts().isEmpty();
  }

  private static boolean isStuck(EngineRun run) {
    return run.counts().stream().anyMatch(it -> it.outcome() instanceof Outcome.Stuck)
        && run.strategy() == Strategy.CALL_BY_VALUE;
  }

  private static boolean takesShortcut(EngineRun run) {
    return !run.isMachine()
        && run.betas().isDefined()
        && run.engine() == Engine.ENVIRONMENT
        && WITH_SHORTCUT.contains(run.strategy());
  }

  private Option<Standing> worst() {
    return Option.ofOptional(
        runs.stream()
            .flatMap(it -> it.ruling().toJavaStream())
            .map(Referee.Ruling::standing)
            .max(Comparator.naturalOrder()));
  }

  private String conclusion() {
    if (worst().isEmpty()) {
      return "No run gave a result.";
    }
    boolean allEnded = runs.stream().allMatch(it -> it.cost().isRight());
    String results = allEnded ? "The results" : "The results of the runs that ended";
    return switch (worst().get()) {
      case FIRST -> "There was no second result to compare.";
      case EQUAL -> results + " agree.";
      case CONVERTIBLE -> results + " agree, once they are normalized.";
      case UNKNOWN -> "No results were found to differ, but some could not be compared.";
      case DIFFERENT -> "The results differ.";
      case FAULT -> "The engines disagree.";
    };
  }
}
