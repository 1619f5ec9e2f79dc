package dev.reduct.core.engine.step;

import dev.reduct.binding.internal.Memo;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Outcome;
import dev.reduct.core.Redex;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.strategy.Move;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.Strategies;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.stack.UserCode;
import dev.reduct.transition.Limit;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the redexes of the whole term before each step, and contracts the one that the user picks.
 */
final class ChoiceStepper extends Stepping {
  /** A redex with the frames of its context that no other redex shares. */
  private static final long BYTES_PER_REDEX = 1 << 10;

  private static final int NO_EXCEPTION = -1;

  /**
   * The class behind {@link Redex}.
   *
   * @param pure its contraction, unless that has an effect and so must wait for the choice
   * @param raising the position of an exception that leaves the form
   */
  private record Found(
      Term term, Context context, boolean isUnderBinder, @Nullable Contraction pure, int raising)
      implements Redex {
    @Override
    public List<Integer> path() {
      return context.path();
    }

    @Override
    public List<String> congruences() {
      return context.congruences();
    }

    @Override
    public String toString() {
      return term + " at " + path();
    }
  }

  private final Depth depth = new Depth();
  private Term term;
  private boolean isStuck;
  private boolean hasEnded;

  ChoiceStepper(Job job, Meter meter, boolean watched, @Nullable Tally tally) {
    super(job, meter, watched, tally);
    this.term = memory.expand(job.term());
  }

  @Override
  boolean step() {
    Found redex = hasEnded ? null : choose(new Search().in(term));
    hasEnded = redex == null || !contract(redex);
    return !hasEnded;
  }

  @Override
  Outcome outcome() {
    Heap store = memory.finalStore(job, term);
    if (isStuck) {
      return new Outcomes.Stuck(term, store);
    }
    return Order.isException(term)
        ? new Outcomes.Raised(term, store)
        : new Outcomes.Returned(term, store);
  }

  private @Nullable Found choose(List<Redex> redexes) {
    Option<Redex> chosen = UserCode.call(() -> Strategies.choose(job.strategy(), redexes));
    if (chosen.exists(it -> redexes.stream().noneMatch(offered -> offered == it))) {
      throw new IllegalArgumentException(
          "a strategy must choose one of the redexes that it is given");
    }
    return (Found) chosen.getOrNull();
  }

  /** Returns false if an effect turns out to be stuck. */
  private boolean contract(Found redex) {
    Term form = redex.term;
    if (redex.raising != NO_EXCEPTION) {
      Term exception = Operands.get(form, redex.raising);
      Contraction handled = axioms.handle(form, exception);
      if (handled == null) {
        replace(redex, Congruences.lifting(form, redex.raising, exception), null, exception);
      } else {
        replace(redex, handled.rule().title(), handled, handled.term());
      }
      return true;
    }
    Contraction found = redex.pure != null ? redex.pure : axioms.contractInPlace(form);
    isStuck = found == null;
    if (found != null) {
      replace(redex, found.rule().title(), found, found.term());
    }
    return !isStuck;
  }

  private void replace(Found redex, String rule, @Nullable Contraction contraction, Term result) {
    count(contraction, redex.context.depth);
    // A definition or a cell may hold the thunks of an earlier run by need.
    Term contractum = memory.expand(result);
    if (watched) {
      describe(rule, redex.context, redex.term, contractum);
    }
    term = redex.context.plug(contractum, (reference, content) -> {});
  }

  /** One listing of the redexes that {@link Reductions} knows, each before those inside it. */
  private final class Search {
    private final List<Redex> found = new ArrayList<>();
    private final Memo<Boolean> withoutRedex = new Memo<>();
    private long visits;

    List<Redex> in(Term whole) {
      visit(whole, new Context(whole, Demand.HEAD), true, false);
      return Collections.unmodifiableList(found);
    }

    private void visit(Term form, Context context, boolean isActive, boolean isUnderBinder) {
      int place = isActive ? 1 : 0;
      if (withoutRedex.recall((Node) form, null, place) != null) {
        return;
      }
      meter.checkStack(context.depth, BYTES_PER_REDEX);
      meter.pollAfter(++visits);
      long mark = withoutRedex.start();
      int earlier = found.size();
      atRoot(form, context, isActive, isUnderBinder);
      Dissection parts = copies.dissect(form);
      Finished before = null;
      for (int position = 0; position < parts.size(); position++) {
        Term part = parts.part(position);
        Context inner = context.inside(new Move.Hole(form, position, parts, before));
        boolean staysActive = isActive && position < Operands.count(form);
        boolean isBound = isUnderBinder || parts.isUnderBinder(position);
        depth.run(() -> visit(part, inner, staysActive, isBound));
        before = new Finished(part, before);
      }
      if (found.size() == earlier) {
        withoutRedex.finish(mark, (Node) form, null, place, true);
      }
    }

    private void atRoot(Term form, Context context, boolean isActive, boolean isUnderBinder) {
      if (!Reductions.waitsUntilActive(form)) {
        Contraction pure = axioms.contractInPlace(form);
        if (pure != null) {
          add(new Found(form, context, isUnderBinder, pure, NO_EXCEPTION));
        }
      } else if (isActive && Reductions.hasValues(form)) {
        add(new Found(form, context, false, null, NO_EXCEPTION));
      }
      for (int position = 0; isActive && position < Operands.count(form); position++) {
        if (Order.isException(Operands.get(form, position))) {
          add(new Found(form, context, false, null, position));
        }
      }
    }

    private void add(Found redex) {
      if (found.size() > Sizes.HEAP / BYTES_PER_REDEX) {
        throw new LimitReached(Limit.ALLOCATION);
      }
      found.add(redex);
    }
  }
}
