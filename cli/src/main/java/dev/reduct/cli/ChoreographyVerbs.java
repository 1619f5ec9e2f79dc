package dev.reduct.cli;

import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.ChoreographyResult;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.display.Display;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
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
  private final ChoreographyProgram program;
  private final Choreography choreography;
  private final List<Amendment.Repair> repairs;
  private final Network network;

  ChoreographyVerbs(ChoreographyCalculus pirouette, ChoreographyProgram program, boolean amends) {
    Option<Amendment> amendment =
        Option.when(amends, () -> orFail(pirouette.amend(program.choreography())));
    this.pirouette = pirouette;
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
            program.definitions().stream().map(it -> it.name() + " : " + text(it.type())),
            program.locations().stream()
                .map(l -> "at " + l + " : " + text(pirouette.project(network.type(), l))))
        .toList();
  }

  List<String> repairs() {
    return repairs.stream()
        .map(it -> it.span().get().line() + ":" + it.span().get().column() + ": " + it)
        .toList();
  }

  List<String> project(Option<Role> at) {
    return at.fold(
        () -> program.locations().stream().map(l -> l + " = " + text(network.at(l))).toList(),
        l -> List.of(text(network.at(l))));
  }

  List<String> explore() {
    MessageOrders orders = orFail(pirouette.explore(network));
    return List.of("messages: " + orders.messages(), "orders: " + orders.orders());
  }

  List<String> run() {
    return linesOf(orFail(pirouette.run(choreography)));
  }

  List<String> runProjected(Interleaving interleaving) {
    return linesOf(orFail(pirouette.run(network, interleaving)));
  }

  List<String> steps() {
    return pirouette.steps(choreography).map(step -> orFail(step).toString()).toList();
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
    orFail(pirouette.withObserver(observer).run(choreography));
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
      case Communication.Value it -> text(Part.Data.of(it.value()));
      case Communication.Selection it -> "select " + it.label();
    };
  }

  private List<String> linesOf(ChoreographyResult result) {
    List<String> lines = new ArrayList<>();
    for (Role l : program.locations()) {
      LINE.matcher(result.outputAt(l))
          .results()
          .forEach(line -> lines.add(l + "> " + line.group().replace("\n", "")));
      if (network.type().locations().contains(l)) {
        lines.add(l + " = " + text(result.valueAt(l)));
      }
    }
    return lines;
  }

  private String text(Object syntax) {
    return orFail(pirouette.print(syntax));
  }

  void show(Display display) {
    pirouette.scenes(choreography).forEach(scene -> display.show(orFail(scene)));
  }
}
