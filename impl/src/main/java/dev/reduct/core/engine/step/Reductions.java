package dev.reduct.core.engine.step;

import dev.reduct.binding.internal.Memo;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Configuration;
import dev.reduct.core.Operator;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.scope.Globals;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every step that a term can take, in any order of reduction.
 *
 * <p>A pure axiom applies anywhere, as by name. A place is <em>active</em> if only operands lead to
 * it; effects, exceptions and {@code fix} act only there, since elsewhere they may never be run.
 */
public final class Reductions {
  private static final long BYTES_PER_NODE = 512;
  private static final long BYTES_PER_PART = 32;

  private final Job job;
  private final Meter meter;
  private final Heap store;
  private final Depth depth = new Depth();
  private final Memo<List<Transition<Configuration>>> memo = new Memo<>();
  private long bytes;

  /** One instance lists the steps of one state. */
  private Reductions(Job job, Meter meter, Heap store) {
    this.job = job;
    this.meter = meter;
    this.store = store;
  }

  public static StateGraph<Configuration> explore(
      Term term, Heap store, Globals globals, Limits limits) {
    Meter meter = new Meter(limits);
    Job byName = new Job(term, store, globals, Strategy.CALL_BY_NAME, limits, true, true);
    return TransitionSystem.<Configuration>of(
            state -> new Reductions(byName, meter, (Heap) state.store()).from(state.term()))
        .explore(new Configuration(term, store), limits);
  }

  /**
   * Returns the steps from a state. Comparing states forces the body of each binder, so those are
   * charged here.
   */
  private List<Transition<Configuration>> from(Term state) {
    List<Transition<Configuration>> steps = of(state, true);
    if (meter.boundsAllocation()) {
      steps.forEach(step -> Bytes.ofBodies(step.target().term(), meter::occupy));
    }
    return steps;
  }

  private List<Transition<Configuration>> of(Term term, boolean isActive) {
    int place = isActive ? 1 : 0;
    List<Transition<Configuration>> known = memo.recall((Node) term, null, place);
    if (known != null) {
      return known;
    }
    long mark = memo.start();
    return memo.finish(mark, (Node) term, null, place, atAnyDepth(term, isActive));
  }

  private List<Transition<Configuration>> atAnyDepth(Term term, boolean isActive) {
    meter.poll();
    List<Transition<Configuration>> steps = new ArrayList<>(atRoot(term, isActive));
    Dissection parts = new Dissection(term);
    for (int position = 0; position < parts.size(); position++) {
      Term part = parts.part(position);
      boolean staysActive = isActive && position < Operands.count(term);
      if (staysActive && Order.isException(part)) {
        steps.add(unwinding(term, position, part));
      }
      for (Transition<Configuration> inner : depth.descend(() -> of(part, staysActive))) {
        Term[] first =
            IntStream.rangeClosed(0, position).mapToObj(parts::part).toArray(Term[]::new);
        first[position] = inner.target().term();
        countNode(parts.size());
        steps.add(step(inner.rule(), parts.assemble(first), inner.target().store()));
      }
    }
    return steps;
  }

  /**
   * The steps of a state are all held at once, and a shared redex gives one for each path to it.
   */
  private void countNode(int parts) {
    meter.allocate(Meter.nodesOf(parts));
    bytes += BYTES_PER_NODE + BYTES_PER_PART * parts;
    if (bytes > Sizes.HEAP) {
      throw new LimitReached(Limit.STATES);
    }
  }

  private List<Transition<Configuration>> atRoot(Term form, boolean isActive) {
    if (waitsUntilActive(form) && !(isActive && hasValues(form))) {
      return List.of();
    }
    Memory memory = new Memory(store, meter);
    Contraction found = axioms(memory).contractInPlace(form);
    return found == null
        ? List.of()
        : List.of(step(found.rule().title(), found.term(), memory.snapshot()));
  }

  private Transition<Configuration> unwinding(Term form, int position, Term exception) {
    Contraction handled = axioms(new Memory(store, meter)).handle(form, exception);
    return handled == null
        ? step(Congruences.lifting(form, position, exception), exception, store)
        : step(handled.rule().title(), handled.term(), store);
  }

  private Axioms axioms(Memory memory) {
    return new Axioms(job, memory, meter, SmallStep::run);
  }

  /** Tells whether {@code form} is contracted only in an active place, and only on values. */
  static boolean waitsUntilActive(Term form) {
    return switch (TermNode.formOf(form)) {
      case FIX, REF, DEREF, ASSIGN, TRY, CATCH -> true;
      case PRIM -> ((PrimNode) form).operator() == Operator.HOST_CALL;
      default -> false;
    };
  }

  static boolean hasValues(Term form) {
    return IntStream.range(0, Operands.count(form))
        .allMatch(position -> TermNode.valued(Operands.get(form, position)));
  }

  private static Transition<Configuration> step(String rule, Term term, Store store) {
    return new Transition<>(rule, new Configuration(term, store));
  }
}
