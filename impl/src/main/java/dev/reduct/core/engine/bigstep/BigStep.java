package dev.reduct.core.engine.bigstep;

import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.CopyCounter;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Match;
import dev.reduct.core.engine.reduce.Matching;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.engine.strategy.Plan;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.stack.Depth;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code big-step} engine: the judgment {@code t ⇓ r}, as a recursive function.
 *
 * <p>Every rule has one shape. Its first premises evaluate the operands, and its last one evaluates
 * what the axiom makes of their values. The last premise is a turn of a loop, so a tail call takes
 * no stack. Fuel is counted as the small steps that the derivation stands for.
 */
public final class BigStep {
  /** A level's Java frames and the values that they keep count against the heap's size. */
  static final long BYTES_PER_LEVEL = 2_560;

  static final int STACK_BYTES_PER_LEVEL = 1_536;

  private enum Kind {
    VALUE,
    EXCEPTION,
    /** Under normal order, the term is a normal form too. */
    STUCK,
    /** The result is that of the term: the last premise of a rule. */
    CONTINUE
  }

  private record Result(Kind kind, Term term) {}

  private static final int NO_PART = -1;

  private final Meter meter;
  private final Order order;
  private final Memory memory;
  private final Axioms axioms;
  private final CopyCounter copies;
  private final @Nullable Proof proof;
  private final Depth depth = new Depth(STACK_BYTES_PER_LEVEL);
  private long levels;
  private int premises;

  private BigStep(Job job, Meter meter, @Nullable Proof proof) {
    this.proof = proof;
    this.meter = meter;
    this.order = new Order(job.strategy());
    this.memory = new Memory(job.store(), meter);
    this.axioms = new Axioms(job, memory, meter, SmallStep::run);
    this.copies = memory.copies();
  }

  public static Outcome run(Job job, Meter meter) {
    return run(job, meter, null);
  }

  /** Runs {@code job}, and builds its derivation in {@code proof}. */
  public static Outcome run(Job job, Meter meter, @Nullable Proof proof) {
    // This class finds a normal form faster, but its recursion is not that of the textbook's rules.
    boolean derivesNormal = proof != null && job.strategy() == Strategy.NORMAL_ORDER;
    Plan plan = derivesNormal ? Plan.NORMAL : Plan.of(job);
    try {
      return plan == null
          ? new BigStep(job, meter, proof).outcome(job)
          : new PlanBigStep(plan, job, meter, proof).outcome(job);
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    }
  }

  private Outcome outcome(Job job) {
    Result result =
        order.isNormal()
            ? new Result(Kind.VALUE, normalize(job.term()))
            : evaluate(job.term(), order.demandOnResult(job.deep()));
    boolean sharesParts = result.kind == Kind.VALUE && job.strategy() == Strategy.CALL_BY_NEED;
    Term term = sharesParts ? memory.shareParts(result.term) : result.term;
    Heap store = memory.finalStore(job, term);
    return switch (result.kind) {
      case VALUE -> new Outcomes.Returned(term, store);
      case EXCEPTION -> new Outcomes.Raised(term, store);
      default -> new Outcomes.Stuck(term, store);
    };
  }

  private Result evaluate(Term term, Demand demand) {
    if (proof != null) {
      proof.begin(term, "", memory);
    }
    Result result = applyRule(term, demand);
    while (result.kind == Kind.CONTINUE) {
      result = applyRule(result.term, demand);
    }
    if (proof != null) {
      proof.end(result.term, memory);
    }
    return result;
  }

  private Result applyRule(Term term, Demand demand) {
    if (Order.meets(term, demand)) {
      return new Result(Kind.VALUE, term);
    }
    if (order.leaves(term)) {
      return stuck(term, NO_PART);
    }
    if (order.operands(term) > 0) {
      return operandsFirst(term);
    }
    return switch (TermNode.formOf(term)) {
      case FAIL -> new Result(Kind.EXCEPTION, term);
      case SHARED -> force((SharedNode) term, demand);
      case CASE -> lazyCase((CaseNode) term);
      default -> continueWith(axioms.contract(term), term);
    };
  }

  //  t1 ⇓ v1  ...  tn ⇓ vn    F[v1 ... vn] ⟶ t    t ⇓ r
  //  ───────────────────────────────────────────────────
  //                  F[t1 ... tn] ⇓ r
  private Result operandsFirst(Term form) {
    copies.building(form);
    Term[] values = new Term[order.operands(form)];
    Demand demand = order.demandOnOperands(form);
    for (int i = 0; i < values.length; i++) {
      Result operand = premise(Operands.get(form, i), demand);
      values[i] = operand.term;
      if (operand.kind != Kind.VALUE) {
        return abrupt(Operands.replace(form, 0, Arrays.copyOf(values, i + 1)), i, operand);
      }
    }
    return conclude(form, values);
  }

  private Result conclude(Term form, Term[] values) {
    if (Operands.isData(form)) {
      Term data = Operands.replace(form, 0, values);
      return TermNode.valued(data) ? new Result(Kind.VALUE, data) : stuck(data, NO_PART);
    }
    if (form instanceof RaiseNode && values[0] instanceof NatLitNode) {
      return new Result(Kind.EXCEPTION, Operands.replace(form, 0, values));
    }
    Contraction contraction =
        values.length == 1
            ? axioms.contract(form, values[0])
            : axioms.contract(form, values[0], values[1]);
    return continueWith(
        contraction, contraction == null ? Operands.replace(form, 0, values) : form);
  }

  //  t ⇓ e    F[e] ⟶ u    u ⇓ r        t ⇓ e    F handles no e
  //  ──────────────────────────        ───────────────────────
  //           F[t] ⇓ r                        F[t] ⇓ e
  private Result abrupt(Term form, int position, Result operand) {
    if (operand.kind == Kind.STUCK) {
      return stuck(form, position);
    }
    Contraction handled = axioms.handle(form, operand.term);
    if (handled != null) {
      return continueWith(handled, form);
    }
    countStep();
    return operand;
  }

  private Result lazyCase(CaseNode form) {
    return switch (Matching.of(form, form.subject())) {
      case Match.Found found -> continueWith(axioms.arm(form, found), form);
      case Match.Failed failed ->
          order.finishesUnmatched(TermNode.valued(form.subject()))
              ? inPlace(form, 0, premise(form.subject(), Demand.DEEP))
              : stuck(form, NO_PART);
      case Match.Blocked blocked -> inspect(form, 0, blocked.path().iterator());
    };
  }

  /** Evaluates in place the head of what lies at {@code position}, and then along {@code path}. */
  private Result inspect(Term form, int position, Iterator<Integer> path) {
    Term subterm = Operands.get(form, position);
    Result part =
        path.hasNext()
            ? deeper(() -> inspect(subterm, path.next(), path))
            : premise(subterm, Demand.HEAD);
    return inPlace(form, position, part);
  }

  private Result inPlace(Term form, int position, Result part) {
    copies.replacing(form);
    Term updated = Operands.replace(form, position, part.term);
    return part.kind == Kind.VALUE || part.kind == Kind.CONTINUE
        ? new Result(Kind.CONTINUE, updated)
        : abrupt(updated, position, part);
  }

  private Result force(SharedNode reference, Demand demand) {
    if (order.isNormal()) {
      return new Result(Kind.CONTINUE, memory.shared(reference));
    }
    Result result = premise(memory.shared(reference), Demand.HEAD);
    if (result.kind == Kind.VALUE) {
      Term head = memory.shareParts(result.term);
      memory.update(reference, head);
      result = Order.meets(head, demand) ? new Result(Kind.VALUE, head) : premise(head, demand);
      // If a part raises, the shared term keeps its evaluated head: do not update it.
      if (result.kind == Kind.EXCEPTION) {
        return result;
      }
    }
    memory.update(reference, result.term);
    return result.kind == Kind.STUCK ? new Result(Kind.STUCK, reference) : result;
  }

  private Result continueWith(@Nullable Contraction contraction, Term form) {
    if (contraction == null) {
      return stuck(form, NO_PART);
    }
    countStep();
    if (proof != null) {
      proof.contracted(contraction, memory);
    }
    return new Result(Kind.CONTINUE, contraction.term());
  }

  private Result stuck(Term term, int normalPart) {
    return new Result(Kind.STUCK, order.isNormal() ? normalizeParts(term, normalPart) : term);
  }

  private Term normalize(Term term) {
    Result head = evaluate(term, Demand.HEAD);
    return head.kind == Kind.STUCK ? head.term : normalizeParts(head.term, NO_PART);
  }

  private Term normalizeParts(Term term, int normalPart) {
    Dissection dissection = copies.dissect(term);
    Term[] parts = new Term[dissection.size()];
    for (int i = 0; i < parts.length; i++) {
      Term part = dissection.part(i);
      parts[i] = i == normalPart ? part : deeper(() -> normalize(part));
    }
    return dissection.assemble(parts);
  }

  private Result premise(Term term, Demand demand) {
    return Order.meets(term, demand) && proof == null
        ? new Result(Kind.VALUE, term)
        : deeper(() -> evaluate(term, demand));
  }

  private <T> T deeper(Supplier<T> work) {
    meter.checkStack(++levels, BYTES_PER_LEVEL);
    // A term that is small as a graph can take long to walk, without a step.
    if (++premises % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
    copies.push(0, levels);
    T result = depth.descend(work);
    copies.pop(result instanceof Result ended ? ended.term : (Term) result);
    levels--;
    return result;
  }

  private void countStep() {
    meter.step();
    meter.allocate(1);
  }
}
