package dev.reduct.session.step;

import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Observation;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.CaseNode;
import java.util.List;

/** The rules of the dynamics. One instance takes the step on one channel of one configuration. */
final class Rewrite {
  private final Configuration before;
  private final Definitions definitions;
  private final Meter meter;
  private final Footprint footprint;
  private final int c;
  private final ProcObject provider;

  /** The objects other than the provider of c. */
  private final Soup others;

  Rewrite(Configuration before, int channel, Meter meter, Footprint footprint) {
    this.before = before;
    this.definitions = before.definitions();
    this.meter = meter;
    this.footprint = footprint;
    this.c = channel;
    this.provider = before.soup().provider(channel);
    this.others = before.soup().minus(provider);
  }

  Firing step() {
    Firing firing = fire();
    footprint.addParts(firing.after().soup().parts() - before.soup().parts());
    return firing;
  }

  private Firing fire() {
    return switch (provider.process) {
      case Proc.Forward it -> identity(it);
      case Proc.Spawn it -> spawn(it);
      case Proc.TailCall it -> tail(it);
      case Proc.If it -> conditional(it);
      case Proc.Let it -> let(it);
      case Proc.Action it -> before.observer().focus() == c ? observe() : communicate();
    };
  }

  //  proc P d, proc (c <-> d) c  ⟶  proc [c/d]P c                        idC
  private Firing identity(Proc.Forward forward) {
    ProcObject p = others.provider(Channels.numberOf(forward.used()));
    return internal("idC", others.minus(p).plus(p.renamedTo(c)), forward.used());
  }

  //  proc (x <- f .. ; Q) c  ⟶  proc body a, proc [a/x]Q c               spawnC
  private Firing spawn(Proc.Spawn spawn) {
    footprint.addNode();
    int fresh = Math.incrementExact(before.spawns());
    Channel a = Channels.numbered(fresh);
    ProcObject child = called(spawn.call(), fresh);
    ProcObject parent = provider.running(spawn.next().instantiate(a)).using(a, child.type);
    for (Channel passed : spawn.call().channels()) {
      parent = parent.without(passed);
    }
    Configuration after = before.afterSpawn(others.plus(child).plus(parent));
    return new Firing("spawnC", Channels.numbered(c), List.of(spawn.call().name(), a), after);
  }

  //  proc (c <- f ..) c  ⟶  proc body c                                  tailC
  private Firing tail(Proc.TailCall tail) {
    ProcObject body = called(tail.call(), c);
    return internal("tailC", others.plus(body), tail.call().name());
  }

  //  proc (if e then P else Q) c  ⟶  proc P c, or proc Q c               ifC
  private Firing conditional(Proc.If it) {
    DataExpr.Literal v = Evaluation.of(it.condition(), meter);
    Proc chosen = (Boolean) v.value() ? it.thenBranch() : it.elseBranch();
    return internal("ifC", others.plus(provider.running(chosen)), v);
  }

  //  proc (let n = e ; P) c  ⟶  proc [v/n]P c                            letC
  private Firing let(Proc.Let let) {
    DataExpr.Literal v = Evaluation.of(let.value(), meter);
    return internal("letC", others.plus(provider.running(let.next().instantiate(v))), v);
  }

  //  sender and receiver on c  ⟶  their continuations                    1C, +C, &C, ...
  private Firing communicate() {
    ProcObject client = before.soup().client(c);
    ProcObject sender = provider.sends() ? provider : client;
    ProcObject receiver = provider.sends() ? client : provider;
    Message message = Message.sentBy(sender.process, meter);
    Soup soup = sent(others.minus(client), sender, message).plus(received(receiver, message));
    return communication(message, soup, before.observer());
  }

  private ProcObject called(ProcCall call, int channel) {
    ProcObject callee = definitions.called(call, channel, meter);
    footprint.addParts(callee.bulk.builtTypes());
    return callee;
  }

  private Firing observe() {
    // Each message unfolds the observer's type, whose arguments may grow, so count that as
    // allocation.
    footprint.addParts(provider.bulk.channelType());
    Message message = Message.sentBy(provider.process, meter);
    return communication(
        message, sent(others, provider, message), observed(message).counted(meter));
  }

  /** Adds what is left of the sender, which after {@code close} is nothing. */
  private Soup sent(Soup soup, ProcObject sender, Message message) {
    SessionType rest = message.rest(definitions.unfold(sender.typeInFocus()));
    return switch (sender.process) {
      case Proc.Select it -> soup.plus(sender.after(rest, it.next()));
      case Proc.SendChannel it -> soup.plus(sender.after(rest, it.next()).without(it.sent()));
      case Proc.SendValue it -> soup.plus(sender.after(rest, it.next()));
      case Proc.SendType it -> soup.plus(sender.after(rest, it.next()));
      default -> soup;
    };
  }

  private ProcObject received(ProcObject receiver, Message message) {
    SessionType type = definitions.unfold(receiver.typeInFocus());
    SessionType rest = message.rest(type);
    Proc q = receiver.process;
    return switch (message) {
      case Message.Close() ->
          receiver.running(((Proc.Wait) q).next()).without(Channels.numbered(c));
      case Message.Label(String k) -> receiver.after(rest, ((CaseNode) q).alternatives().after(k));
      case Message.Link(Channel w) ->
          receiver
              .after(rest, ((Proc.RecvChannel) q).next().instantiate(w))
              .using(w, carried(type));
      case Message.Value(DataExpr.Literal v) ->
          receiver.after(rest, ((Proc.RecvValue) q).next().instantiate(v));
      case Message.Type(SessionType a) ->
          receiver.after(rest, ((Proc.RecvType) q).next().instantiate(a));
    };
  }

  private Observer observed(Message message) {
    Observer observer = before.observer();
    SessionType type = definitions.unfold(observer.typeInFocus());
    SessionType rest = message.rest(type);
    return switch (message) {
      case Message.Close() -> observer.afterClose();
      case Message.Label(String k) -> observer.after(new Observation.Label(k), rest);
      case Message.Link(Channel w) ->
          observer.after(Observation.Mark.CHANNEL, rest).watching(new Typed(w, carried(type)));
      case Message.Value(DataExpr.Literal v) -> observer.after(new Observation.Value(v), rest);
      case Message.Type(SessionType a) -> observer.after(Observation.Mark.TYPE, rest);
    };
  }

  private Firing internal(String rule, Soup soup, Object detail) {
    return new Firing(rule, Channels.numbered(c), List.of(detail), before.afterStep(soup));
  }

  private Firing communication(Message message, Soup soup, Observer observer) {
    Configuration after = before.afterMessage(soup, observer);
    return new Firing(
        message.rule(provider.sends()), Channels.numbered(c), message.details(), after);
  }

  private static SessionType carried(SessionType type) {
    return ((SessionType.Delegation) type).carried();
  }
}
