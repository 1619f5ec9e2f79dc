package dev.reduct.choreography.step;

import static dev.reduct.choreography.step.Contraction.by;

import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.BehaviourNodes;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Results;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import io.vavr.control.Option;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** One location's program as it runs by the rules {@code N-}. Its caller carries the messages. */
public final class BehaviourRun {
  /** What a program does next. */
  public enum Next {
    COMPUTE,
    SEND,
    RECEIVE,
    NOTHING
  }

  private static final int BYTES_WORTH_A_NODE = 64;

  private final Role location;
  private final BiConsumer<Role, Communication> observer;
  private final Meter meter;
  private final SharedHeap heap;
  private final Footprint footprint;
  private final Machine machine;
  private final LocalRules locals;
  private Phrase redex;
  private Next next = Next.COMPUTE;
  private String lastRule = "";

  public BehaviourRun(
      Role location, Behaviour program, Settings settings, Meter meter, SharedHeap heap) {
    this.location = location;
    this.observer = settings.observer();
    this.meter = meter;
    this.heap = heap;
    LongConsumer own = meter::allocate;
    this.footprint = new Footprint(meter.limits(), own.andThen(heap::allocate));
    this.machine = new Machine(program, meter, footprint);
    this.locals = new LocalRules(new Site(location, settings, meter), meter, footprint);
    this.redex = (Phrase) program;
    refocus();
  }

  public Footprint footprint() {
    return footprint;
  }

  public Role location() {
    return location;
  }

  public Next next() {
    return next;
  }

  /** Returns the form that steps next. */
  public Phrase redex() {
    return redex;
  }

  /** Returns whom the next step sends to or receives from. */
  public Role peer() {
    return switch (redex) {
      case BehaviourNodes.SendNode it -> it.receiver();
      case BehaviourNodes.ChooseNode it -> it.receiver();
      case BehaviourNodes.ReceiveNode it -> it.sender();
      case BehaviourNodes.AllowNode it -> it.sender();
      default -> throw new IllegalStateException(location + " is not communicating");
    };
  }

  /** Tells whether the next step calls a function of the host, and no built-in one. */
  public boolean callsHost() {
    return redex instanceof Local.HostCall call && locals.site().isSupplied(call.signature());
  }

  /** Takes a step that needs nobody else. */
  public void compute() {
    take(redex instanceof Local e ? contractLocal(e) : contract((Behaviour) redex));
  }

  /** Takes {@code N-Send} or {@code N-Choose}, and returns the message. */
  public Communication send() {
    Communication message;
    if (redex instanceof Behaviour.Send it) {
      message = new Communication.Value(location, it.receiver(), it.expression());
      take(by("N-Send", it.next()));
    } else {
      Behaviour.Choose it = (Behaviour.Choose) redex;
      message = new Communication.Selection(location, it.receiver(), it.label());
      take(by("N-Choose", it.next()));
    }
    observer.accept(location, message);
    return message;
  }

  /** Takes {@code N-Receive} or {@code N-Allow}, with a message that fits. */
  public void receive(Communication message) {
    observer.accept(location, message);
    take(
        switch (message) {
          case Communication.Value it ->
              by(
                  "N-Receive",
                  footprint.instantiate(((Behaviour.Receive) redex).next(), it.value()));
          case Communication.Selection it ->
              by("N-Allow", ((Behaviour.Allow) redex).branch(it.label()).get());
        });
  }

  public ChoreographyStep<Behaviour> lastStep() {
    return machine.lastStep(lastRule, Option.some(location), Behaviour.class);
  }

  /** Returns what these programs, which have ended, hold and have printed. */
  public static ChoreographyOutcome resultOf(Collection<BehaviourRun> runs) {
    Map<Role, Part> values = new HashMap<>();
    Map<Role, String> outputs = new HashMap<>();
    for (BehaviourRun run : runs) {
      values.put(run.location, new Parts().of((Behaviour) run.redex));
      outputs.put(run.location, run.locals.site().output());
    }
    return new Results.Ended(values, outputs);
  }

  private void take(Contraction step) {
    lastRule = machine.take(step);
    refocus();
  }

  private void refocus() {
    redex = machine.refocus();
    if (redex instanceof BehaviourNodes.SendNode || redex instanceof BehaviourNodes.ChooseNode) {
      next = Next.SEND;
    } else if (redex instanceof BehaviourNodes.ReceiveNode
        || redex instanceof BehaviourNodes.AllowNode) {
      next = Next.RECEIVE;
    } else {
      next = redex.isValue() ? Next.NOTHING : Next.COMPUTE;
    }
  }

  /**
   * Also charges digits and output to the network's shared heap; the meter counts only this
   * location.
   */
  private Contraction contractLocal(Local e) {
    int printed = locals.site().outputLength();
    Contraction step = locals.contract(e);
    if (e instanceof Local.Binary || e instanceof Local.Unary || e instanceof Local.HostCall) {
      long bytes = bytesOf(step.result()) + locals.site().outputLength() - printed;
      heap.allocate(bytes / BYTES_WORTH_A_NODE);
    }
    return step;
  }

  private static long bytesOf(Phrase result) {
    return switch (result) {
      case Local.IntLit it -> it.value().bitLength() / Byte.SIZE;
      case Local.StringLit it -> it.value().length();
      default -> 0;
    };
  }

  private Contraction contract(Behaviour program) {
    return switch (program) {
      case Behaviour.Def it -> by("N-Def", footprint.instantiate(it.body(), valueIn(it.subject())));
      case Behaviour.App it -> {
        meter.step();
        yield by(
            "N-App",
            ((FunctionNode.OfBehaviour) it.function()).apply(it.argument(), footprint::addCopy));
      }
      case RecursionNode.OfBehaviour it -> by("N-Rec", it.unfold(footprint::addCopy));
      case Behaviour.If it ->
          LocalRules.truth(valueIn(it.condition()))
              ? by("N-IfTrue", it.thenBranch())
              : by("N-IfFalse", it.elseBranch());
      case Behaviour.Let it -> by("N-Let", footprint.instantiate(it.body(), it.subject()));
      case Behaviour.Fst it -> by("N-Fst", ((Behaviour.Pair) it.pair()).first());
      case Behaviour.Snd it -> by("N-Snd", ((Behaviour.Pair) it.pair()).second());
      case Behaviour.Match it ->
          it.subject() instanceof Behaviour.Left left
              ? by("N-MatchLeft", footprint.instantiate(it.onLeft(), left.payload()))
              : by(
                  "N-MatchRight",
                  footprint.instantiate(it.onRight(), ((Behaviour.Right) it.subject()).payload()));
      case Behaviour.Case it -> {
        Local v = valueIn(it.subject());
        yield by(
            v instanceof Local.Left ? "N-CaseLeft" : "N-CaseRight",
            LocalRules.arm(v, it.onLeft(), it.onRight(), footprint));
      }
      default -> throw new IllegalStateException("no rule applies to " + program);
    };
  }

  private static Local valueIn(Behaviour ret) {
    return ((Behaviour.Ret) ret).expression();
  }
}
