package dev.reduct.session.host;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Arguments;
import dev.reduct.session.Channel;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.machine.Port;
import dev.reduct.session.machine.Routines;
import dev.reduct.session.machine.Scheduler;
import dev.reduct.session.typing.CallGraph;
import dev.reduct.session.typing.End;
import dev.reduct.session.typing.Formation;
import dev.reduct.session.typing.Instance;
import dev.reduct.session.typing.Premises;
import dev.reduct.session.typing.ProgramChecker;
import dev.reduct.session.typing.Signature;
import dev.reduct.session.typing.Subtyping;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.transition.Limits;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** The class behind {@link SessionHost}. All its state is guarded by {@link Turns}. */
public final class Host implements SessionHost {
  private record Passed(
      List<SessionType> types,
      List<DataExpr.Literal> values,
      List<ChannelEnd> uses,
      ChannelEnd provides)
      implements Arguments {}

  final Signature signature;
  final Subtyping subtyping;
  final Turns turns;

  private final CallGraph calls;
  private final Scheduler scheduler;
  private final Map<String, Body> bodies = new HashMap<>();

  /**
   * The ends that Java may still hold. They must be cleared, or they keep a closed configuration in
   * memory.
   */
  private final Set<Port> ports = Collections.newSetFromMap(new WeakHashMap<>());

  private long channels;

  public Host(ProgramChecker checker, CallGraph calls, Routines routines, Limits limits) {
    this.signature = checker.signature();
    this.subtyping = checker.subtyping();
    this.calls = calls;
    this.scheduler = new Scheduler(routines, limits, this::startBody);
    this.turns = new Turns(scheduler);
  }

  @Override
  public SessionHost define(String process, Body body) {
    Objects.requireNonNull(body);
    return turns.exclusively(
        () -> {
          Decl decl = signature.decl(process, null);
          if (signature.body(process) != null || bodies.putIfAbsent(process, body) != null) {
            throw HostErrors.hasBody(decl.name());
          }
          return this;
        });
  }

  @Override
  public SessionHost withExecutor(Executor executor) {
    Objects.requireNonNull(executor);
    return turns.exclusively(
        () -> {
          turns.setExecutor(executor);
          return this;
        });
  }

  @Override
  public ChannelEnd start(
      String process,
      List<SessionType> types,
      List<DataExpr.Literal> values,
      List<ChannelEnd> passed) {
    return turns.exclusively(
        () -> {
          Decl decl = signature.decl(process, null);
          Premises.checkArity(decl, types, values, passed, null);
          types.forEach(this::checkFormation);
          for (int i = 0; i < values.size(); i++) {
            checkSort(values.get(i), decl.sorts().get(i));
          }
          Instance instance = Instance.of(decl, types);
          List<TypedPort> ends = checkedArguments(passed, instance.uses());
          calls.requireDefined(process, bodies::containsKey, null);
          List<Port> given = ends.stream().map(TypedPort::giveAway).toList();
          Port port = scheduler.start(process, values, given);
          return client(decl.parameters().provided(), instance.provides(), port);
        });
  }

  @Override
  public Ends channel(SessionType type) {
    return turns.exclusively(
        () -> {
          checkFormation(type);
          Name<Channel> name = newName();
          Port provider = Port.newProvider(scheduler);
          return new Ends(provider(name, type, provider), client(name, type, provider.client()));
        });
  }

  @Override
  public void close() {
    turns.close(
        () -> {
          scheduler.clear();
          ports.forEach(Port::clear);
          ports.clear();
        });
  }

  Name<Channel> newName() {
    return Name.of(Channel.class, "#" + ++channels);
  }

  ChannelEnd client(Name<Channel> name, SessionType type, Port port) {
    ports.add(port);
    return new TypedPort(this, new End(ChannelNode.free(name), type, false), port);
  }

  /** Returns {@code end} as one of this host's, if it may be given away at {@code expected}. */
  TypedPort checkedArgument(ChannelEnd end, SessionType expected) {
    if (!(end instanceof TypedPort typed) || typed.host != this) {
      throw new IllegalArgumentException("this end belongs to another host");
    }
    typed.checkGivable(expected);
    return typed;
  }

  /** A fresh variable stands for a type that was received; no other variable means anything. */
  void checkFormation(SessionType type) {
    Formation.check(type, signature, Name::isFresh);
  }

  static void checkSort(DataExpr.Literal value, DataSort expected) {
    if (value.sort() != expected) {
      throw TypeErrors.wrongSort(value, value.sort(), expected);
    }
  }

  static SessionType freshType(String hint) {
    return SessionType.SYNTAX.variable(Name.fresh(SessionType.class, hint));
  }

  private ChannelEnd provider(Name<Channel> name, SessionType type, Port port) {
    ports.add(port);
    return new TypedPort(this, new End(ChannelNode.free(name), type, true), port);
  }

  private List<TypedPort> checkedArguments(List<ChannelEnd> passed, List<SessionType> expected) {
    Set<TypedPort> ends = new LinkedHashSet<>();
    for (int i = 0; i < passed.size(); i++) {
      if (passed.get(i) instanceof TypedPort typed && ends.contains(typed)) {
        throw HostErrors.usedTwice(typed.channel());
      }
      ends.add(checkedArgument(passed.get(i), expected.get(i)));
    }
    return List.copyOf(ends);
  }

  private void startBody(Decl decl, List<DataExpr.Literal> values, List<Port> uses, Port provides) {
    Parameters names = decl.parameters();
    List<SessionType> types = names.types().stream().map(it -> freshType(it.text())).toList();
    Instance instance = Instance.of(decl, types);
    List<ChannelEnd> clients =
        IntStream.range(0, uses.size())
            .mapToObj(i -> client(names.used().get(i), instance.uses().get(i), uses.get(i)))
            .toList();
    ChannelEnd own = provider(names.provided(), instance.provides(), provides);
    Body body = Objects.requireNonNull(bodies.get(decl.name()));
    turns.startBody(decl.name(), body, new Passed(types, values, clients, own));
  }
}
