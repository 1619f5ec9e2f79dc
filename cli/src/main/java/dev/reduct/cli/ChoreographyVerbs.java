package dev.reduct.cli;

import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.display.Display;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The lines that each verb prints for a choreography. A failure is a {@link DiagnosticException}.
 */
final class ChoreographyVerbs {
  private static final Pattern LINE = Pattern.compile("[^\\n]*\\n|[^\\n]+");
  private static final Pattern SPECIAL_TO_MERMAID = Pattern.compile("[#;]");

  private final ChoreographyCalculus pirouette;
  private final Limits limits;
  private final ChoreographyProgram program;
  private final Choreography choreography;
  private final List<Amendment.Repair> repairs;
  private final Network network;

  ChoreographyVerbs(
      ChoreographyCalculus pirouette, Limits limits, ChoreographyProgram program, boolean amends) {
    Option<Amendment> amendment =
        Option.when(amends, () -> orFail(pirouette.amend(program.choreography())));
    this.pirouette = pirouette;
    this.limits = limits;
    this.program = program;
    this.choreography = amendment.fold(program::choreography, Amendment::choreography);
    this.repairs = amendment.fold(List::of, Amendment::repairs);
    this.network = orFail(pirouette.project(choreography));
  }

  static <T> T orFail(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(Diagnostics::toException);
  }

  List<String> check() {
    return Stream.concat(
            program.definitions().stream()
                .map(it -> it.name() + " : " + orFail(pirouette.print(it.type()))),
            program.locations().stream()
                .map(
                    l ->
                        "at "
                            + l
                            + " : "
                            + orFail(pirouette.print(pirouette.project(network.type(), l)))))
        .toList();
  }

  List<String> repairs() {
    return repairs.stream()
        .map(it -> it.span().get().line() + ":" + it.span().get().column() + ": " + it)
        .toList();
  }

  List<String> project(Option<Role> at) {
    return at.fold(
        () ->
            program.locations().stream()
                .map(l -> l + " = " + orFail(pirouette.print(network.at(l))))
                .toList(),
        l -> List.of(orFail(pirouette.print(network.at(l)))));
  }

  List<String> explore() {
    MessageOrders orders = orFail(pirouette.explore(network, limits));
    return List.of("messages: " + orders.messageCount(), "orders: " + orders.orderCount());
  }

  List<String> run() {
    return linesOf(orFail(pirouette.run(choreography, limits)));
  }

  List<String> runProjected(Interleaving interleaving) {
    return linesOf(orFail(pirouette.run(network, interleaving, limits)));
  }

  List<String> steps() {
    return pirouette.steps(choreography, limits).map(step -> orFail(step).toString()).toList();
  }

  List<String> trace(Option<Role> at, boolean draws) {
    List<String> lines = new ArrayList<>();
    if (draws) {
      lines.add("sequenceDiagram");
      program.locations().forEach(l -> lines.add("  participant " + l));
    }
    BiConsumer<Role, Communication> observer =
        (l, message) -> {
          if (l.equals(at.getOrElse(message.sender()))) {
            lines.add(
                draws
                    ? arrow(message)
                    : message.sender() + " ~> " + message.receiver() + ": " + content(message));
          }
        };
    orFail(pirouette.withObserver(observer).run(choreography, limits));
    return lines;
  }

  private String arrow(Communication message) {
    String arrow = message instanceof Communication.Selection ? "-->>" : "->>";
    String escaped =
        SPECIAL_TO_MERMAID
            .matcher(content(message))
            .replaceAll(it -> "#" + (int) it.group().charAt(0) + ";");
    return "  " + message.sender() + arrow + message.receiver() + ": " + escaped;
  }

  private String content(Communication message) {
    return switch (message) {
      case Communication.Value it -> orFail(pirouette.print(Part.Data.of(it.value())));
      case Communication.Selection it -> "select " + it.label();
    };
  }

  private List<String> linesOf(ChoreographyOutcome result) {
    List<String> lines = new ArrayList<>();
    for (Role l : program.locations()) {
      LINE.matcher(result.outputAt(l))
          .results()
          .forEach(line -> lines.add(l + "> " + line.group().replace("\n", "")));
      if (network.type().locations().contains(l)) {
        lines.add(l + " = " + orFail(pirouette.print(result.valueAt(l))));
      }
    }
    return lines;
  }

  void show(Display display) {
    pirouette.scenes(choreography, limits).forEach(scene -> display.show(orFail(scene)));
  }
}
