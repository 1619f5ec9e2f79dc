package dev.reduct.metatheory.session;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.on;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.typeParameter;
import static dev.reduct.dsl.Sessions.valueParameter;
import static dev.reduct.metatheory.session.RandomProtocols.AGAIN;
import static dev.reduct.metatheory.session.RandomProtocols.STOP;

import dev.reduct.metatheory.generate.Dice;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Labelled;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Makes one closed, terminating, well-typed process, by reading the typing rules upwards. */
public final class RandomProcs {
  private static final int TYPE_HEIGHT = 3;
  private static final DataExpr.Var N = valueParameter("n");
  private static final SessionType.Var A = typeParameter("a");
  private static final ProcDef IDENTITY =
      process("id").takes(A).uses("x", A).provides("z", A).as((self, x, z) -> z.forward(x));

  private final Dice dice;
  private final RandomProtocols protocols;
  private int helpers;

  private RandomProcs(Dice dice) {
    this.dice = dice;
    this.protocols = new RandomProtocols(dice);
  }

  public static ProcDef of(long seed, int size) {
    RandomProcs maker = new RandomProcs(new Dice(seed));
    SessionType type = maker.protocols.next(Math.min(size, TYPE_HEIGHT));
    return process("main")
        .provides("z", type)
        .as(
            (self, z) ->
                maker.meet(new Goal(List.empty(), new Typed(z, type), List.empty(), size)));
  }

  private Proc meet(Goal goal) {
    if (goal.size() <= 0) {
      return finish(goal);
    }
    Goal rest = goal.withSize(goal.size() - 1);
    Channel z = goal.provides().channel();
    List<Typed> uses = goal.uses();
    if (uses.size() == 1 && uses.head().type().equals(goal.provides().type()) && !dice.oneIn(4)) {
      return z.forward(uses.head().channel());
    }
    List<Typed> ends = providesEnd(goal) ? uses : uses.append(goal.provides());
    if (!ends.isEmpty() && !dice.oneIn(3)) {
      return act(rest, ends.get(dice.below(ends.size())));
    }
    Goal half = goal.withSize(goal.size() / 2);
    DataSort sort = dice.pick(Arrays.asList(DataSort.values()));
    SessionType narrower = protocols.subtypeOf(goal.provides().type());
    return switch (dice.below(8)) {
      case 0 -> value(sort, goal).let("v", v -> meet(rest.knowing(v, sort)));
      case 1 -> value(DataSort.BOOL, goal).decide(meet(half), meet(half));
      case 2 -> z.call(helper(uses, narrower, rest));
      case 3 -> helper(uses, narrower, rest).spawn("y", z::forward);
      default -> spawn(rest, half);
    };
  }

  private Proc spawn(Goal goal, Goal child) {
    SessionType type = protocols.next(TYPE_HEIGHT);
    List<Typed> passed = goal.uses().filter(it -> dice.oneIn(3));
    return helper(passed, type, child).spawn("y", y -> meet(goal.minus(passed).plus(y, type)));
  }

  /** Leaves each channel to a process of its own, so that their branches do not multiply. */
  private Proc finish(Goal goal) {
    if (goal.uses().isEmpty()) {
      return act(goal, goal.provides());
    }
    Typed first = goal.uses().head();
    if (first.type().equals(END) || (goal.uses().size() == 1 && providesEnd(goal))) {
      return act(goal, first);
    }
    return helper(List.of(first), END, goal)
        .spawn("done", done -> done.await(meet(goal.minus(List.of(first)))));
  }

  private Proc act(Goal goal, Typed end) {
    Channel x = end.channel();
    SessionType type = protocols.unfold(end.type());
    boolean sends = goal.isProvided(end) == providerSends(type);
    return switch (type) {
      case SessionType.One it -> sends ? x.close() : x.await(meet(goal.minus(List.of(end))));
      case SessionType.Choice it -> sends ? select(goal, end, it) : branch(goal, end, it);
      case SessionType.Delegation it ->
          sends
              ? sendChannel(goal, end, it)
              : x.receiveChannel("y", y -> meet(goal.at(end, it.next()).plus(y, it.carried())));
      case SessionType.Exchange it ->
          sends
              ? x.send(value(it.sort(), goal), meet(goal.at(end, it.next())))
              : x.receiveValue("v", v -> meet(goal.at(end, it.next()).knowing(v, it.sort())));
      case SessionType.Quantified it -> {
        if (!sends) {
          yield x.receiveType("b", b -> parametric(goal, end, it, b));
        }
        SessionType witness = protocols.next(1);
        yield x.send(witness, meet(goal.at(end, it.next().instantiate(witness))));
      }
      default -> throw new IllegalStateException("no action fits " + type);
    };
  }

  private Proc select(Goal goal, Typed end, SessionType.Choice type) {
    Labelled<SessionType> chosen =
        isRecursive(type) && goal.size() <= 0
            ? type.alternatives().getLast()
            : dice.pick(type.alternatives());
    return end.channel().send(chosen.label(), meet(goal.at(end, chosen.next())));
  }

  private Proc branch(Goal goal, Typed end, SessionType.Choice type) {
    if (isRecursive(type)) {
      return loop(goal, end, type.alternatives().getLast().next());
    }
    Goal share = goal.withSize(2 * goal.size() / (type.alternatives().size() + 1));
    return end.channel()
        .branch(
            type.alternatives().reversed().stream()
                .map(it -> on(it.label(), meet(share.at(end, it.next()))))
                .toList());
  }

  /** Goes on as a recursive process, which adds up the numbers that come before the way out. */
  private Proc loop(Goal goal, Typed end, SessionType exit) {
    int position = goal.uses().indexOf(end);
    BiFunction<ProcDef, Goal, Proc> body =
        (self, inner) -> {
          Typed x = position < 0 ? inner.provides() : inner.uses().get(position);
          Channel z = inner.provides().channel();
          ProcCall again = self.on(channels(inner.uses()));
          Proc round = x.channel().receiveValue("v", v -> z.call(again.withValues(N.plus(v))));
          return x.channel().branch(on(AGAIN, round), on(STOP, meet(inner.at(x, exit))));
        };
    return goal.provides().channel().call(helper(goal.uses(), goal.provides().type(), goal, body));
  }

  private Proc sendChannel(Goal goal, Typed end, SessionType.Delegation type) {
    Goal rest = goal.at(end, type.next());
    List<Typed> fitting = goal.uses().filter(it -> it.type().equals(type.carried())).take(1);
    if (!fitting.isEmpty()) {
      return end.channel().send(fitting.head().channel(), meet(rest.minus(fitting)));
    }
    return helper(List.empty(), protocols.subtypeOf(type.carried()), goal.withSize(goal.size() / 3))
        .spawn("y", y -> end.channel().send(y, meet(rest)));
  }

  /** Does the one thing that an unknown type allows, by the shapes in {@link RandomProtocols}. */
  private Proc parametric(Goal goal, Typed end, SessionType.Quantified type, SessionType b) {
    Channel x = end.channel();
    SessionType.Delegation first = (SessionType.Delegation) type.next().instantiate(b);
    Proc rest = meet(goal.at(end, ((SessionType.Delegation) first.next()).next()));
    return x.receiveChannel(
        "y",
        y ->
            type instanceof SessionType.Forall
                ? IDENTITY.on(y).withTypes(b).spawn("y", same -> x.send(same, rest))
                : x.receiveChannel("k", k -> k.send(y, k.await(rest))));
  }

  private ProcCall helper(List<Typed> passed, SessionType type, Goal caller) {
    return helper(passed, type, caller, (self, goal) -> meet(goal));
  }

  /** Defines a process of the caller's size, and returns the call that passes it the channels. */
  private ProcCall helper(
      List<Typed> passed, SessionType type, Goal caller, BiFunction<ProcDef, Goal, Proc> body) {
    List<SessionType> types = passed.map(Typed::type);
    ProcDef helper =
        process("p" + helpers++)
            .takes(N, DataSort.NAT)
            .uses(types.asJava())
            .provides("z", type)
            .as(
                (self, used, z) -> {
                  List<Typed> uses = List.ofAll(used).zipWith(types, Typed::new);
                  Goal goal = new Goal(uses, new Typed(z, type), List.empty(), caller.size());
                  return body.apply(self, goal.knowing(N, DataSort.NAT));
                });
    return helper.on(channels(passed)).withValues(value(DataSort.NAT, caller));
  }

  private DataExpr value(DataSort sort, Goal goal) {
    return RandomData.of(sort, goal.values().asJava(), dice);
  }

  private static Channel[] channels(List<Typed> ends) {
    return ends.map(Typed::channel).toJavaArray(Channel[]::new);
  }

  private static boolean providesEnd(Goal goal) {
    return goal.provides().type().equals(END);
  }

  private static boolean isRecursive(SessionType.Choice type) {
    return type.alternatives().getFirst().label().equals(AGAIN);
  }

  private static boolean providerSends(SessionType type) {
    return !(type instanceof SessionType.With
        || type instanceof SessionType.Lolli
        || type instanceof SessionType.Input
        || type instanceof SessionType.Forall);
  }
}
