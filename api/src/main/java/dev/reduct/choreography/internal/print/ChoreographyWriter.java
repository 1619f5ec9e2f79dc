package dev.reduct.choreography.internal.print;

import static dev.reduct.choreography.internal.print.Level.CALL;
import static dev.reduct.choreography.internal.print.Level.PREFIX;
import static dev.reduct.choreography.internal.print.Level.SEND;
import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.seq;

import dev.reduct.binding.Binder;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Symbol;

/** The forms of choreographies. They parse back, types and all. */
record ChoreographyWriter(Variables variables) {
  Doc form(Choreography c) {
    return switch (c) {
      case Choreography.Var it -> variables.use(it);
      case Choreography.Unit it -> seq("()");
      case Choreography.Done it -> seq(it.location() + ".", atom(it.expression()));
      case Choreography.Send it -> SEND.form(SEND.at(it.subject()), " ~> " + it.receiver());
      case Choreography.Sync it ->
          open(it.sender() + "[" + it.label() + "] ~> " + it.receiver() + "; ", it.next());
      case Choreography.If it ->
          open(
              "if ", SEND.at(it.condition()), " then ", it.thenBranch(), " else ", it.elseBranch());
      case Choreography.Let it when !variables.isUsed(it.body()) ->
          open(SEND.at(it.subject()), "; ", Variables.ignoring(it.body()));
      case Choreography.Let it -> let("", it.subject(), it.body());
      case Choreography.Def it
          when it.subject() instanceof Choreography.Send send
              && send.receiver().equals(it.location()) ->
          open(send, ".", variables.binder(it.body(), "; "));
      case Choreography.Def it -> let(it.location() + ".", it.subject(), it.body());
      case Choreography.LetRec it ->
          open("let ", Variables.recursion((RecursionNode<?>) it, "; ", this::definition));
      case Choreography.Fun it ->
          seq("((fun ", variables.binder(it.body(), " => "), ") : ", it.type(), ")");
      case Choreography.App it -> CALL.infix(it.function(), " ", it.argument());
      case Choreography.Pair it -> seq("(", it.first(), ", ", it.second(), ")");
      case Choreography.Fst it -> PREFIX.form("fst ", atom(it.pair()));
      case Choreography.Snd it -> PREFIX.form("snd ", atom(it.pair()));
      case Choreography.Left it -> seq("(left ", atom(it.payload()), " : ", it.type(), ")");
      case Choreography.Right it -> seq("(right ", atom(it.payload()), " : ", it.type(), ")");
      case Choreography.Match it -> match(it.subject(), "", it.onLeft(), it.onRight());
      case Choreography.Case it ->
          match(it.subject(), it.location() + ".", it.onLeft(), it.onRight());
    };
  }

  private Doc let(String place, Choreography subject, Binder<?, ?> body) {
    return open("let ", place, variables.binder(body, seq(" := ", subject, " in ")));
  }

  private Doc definition(Symbol name, Object function) {
    Choreography.Fun fun = (Choreography.Fun) function;
    return seq(name, " : ", fun.type(), "; ", name, " ", variables.binder(fun.body(), " := "));
  }

  private Doc match(Choreography subject, String place, Binder<?, ?> onLeft, Binder<?, ?> onRight) {
    return open(
        seq("match ", SEND.at(subject)),
        seq(" with ", place, "left ", variables.binder(onLeft, " => ")),
        seq(" | ", place, "right ", variables.binder(onRight, " => ")));
  }
}
