package dev.reduct.core.engine.bigstep;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.engine.strategy.Move;
import dev.reduct.core.engine.strategy.Plan;
import dev.reduct.core.engine.strategy.Rules;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.meter.Meter;
import dev.reduct.stack.Depth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Rules} of a plan by recursion. A last premise is a turn of a loop. */
final class PlanBigStep {
  private final Plan plan;
  private final Meter meter;
  private final Memory memory;
  private final Rules rules;
  private final @Nullable Proof proof;
  private final Depth depth = new Depth(BigStep.STACK_BYTES_PER_LEVEL);
  private long levels;
  private long premises;

  PlanBigStep(Plan plan, Job job, Meter meter, @Nullable Proof proof) {
    this.plan = plan;
    this.meter = meter;
    this.memory = new Memory(job.store(), meter);
    this.rules = new Rules(new Axioms(job, memory, meter, SmallStep::run), memory);
    this.proof = proof;
  }

  Outcome outcome(Job job) {
    Term result = evaluate(plan, job.term(), () -> rules.evaluate(plan, job.term()));
    return new Outcomes.Returned(result, memory.finalStore(job, result));
  }

  private Term evaluate(Plan by, Term term, Supplier<Move> first) {
    if (proof != null) {
      proof.begin(term, by == plan ? "" : by.title(), memory);
    }
    Move move = first.get();
    while (true) {
      switch (move) {
        case Move.Premise premise -> move = premise.then().apply(deeper(premise));
        case Move.Contract contract -> move = lastPremise(contract);
        case Move.Result(Term result) -> {
          if (proof != null) {
            proof.end(result, memory);
          }
          return result;
        }
      }
    }
  }

  private Move lastPremise(Move.Contract contract) {
    meter.step();
    meter.allocate(1);
    if (proof != null) {
      proof.contracted(contract.contraction(), memory);
    }
    return rules.evaluate(contract.plan(), contract.contraction().term());
  }

  private Term deeper(Move.Premise premise) {
    meter.checkStack(++levels, BigStep.BYTES_PER_LEVEL);
    meter.pollAfter(++premises);
    memory.copies().push(0, levels);
    Term result = depth.descend(() -> evaluate(premise.plan(), premise.part(), premise.first()));
    memory.copies().pop(result);
    levels--;
    return result;
  }
}
