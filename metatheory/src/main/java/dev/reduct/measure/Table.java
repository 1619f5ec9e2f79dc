package dev.reduct.measure;

import static java.util.stream.Collectors.joining;

import dev.reduct.core.Counts;
import dev.reduct.markup.Page;
import io.vavr.control.Option;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lays out the rows of a comparison as text, HTML or CSV. */
final class Table {
  /** A column for people. A negative width aligns it to the left. */
  private record Column(String heading, int width, Function<EngineRun, String> cell) {}

  private static final String CSV_HEADING =
      "size,name,strategy,engine,nanoseconds,lower_quartile,upper_quartile,settled,bytes,"
          + "betas,other_contractions,deepest_stack,nodes,status";

  private final List<EngineRun> runs;

  Table(List<EngineRun> runs) {
    this.runs = runs;
  }

  /** Returns a user's text without what would break a line or steer a terminal. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  List<String> text(int longestName) {
    List<Column> columns = columns(longestName);
    Function<Function<Column, String>, String> line =
        cell ->
            columns.stream()
                .map(it -> String.format("%" + it.width + "s", oneLine(cell.apply(it))))
                .collect(joining("  "))
                .stripTrailing();
    return Stream.concat(
            Stream.of(line.apply(Column::heading)),
            runs.stream().map(run -> line.apply(it -> it.cell.apply(run))))
        .toList();
  }

  String html() {
    StringJoiner html = new StringJoiner("\n", "<table>\n", "\n</table>");
    html.add(htmlRow("th", Column::heading));
    runs.forEach(run -> html.add(htmlRow("td", it -> it.cell.apply(run))));
    return html.toString();
  }

  private String htmlRow(String tag, Function<Column, String> cell) {
    return columns(0).stream()
        .map(
            it ->
                "<%s%s>%s</%s>"
                    .formatted(
                        tag,
                        it.width > 0 ? " class=\"figure\"" : "",
                        Page.escape(cell.apply(it)),
                        tag))
        .collect(joining("", "<tr>", "</tr>"));
  }

  private List<Column> columns(int longestName) {
    List<Column> all =
        List.of(
            new Column("size", 7, run -> run.size().fold(() -> "", Object::toString)),
            new Column("contender", -Math.max(longestName, 9), EngineRun::name),
            ofCost("time", 8, it -> (it.isSettled() ? "" : "~") + Figures.time(it.median())),
            ofCost("spread", 6, Cost::spread),
            ofCost("allocated", 9, it -> Figures.bytes(it.bytes())),
            ofCount("betas", 10, EngineRun::betas),
            ofCount("others", 10, run -> run.total(Counts::otherContractions)),
            ofCount("stack", 7, EngineRun::deepestStack),
            ofCount("nodes", 11, run -> run.total(Counts::nodes)),
            new Column("result", -1, EngineRun::status));
    return runs.stream().anyMatch(it -> it.size().isDefined()) ? all : all.subList(1, all.size());
  }

  private static Column ofCost(String heading, int width, Function<Cost, String> cell) {
    return new Column(heading, width, run -> run.cost().map(cell).getOrElse(""));
  }

  private static Column ofCount(
      String heading, int width, Function<EngineRun, Option<Long>> count) {
    return new Column(heading, width, run -> count.apply(run).map(Figures::count).getOrElse(""));
  }

  String csv() {
    return Stream.concat(Stream.of(CSV_HEADING), runs.stream().map(Table::csvRow))
        .collect(joining("\r\n", "", "\r\n"));
  }

  private static String csvRow(EngineRun run) {
    Option<Cost> cost = run.cost().toOption();
    return Stream.<Option<?>>of(
            run.size(),
            Option.some(run.name()),
            Option.when(!run.isMachine(), run::strategy),
            Option.when(!run.isMachine(), run::engine),
            cost.map(it -> it.time().toNanos()),
            cost.map(it -> it.lowerQuartile().toNanos()),
            cost.map(it -> it.upperQuartile().toNanos()),
            cost.map(Cost::isSettled),
            cost.map(Cost::bytes),
            run.betas(),
            run.total(Counts::otherContractions),
            run.deepestStack(),
            run.total(Counts::nodes),
            Option.some(run.status()))
        .map(field -> csvField(field.fold(() -> "", Object::toString)))
        .collect(joining(","));
  }

  /** A spreadsheet may split at a semicolon or a tab too, so such a field is quoted. */
  private static String csvField(String text) {
    String inert = text.matches("(?sU)[\\s=+\\-@＝＋－＠].*") ? "'" + text : text;
    return inert.matches("(?s).*[\",;\t\r\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
