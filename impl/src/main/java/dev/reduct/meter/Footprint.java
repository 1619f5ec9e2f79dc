package dev.reduct.meter;

import static dev.reduct.meter.Meter.PARTS_PER_NODE;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Copies;
import dev.reduct.transition.Limits;
import java.util.function.LongConsumer;

/**
 * Counts the width of what a run of processes holds. Each node that is counted pays for four parts,
 * such as variables, frames or pieces of a copied body, and each four beyond those are a node too.
 * So narrow programs count only their nodes. Counting takes time, so a run without a bound does
 * not.
 */
public final class Footprint {
  private static final int PARTS_FOR_FREE = 256;

  private final LongConsumer allocation;
  private final boolean isBounded;
  private long paidFor = PARTS_FOR_FREE;

  public Footprint(Meter meter) {
    this(meter.limits(), meter::allocate);
  }

  public Footprint(Limits limits, LongConsumer allocation) {
    this.allocation = allocation;
    this.isBounded = limits.maxAllocation() != Limits.UNBOUNDED;
  }

  /** Counts a step, a process or a message. */
  public void addNode() {
    if (isBounded) {
      paidFor += PARTS_PER_NODE;
      allocation.accept(1);
    }
  }

  /** Counts parts; or, if the number is negative, lets their room serve again. */
  public void addParts(long parts) {
    if (!isBounded) {
      return;
    }
    paidFor -= parts;
    if (paidFor < 0) {
      long nodes = Math.ceilDiv(-paidFor, PARTS_PER_NODE);
      paidFor += nodes * PARTS_PER_NODE;
      allocation.accept(nodes);
    }
  }

  /** Counts the copy of its body that instantiating a binder is about to make. */
  public void addCopy(Object binder) {
    if (isBounded) {
      addParts(Copies.byInstantiating(binder));
    }
  }

  /** Returns the body with its argument, which is counted before it is made. */
  public <V, B> B instantiate(Binder<V, B> binder, V argument) {
    addCopy(binder);
    return binder.instantiate(argument);
  }
}
