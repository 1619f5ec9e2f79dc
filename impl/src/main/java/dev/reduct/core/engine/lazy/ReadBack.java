package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.LooseWalk;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.lazy.Entry.Cell;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Compound;
import dev.reduct.core.engine.lazy.Entry.Raised;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.internal.TermNode;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;

/**
 * Turns entries into terms and types, by doing the substitutions that their environments stand for.
 *
 * <p>Entries form a graph of any depth, so there is no recursion over them. An entry is tried; if
 * it lacks the terms of others, those go on the stack above it, and it is tried once more after
 * them.
 */
final class ReadBack {
  /** Says how the mutable entries, through which the graph may have cycles, appear in a term. */
  interface References {
    Term to(Thunk thunk);

    Term to(Cell cell);
  }

  private final References references;
  private final Meter meter;
  private final IdentityHashMap<Entry, Node> done = new IdentityHashMap<>(4);
  private final Deque<Entry> wanted = new ArrayDeque<>();
  private int visits;
  private long nodes;

  ReadBack(References references, Meter meter) {
    this.references = references;
    this.meter = meter;
  }

  Node read(Entry entry) {
    if (entry instanceof Closure closure && closure.code.isLocallyClosed()) {
      return closure.code;
    }
    wanted.push(entry);
    while (!wanted.isEmpty()) {
      int height = wanted.size();
      Entry next = wanted.element();
      Node node = done.containsKey(next) ? done.get(next) : attempt(next);
      if (wanted.size() == height) {
        done.put(wanted.pop(), node);
      }
    }
    return Objects.requireNonNull(done.get(entry));
  }

  /** Returns how many nodes have been counted. */
  long nodes() {
    return nodes;
  }

  private Node attempt(Entry entry) {
    countNode(entry instanceof Compound compound ? Bytes.width(compound.form) : 0);
    return switch (entry) {
      case Closure closure -> new Filling(closure.environment).apply(closure.code);
      case Compound compound -> compound.form.map(new Assembly(compound));
      case Raised raised -> (Node) raised.exception;
      case Thunk thunk -> (Node) references.to(thunk);
      case Cell cell -> (Node) references.to(cell);
    };
  }

  /** Returns the term of {@code entry}, or else asks for it and returns {@code standIn}. */
  private Node known(Entry entry, Node standIn) {
    if (entry instanceof Closure closure && closure.code.isLocallyClosed()) {
      return closure.code;
    }
    Node node = done.get(entry);
    if (node == null) {
      wanted.push(entry);
    }
    return node == null ? standIn : node;
  }

  private void countNode(int parts) {
    nodes += Meter.nodesOf(parts);
    meter.allocate(Meter.nodesOf(parts));
    if (++visits % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
  }

  private final class Assembly extends Mapper {
    private final Compound compound;
    private int position;

    Assembly(Compound compound) {
      this.compound = compound;
    }

    @Override
    protected Node mapped(Node part) {
      if (part instanceof TermNode && position < compound.operands.length) {
        return known(compound.operands[position++], part);
      }
      return part.isLocallyClosed() ? part : new Filling(compound.environment).apply(part);
    }
  }

  private final class Filling extends LooseWalk {
    private final Environment<Entry> environment;

    Filling(Environment<Entry> environment) {
      this.environment = environment;
    }

    @Override
    protected Node replaced(Node variable, int index) {
      return known(environment.get(index), variable);
    }

    @Override
    protected Node leave(Node node, Node entered, Node rebuilt) {
      countNode(Bytes.width(node));
      return super.leave(node, entered, rebuilt);
    }
  }
}
