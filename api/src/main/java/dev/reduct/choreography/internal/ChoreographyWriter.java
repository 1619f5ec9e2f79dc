package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.naming.Symbol;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a choreography so that it parses back, types and all. */
final class ChoreographyWriter {
  /** How tightly a form holds together, loosest first. */
  private enum Level {
    OPEN,
    SEND,
    PREFIX,
    CALL,
    ATOM
  }

  private final Page page;
  private final Map<HostSignature, String> foreign = new LinkedHashMap<>();
  private final LocalWriter locals;
  private final TypeWriter types;

  ChoreographyWriter(Page page, Choreography whole) {
    this.page = page;
    this.locals = new LocalWriter(page, true, foreign);
    this.types = new TypeWriter(page);
    new ForeignNames().apply(whole);
  }

  void writeWithDeclarations(Choreography whole) {
    foreign.forEach(
        (signature, name) ->
            page.text(
                "let foreign %s : %s := %s in "
                    .formatted(
                        name, TypeWriter.typeOf(signature), Spelling.quoted(signature.name()))));
    write(whole);
  }

  void write(Choreography c) {
    after("", Level.OPEN, c);
  }

  private void after(String text, Level least, Choreography c) {
    page.text(text).term(c, levelOf(c).compareTo(least) < 0, () -> form(c));
  }

  private void form(Choreography c) {
    switch (c) {
      case Choreography.Var it -> page.variable(it);
      case Choreography.Unit it -> page.text("()");
      case Choreography.Done it -> {
        page.text(it.location() + ".");
        locals.operand(it.expression());
      }
      case Choreography.Send it -> {
        after("", Level.SEND, it.subject());
        page.text(" ~> " + it.receiver());
      }
      case Choreography.Sync it ->
          after(
              "%s[%s] ~> %s; ".formatted(it.sender(), it.label(), it.receiver()),
              Level.OPEN,
              it.next());
      case Choreography.If it -> {
        after("if ", Level.SEND, it.condition());
        after(" then ", Level.OPEN, it.thenBranch());
        after(" else ", Level.OPEN, it.elseBranch());
      }
      case Choreography.Let it when !page.isUsed(it.body()) -> {
        after("", Level.SEND, it.subject());
        page.text("; ").underUnused(it.body(), this::write);
      }
      case Choreography.Let it -> let("let ", it.body(), it.subject());
      case Choreography.Def it
          when it.subject() instanceof Choreography.Send send
              && send.receiver().equals(it.location()) -> {
        write(send);
        page.text(".").binder(it.body(), "; ", this::write);
      }
      case Choreography.Def it -> let("let " + it.location() + ".", it.body(), it.subject());
      case RecursionNode.OfChoreography it -> letRec(it);
      case Choreography.Fun it ->
          typed(
              it.type(),
              () ->
                  page.part(true, () -> page.text("fun ").binder(it.body(), " => ", this::write)));
      case Choreography.App it -> {
        after("", Level.CALL, it.function());
        after(" ", Level.ATOM, it.argument());
      }
      case Choreography.Pair it -> {
        after("(", Level.OPEN, it.first());
        after(", ", Level.OPEN, it.second());
        page.text(")");
      }
      case Choreography.Fst it -> after("fst ", Level.ATOM, it.pair());
      case Choreography.Snd it -> after("snd ", Level.ATOM, it.pair());
      case Choreography.Left it -> typed(it.type(), () -> after("left ", Level.ATOM, it.payload()));
      case Choreography.Right it ->
          typed(it.type(), () -> after("right ", Level.ATOM, it.payload()));
      case Choreography.Match it -> match(it.subject(), "", it.onLeft(), it.onRight());
      case Choreography.Case it ->
          match(it.subject(), it.location() + ".", it.onLeft(), it.onRight());
    }
  }

  private void let(String before, Binder<?, Choreography> body, Choreography subject) {
    Symbol variable = page.text(before).declare(body);
    after(" := ", Level.OPEN, subject);
    page.text(" in ").under(variable, body, this::write);
  }

  private void letRec(RecursionNode<Choreography> letRec) {
    List<Symbol> names = page.enterAll(letRec.hints());
    List<Choreography> functions = letRec.indexedFunctions();
    for (int i = 0; i < names.size(); i++) {
      Choreography.Fun function = (Choreography.Fun) functions.get(i);
      page.text(i == 0 ? "let " : "; ").name(names.get(i));
      page.text(" : ");
      types.write(function.type());
      page.text("; ").name(names.get(i));
      page.text(" ").binder(function.body(), " := ", this::write);
    }
    after(" in ", Level.OPEN, letRec.indexedBody());
    page.leave(names.size());
  }

  private void match(
      Choreography subject,
      String place,
      Binder<?, Choreography> onLeft,
      Binder<?, Choreography> onRight) {
    after("match ", Level.SEND, subject);
    page.text(" with " + place + "left ").binder(onLeft, " => ", this::write);
    page.text(" | " + place + "right ").binder(onRight, " => ", this::write);
  }

  private void typed(ChoreographyType type, Runnable writing) {
    page.text("(");
    writing.run();
    page.text(" : ");
    types.write(type);
    page.text(")");
  }

  private static Level levelOf(Choreography c) {
    return switch (c) {
      case Choreography.Sync it -> Level.OPEN;
      case Choreography.If it -> Level.OPEN;
      case Choreography.Let it -> Level.OPEN;
      case Choreography.Def it -> Level.OPEN;
      case Choreography.LetRec it -> Level.OPEN;
      case Choreography.Match it -> Level.OPEN;
      case Choreography.Case it -> Level.OPEN;
      case Choreography.Send it -> Level.SEND;
      case Choreography.Fst it -> Level.PREFIX;
      case Choreography.Snd it -> Level.PREFIX;
      case Choreography.App it -> Level.CALL;
      default -> Level.ATOM;
    };
  }

  /** Gives each host function that is not built in a name of its own. */
  private final class ForeignNames extends Walk {
    private final Set<String> taken =
        Stream.of(Builtin.values())
            .map(it -> it.signature().name())
            .collect(Collectors.toCollection(HashSet::new));

    @Override
    protected boolean affects(Node node) {
      return true;
    }

    @Override
    protected Node leave(Node node, Node entered, Node rebuilt) {
      if (node instanceof Local.HostCall call && Builtin.with(call.signature()).isEmpty()) {
        foreign.computeIfAbsent(call.signature(), this::nameFor);
      }
      return node;
    }

    private String nameFor(HostSignature signature) {
      String name = Spelling.nameLike(signature.name());
      while (!taken.add(name)) {
        name += "'";
      }
      return name;
    }
  }
}
