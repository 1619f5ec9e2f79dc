package dev.reduct.choreography.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Binder;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.print.Doc;

/** The forms of network programs. */
record BehaviourWriter(Variables variables) {
  Doc form(Behaviour program) {
    return switch (program) {
      case Behaviour.Var it -> variable(it);
      case Behaviour.Unit it -> seq("()");
      case Behaviour.Ret it -> seq("ret(", it.expression(), ")");
      case Behaviour.Send it ->
          open("send ", atom(it.expression()), " to " + it.receiver() + "; ", it.next());
      case Behaviour.Receive it ->
          open("receive ", variables.binder(it.next(), " from " + it.sender() + "; "));
      case Behaviour.Choose it ->
          open("choose " + it.label() + " for " + it.receiver() + "; ", it.next());
      case Behaviour.Allow it -> open("allow " + it.sender() + " choice {", branches(it), " }");
      case Behaviour.If it ->
          open("if ", atom(it.condition()), " then ", it.thenBranch(), " else ", it.elseBranch());
      case Behaviour.Let it when !variables.isUsed(it.body()) ->
          open(atom(it.subject()), "; ", Variables.ignoring(it.body()));
      case Behaviour.Let it ->
          open("let ", variables.binder(it.body(), seq(" = ", it.subject(), " in ")));
      case Behaviour.Def it ->
          open("let ret(", variables.binder(it.body(), seq(") = ", it.subject(), " in ")));
      case Behaviour.LetRec it -> letRec((RecursionNode<?>) it);
      case Behaviour.Fun it -> open("fun ", variables.binder(it.body(), " => "));
      case Behaviour.App it -> Level.CALL.infix(it.function(), " ", it.argument());
      case Behaviour.Pair it -> seq("(", it.first(), ", ", it.second(), ")");
      case Behaviour.Fst it -> open("fst ", atom(it.pair()));
      case Behaviour.Snd it -> open("snd ", atom(it.pair()));
      case Behaviour.Left it -> open("left ", atom(it.payload()));
      case Behaviour.Right it -> open("right ", atom(it.payload()));
      case Behaviour.Match it -> match(it.subject(), "", it.onLeft(), it.onRight(), " => ");
      case Behaviour.Case it -> match(it.subject(), "ret(", it.onLeft(), it.onRight(), ") => ");
    };
  }

  private static Doc branches(Behaviour.Allow allow) {
    return separated(
        allow.branches().entrySet(), " |", it -> seq(" ", it.getKey(), " => ", it.getValue()));
  }

  private static Doc letRec(RecursionNode<?> letRec) {
    return open("let rec ", Variables.recursion(letRec, " and ", (f, fun) -> seq(f, " = ", fun)));
  }

  private Doc match(
      Behaviour subject, String before, Binder<?, ?> onLeft, Binder<?, ?> onRight, String after) {
    return open(
        seq("match ", atom(subject)),
        seq(" with { ", before, "left ", variables.binder(onLeft, after)),
        seq(" | ", before, "right ", variables.binder(onRight, after), " }"));
  }
}
