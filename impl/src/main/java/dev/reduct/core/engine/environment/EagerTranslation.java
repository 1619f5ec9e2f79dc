package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.run.Mentions;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates all the code that a job can reach, to learn now whether any of it would make the run
 * {@linkplain GiveUp give up} later. A closed function is otherwise translated at its first call.
 */
final class EagerTranslation {
  private final Job job;
  private final Meter meter;
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Term> pending = new ArrayDeque<>();

  EagerTranslation(Job job, Meter meter) {
    this.job = job;
    this.meter = meter;
  }

  void translateAll() {
    Mentions mentions = new Mentions(this::visit);
    pending.push(job.term());
    while (!pending.isEmpty()) {
      mentions.in(pending.pop());
    }
  }

  private void visit(Node node) {
    if (node instanceof Term.Global global && !(node instanceof SharedNode)) {
      follow(job.globals().valueOf(global));
    } else if (node instanceof Term.Loc location) {
      Heap.Cell cell = job.store().cell(location.index());
      follow(cell == null ? null : cell.content());
    } else if (node instanceof Term term && node.isLocallyClosed()) {
      translateParts(term);
    }
  }

  private void follow(@Nullable Term term) {
    if (term != null && seen.add((Node) term)) {
      pending.push(term);
      if (!term.isValue()) {
        translate(newCache().thunk(term));
      }
    }
  }

  private void translateParts(Term closed) {
    switch (closed) {
      case Term.LazyPair pair -> translate(newCache().lazyPair(pair));
      case Term.Box box -> translate(newCache().thunk(box.body()));
      default -> {
        if (Abstraction.isFunction(closed)) {
          translate(newCache().function(closed));
        }
      }
    }
  }

  /** The code is thrown away, since most of it may never run. */
  private CodeCache newCache() {
    return new CodeCache(job.globals());
  }

  private void translate(Slots closure) {
    meter.poll();
    closure.lambda().body();
  }
}
