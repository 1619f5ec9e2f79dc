package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.cli.broker.RemoteRun;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What each verb prints for a choreography. A failure is a {@link DiagnosticException}, and comes
 * before any line of text.
 */
final class ChoreographyVerbs {
  private static final Pattern LINE = Pattern.compile("[^\\n]*\\n|[^\\n]+");

  private final ChoreographyCalculus pirouette;
  private final Limits limits;
  private final ChoreographyProgram program;
  private final Terminal terminal;
  private final Choreography choreography;
  private final List<Amendment.Repair> repairs;
  private final Network network;

  ChoreographyVerbs(
      ChoreographyCalculus pirouette,
      Request request,
      ChoreographyProgram program,
      Terminal terminal) {
    this.limits = request.limits();
    boolean amends = request.has(Flags.AMEND) || request.verb() == Subcommand.AMEND;
    Option<Amendment> amendment =
        Option.when(amends, () -> orThrow(pirouette.amend(program.choreography())));
    this.pirouette = pirouette;
    this.program = program;
    this.terminal = terminal;
    this.choreography = amendment.fold(program::choreography, Amendment::choreography);
    this.repairs = amendment.fold(List::of, Amendment::repairs);
    this.network = orThrow(pirouette.project(choreography));
  }

  void check() {
    print(
        Stream.concat(
            program.definitions().stream().map(it -> it.name() + " : " + text(it.type())),
            program.locations().stream()
                .map(l -> "at " + l + " : " + text(pirouette.project(network.type(), l)))));
    terminal.emit(() -> new Event("result").with("type", text(network.type())));
  }

  void derive() {
    terminal.display().show(orThrow(pirouette.derive(choreography)));
  }

  void repairs() {
    print(
        repairs.stream()
            .map(it -> it.span().get().line() + ":" + it.span().get().column() + ": " + it));
  }

  void project(Option<Role> at) {
    print(
        at.fold(
            () -> program.locations().stream().map(l -> l + " = " + text(network.at(l))),
            l -> Stream.of(text(network.at(l)))));
    Collection<Role> shown = at.<Collection<Role>>fold(program::locations, List::of);
    terminal.emit(
        () -> new Event("result").with("programs", byLocation(shown, l -> text(network.at(l)))));
  }

  void explore() {
    MessageOrders orders = orThrow(pirouette.explore(network, terminal.counting(limits)));
    terminal.draw(orders.graph(), Object::toString);
    print(Stream.of("messages: " + orders.messageCount(), "orders: " + orders.orderCount()));
    // The count of orders is a string, since most JSON parsers would round so large a number.
    terminal.emit(
        () ->
            new Event("result")
                .with("messages", orders.messageCount())
                .with("orders", orders.orderCount().toString()));
  }

  /** Runs the choreography, or its network if that is given a {@code schedule}. */
  void run(Option<Interleaving> schedule) {
    ChoreographyOutcome result =
        orThrow(
            schedule.fold(
                () -> pirouette.run(choreography, limits),
                it -> pirouette.run(network, it, limits)));
    show(result, program.locations());
  }

  void runAt(Role l, RemoteRun remote) {
    show(orThrow(remote.run(pirouette.endpoint(network, l).withLimits(limits), l)), List.of(l));
  }

  private void show(ChoreographyOutcome result, Collection<Role> locations) {
    print(locations.stream().flatMap(l -> linesAt(l, result)));
    Collection<Role> typed = network.type().locations();
    List<Role> holders = locations.stream().filter(typed::contains).toList();
    terminal.emit(
        () ->
            new Event("result")
                .with("type", text(network.type()))
                .with("values", byLocation(holders, l -> text(result.valueAt(l))))
                .with("printed", byLocation(locations, result::outputAt)));
  }

  void steps() {
    if (terminal.draws()) {
      pirouette
          .scenes(choreography, limits)
          .forEach(scene -> terminal.display().show(orThrow(scene)));
      run(Option.none());
    } else if (terminal.showsStates()) {
      pirouette.scenes(choreography, limits).map(Diagnostics::orThrow).forEach(terminal::show);
    } else {
      print(pirouette.steps(choreography, limits).map(step -> orThrow(step).toString()));
    }
  }

  void messages(Option<Role> at) {
    List<Communication> messages = observed(at);
    List<String> contents = messages.stream().map(this::content).toList();
    for (int i = 0; i < messages.size(); i++) {
      Communication message = messages.get(i);
      terminal.print(message.sender() + " ~> " + message.receiver() + ": " + contents.get(i));
      terminal.emit(() -> event(message));
    }
  }

  void diagram(Option<Role> at) {
    terminal.print(Communication.toMermaid(program.locations(), observed(at)));
  }

  private List<Communication> observed(Option<Role> at) {
    List<Communication> messages = new ArrayList<>();
    BiConsumer<Role, Communication> observer =
        (l, message) -> {
          if (l.equals(at.getOrElse(message.sender()))) {
            messages.add(message);
          }
        };
    orThrow(pirouette.withObserver(observer).run(choreography, limits));
    return messages;
  }

  private Event event(Communication message) {
    Event event =
        new Event("message").with("sender", message.sender()).with("receiver", message.receiver());
    return switch (message) {
      case Communication.Value it -> event.with("value", content(it));
      case Communication.Selection it -> event.with("label", it.label());
    };
  }

  private String content(Communication message) {
    return switch (message) {
      case Communication.Value it -> text(Part.Data.of(it.value()));
      case Communication.Selection it -> "select " + it.label();
    };
  }

  private Stream<String> linesAt(Role l, ChoreographyOutcome result) {
    Stream<String> output =
        LINE.matcher(result.outputAt(l))
            .results()
            .map(line -> l + "> " + line.group().replace("\n", ""));
    return network.type().locations().contains(l)
        ? Stream.concat(output, Stream.of(l + " = " + text(result.valueAt(l))))
        : output;
  }

  private static Map<Role, String> byLocation(
      Collection<Role> locations, Function<Role, String> value) {
    Map<Role, String> values = new TreeMap<>();
    locations.forEach(l -> values.put(l, value.apply(l)));
    return values;
  }

  /** Prints all the lines, or none if one of them fails. */
  private void print(Stream<String> lines) {
    lines.toList().forEach(terminal::print);
  }

  private String text(ChoreographyType type) {
    return orThrow(pirouette.print(type));
  }

  private String text(BehaviourType type) {
    return orThrow(pirouette.print(type));
  }

  private String text(Behaviour behaviour) {
    return orThrow(pirouette.print(behaviour));
  }

  private String text(Part part) {
    return orThrow(pirouette.print(part));
  }
}
