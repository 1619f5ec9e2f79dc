package dev.reduct.session.typing;

import static dev.reduct.session.typing.Premises.after;
import static dev.reduct.session.typing.Premises.checkArity;
import static dev.reduct.session.typing.TypeErrors.quoted;
import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.Watch;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Labelled;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.CaseNode;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of {@code D |- P :: (z : C)}. One instance checks one process. */
final class ProcChecker {
  private final Signature signature;
  private final Subtyping subtyping;
  private final Watch watch;
  private final Depth depth = new Depth();
  private final Sorting sorting = new Sorting(depth);
  private final NameMap<Boolean> typeVariables = new NameMap<>();

  ProcChecker(Signature signature, Subtyping subtyping, @Nullable Span place) {
    this.watch = new Watch("checking", place);
    this.signature = signature;
    this.subtyping = subtyping;
  }

  void assumeType(Name<SessionType> variable) {
    typeVariables.put(variable, true);
  }

  void assumeValue(Name<DataExpr> variable, DataSort sort) {
    sorting.assume(variable, sort);
  }

  Derivation check(Delta delta, Proc process) {
    watch.tick();
    return depth.descend(
        () ->
            switch (process) {
              case Proc.Forward it -> identity(delta, it);
              case Proc.Spawn it -> spawn(delta, it);
              case Proc.TailCall it -> tail(delta, it);
              case Proc.If it -> conditional(delta, it);
              case Proc.Let it -> let(delta, it);
              case Proc.Action it -> action(delta, it);
            });
  }

  //          A <= C
  //  ──────────────────────────── id
  //  y : A ⊢ z <-> y :: (z : C)
  private Derivation identity(Delta delta, Proc.Forward forward) {
    SessionType c = provided(delta, forward.provided(), forward);
    if (!delta.hasMet(forward.used())) {
      // A misspelt call with no arguments reads as a forward.
      List<String> known = delta.spellings().toJavaList();
      signature.decls().forEach(decl -> known.add(decl.name()));
      throw TypeErrors.unbound("channel", forward.used().name().text(), known, spanOf(forward));
    }
    SessionType a = delta.given(forward.used(), forward);
    subtyping.require(quoted(forward.used()), a, c, spanOf(forward));
    delta.minus(forward.used(), forward).requireEmpty(forward);
    return conclude("id", delta, forward);
  }

  //  D1 ⊢ f[As]{es} ys : B    D, x : B ⊢ P :: (z : C)
  //  ──────────────────────────────────────────────── spawn
  //     D1, D ⊢ x <- f[As]{es} ys ; P :: (z : C)
  private Derivation spawn(Delta delta, Proc.Spawn spawn) {
    Instance f = callee(spawn.call(), spawn);
    Delta rest = passing(delta, spawn.call(), f, spawn);
    Opened<Channel, Proc> next = spawn.next().open();
    Derivation premise = check(rest.plus(next.name(), f.provides(), spawn), next.body());
    return conclude("spawn", delta, spawn, premise);
  }

  //  D1 ⊢ f[As]{es} ys : B    B <= C
  //  ────────────────────────────────── tail
  //  D1 ⊢ z <- f[As]{es} ys :: (z : C)
  private Derivation tail(Delta delta, Proc.TailCall tail) {
    SessionType c = provided(delta, tail.provided(), tail);
    Instance f = callee(tail.call(), tail);
    Delta rest = passing(delta, tail.call(), f, tail);
    subtyping.require(
        "the channel of " + quoted(tail.call().name()), f.provides(), c, spanOf(tail));
    rest.requireEmpty(tail);
    return conclude("tail", delta, tail);
  }

  //  e : Bool    D ⊢ P :: (z : C)    D ⊢ Q :: (z : C)
  //  ──────────────────────────────────────────────── if
  //        D ⊢ if e then P else Q :: (z : C)
  private Derivation conditional(Delta delta, Proc.If it) {
    sorting.check(it.condition(), DataSort.BOOL);
    return conclude("if", delta, it, check(delta, it.thenBranch()), check(delta, it.elseBranch()));
  }

  //  e : S    n : S; D ⊢ P :: (z : C)
  //  ──────────────────────────────── let
  //   D ⊢ let n = e ; P :: (z : C)
  private Derivation let(Delta delta, Proc.Let let) {
    return conclude("let", delta, let, withValue(delta, sorting.infer(let.value()), let.next()));
  }

  /** An action is an R rule on the provided channel, and an L rule on a channel of D. */
  private Derivation action(Delta delta, Proc.Action action) {
    End x = delta.end(action.channel(), action);
    Move move = Move.of(action);
    SessionType type = move.on(x, signature, spanOf(action));
    List<Derivation> premises =
        switch (action) {
          case Proc.Close it -> close(delta, it);
          case Proc.Wait it -> List.of(check(delta.minus(it.channel(), it), it.next()));
          case Proc.Select it -> List.of(select(delta, x, (SessionType.Choice) type, it));
          case Proc.Case it -> branches(delta, x, (SessionType.Choice) type, it);
          case Proc.SendChannel it -> List.of(send(delta, x, (SessionType.Delegation) type, it));
          case Proc.RecvChannel it -> List.of(receive(delta, x, (SessionType.Delegation) type, it));
          case Proc.SendValue it -> List.of(send(delta, x, (SessionType.Exchange) type, it));
          case Proc.RecvValue it -> List.of(receive(delta, x, (SessionType.Exchange) type, it));
          case Proc.SendType it -> List.of(send(delta, x, (SessionType.Quantified) type, it));
          case Proc.RecvType it -> List.of(receive(delta, x, (SessionType.Quantified) type, it));
        };
    return Derivation.of(move.rule(x.isProvider()), delta.judging(action), premises);
  }

  //  1R:  · ⊢ close z :: (z : 1)
  private static List<Derivation> close(Delta delta, Proc.Close close) {
    delta.requireEmpty(close);
    return List.of();
  }

  //  +R, &L:  k is one of the labels, and x goes on at Ak
  private Derivation select(Delta delta, End x, SessionType.Choice type, Proc.Select select) {
    return check(delta.advanced(x, after(select.label(), x, type, spanOf(select))), select.next());
  }

  //  &R, +L:  one branch for each label l, in which x goes on at Al
  private List<Derivation> branches(Delta delta, End x, SessionType.Choice type, Proc.Case it) {
    Alternatives<Proc> branches = ((CaseNode) it).alternatives();
    List<SessionType> types = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Formation.checkLabel(branches, i);
      types.add(after(branches.labels().get(i), x, type, branches.place(i)));
    }
    List<String> missing =
        type.alternatives().stream().map(Labelled::label).filter(l -> !branches.has(l)).toList();
    if (!missing.isEmpty()) {
      throw TypeErrors.missingBranches(missing, x, spanOf(it));
    }
    List<Derivation> premises = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      premises.add(check(delta.advanced(x, types.get(i)), branches.get(i).next()));
    }
    return premises;
  }

  //  *R, -oL:  y : A' leaves D, A' <= A, and x goes on at B
  private Derivation send(Delta delta, End x, SessionType.Delegation type, Proc.SendChannel send) {
    SessionType sent = delta.given(send.sent(), send);
    if (send.sent().equals(send.channel())) {
      throw TypeErrors.reused(send.sent(), send, send);
    }
    subtyping.require(quoted(send.sent()), sent, type.carried(), spanOf(send));
    return check(delta.minus(send.sent(), send).advanced(x, type.next()), send.next());
  }

  //  -oR, *L:  y : A joins D, and x goes on at B
  private Derivation receive(Delta delta, End x, SessionType.Delegation type, Proc.RecvChannel it) {
    Opened<Channel, Proc> next = it.next().open();
    return check(delta.advanced(x, type.next()).plus(next.name(), type.carried(), it), next.body());
  }

  //  ^R, ->L:  e : S, and x goes on at B
  private Derivation send(Delta delta, End x, SessionType.Exchange type, Proc.SendValue send) {
    sorting.check(send.sent(), type.sort());
    return check(delta.advanced(x, type.next()), send.next());
  }

  //  ->R, ^L:  n : S, and x goes on at B
  private Derivation receive(Delta delta, End x, SessionType.Exchange type, Proc.RecvValue it) {
    return withValue(delta.advanced(x, type.next()), type.sort(), it.next());
  }

  //  ?R, !L:  x goes on at [A/a]B
  private Derivation send(Delta delta, End x, SessionType.Quantified type, Proc.SendType send) {
    checkFormation(send.sent());
    return check(delta.advanced(x, type.next().instantiate(send.sent())), send.next());
  }

  //  !R, ?L:  x goes on at [b/a]B, for a fresh b
  private Derivation receive(Delta delta, End x, SessionType.Quantified type, Proc.RecvType it) {
    Opened<SessionType, Proc> next = it.next().open();
    assumeType(next.name());
    SessionType b = SessionType.SYNTAX.variable(next.name());
    return check(delta.advanced(x, type.next().instantiate(b)), next.body());
  }

  private Derivation withValue(Delta delta, DataSort sort, Binder<DataExpr, Proc> binder) {
    Opened<DataExpr, Proc> next = binder.open();
    assumeValue(next.name(), sort);
    Derivation premise = check(delta, next.body());
    sorting.discharge();
    return premise;
  }

  /** Checks all of a call but its channels. */
  private Instance callee(ProcCall call, Proc action) {
    Decl decl = signature.decl(call.name(), spanOf(action));
    List<DataExpr> values = call.values();
    checkArity(decl, call.types(), values, call.channels(), spanOf(action));
    call.types().forEach(this::checkFormation);
    for (int i = 0; i < values.size(); i++) {
      sorting.check(values.get(i), decl.sorts().get(i));
    }
    return Instance.of(decl, call.types());
  }

  /** Returns what is left of D after the call's channels, each at a subtype of its parameter's. */
  private Delta passing(Delta delta, ProcCall call, Instance callee, Proc action) {
    List<Channel> channels = call.channels();
    Delta rest = delta;
    for (int i = 0; i < channels.size(); i++) {
      Channel y = channels.get(i);
      subtyping.require(quoted(y), rest.given(y, action), callee.uses().get(i), spanOf(action));
      rest = rest.minus(y, action);
    }
    return rest;
  }

  private void checkFormation(SessionType type) {
    Formation.check(type, signature, variable -> typeVariables.get(variable) != null);
  }

  private static SessionType provided(Delta delta, Channel channel, Proc action) {
    Channel provided = delta.provides().channel();
    if (!channel.equals(provided)) {
      throw TypeErrors.notProvided(channel, provided, spanOf(action));
    }
    return delta.provides().type();
  }

  private static Derivation conclude(
      String rule, Delta delta, Proc process, Derivation... premises) {
    return Derivation.of(rule, delta.judging(process), premises);
  }
}
