package dev.reduct.core.engine.lazy;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.lazy.Entry.Blocked;
import dev.reduct.core.engine.lazy.Entry.Cell;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Compound;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TypeNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.meter.Frames;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Normalisation by evaluation for every form: evaluate to a head, then normalise its parts, with a
 * fresh name for each binder. The parts are taken in the order of small steps, which Java can see.
 */
final class Normaliser implements ReadBack.References {
  /** The bytes of a head with its lists, of each part in it, and of each name that it binds. */
  private static final int HEAD = 160;

  private static final int PART = 32;
  private static final int NAME = 144;

  private final Machine machine;
  private final ReadBack readBack;
  private final Meter meter;
  private final Frames frames;

  Normaliser(Machine machine, Meter meter) {
    this.machine = machine;
    this.readBack = new ReadBack(this, meter);
    this.meter = meter;
    this.frames = meter.frames();
  }

  Term normalForm(Term term) {
    Deque<Head> heads = new ArrayDeque<>();
    Head head = headOf(Closure.of(term));
    while (true) {
      if (head.normalParts.size() < head.parts.size()) {
        heads.push(head);
        meter.checkStack(heads.size());
        frames.push(heads.size());
        head = headOf(head.takeNextPart());
        continue;
      }
      Node normal = head.assemble();
      if (heads.isEmpty()) {
        return (Term) normal;
      }
      head = heads.pop();
      frames.pop(0);
      head.normalParts.add(normal);
    }
  }

  // Quoted code is read back as written, but a shared term has forgotten how it was written.
  @Override
  public Term to(Thunk thunk) {
    throw new HandOver("quoted code uses a variable of the stage around it");
  }

  @Override
  public Term to(Cell cell) {
    throw new IllegalStateException("normal order makes no cells");
  }

  private Head headOf(Entry entry) {
    meter.allocate(1);
    Entry result = machine.evaluate(entry, Demand.HEAD);
    Head head;
    if (result instanceof Compound compound) {
      int first = compound instanceof Blocked blocked ? blocked.obstacle : 0;
      head = new Head(compound.form, compound.environment, List.of(compound.operands), first);
    } else {
      head = new Head(((Closure) result).code, ((Closure) result).environment, List.of(), 0);
    }
    meter.occupy((long) NAME * head.names.size());
    frames.hold(HEAD + (long) PART * head.parts.size() + (long) NAME * head.names.size());
    return head;
  }

  /** A form that does not reduce, and its subterms in written order. */
  private final class Head {
    private final Node form;
    private final Environment<Entry> environment;
    private final List<Entry> parts;

    /** The position of the part that is normalised first. The others follow in written order. */
    private final int first;

    private final List<Node> normalParts = new ArrayList<>(2);
    private final List<Name<?>> names = new ArrayList<>(0);

    Head(Node form, Environment<Entry> environment, List<Entry> operands, int first) {
      this.first = first;
      this.form = form;
      this.environment = environment;
      this.parts = new ArrayList<>(operands);
      if (!(form instanceof BoxNode)) {
        form.map(new Opening());
      }
    }

    /**
     * Returns the next part and drops the reference to it, so that what it evaluates to can be
     * collected.
     */
    Entry takeNextPart() {
      int taken = normalParts.size();
      int position = taken == 0 ? first : taken <= first ? taken - 1 : taken;
      return parts.set(position, Entries.EMPTY.first);
    }

    Node assemble() {
      if (first > 0) {
        normalParts.add(first, normalParts.removeFirst());
      }
      return form instanceof BoxNode ? asWritten(form) : form.map(new Closing());
    }

    private Node asWritten(Node part) {
      return readBack.read(new Closure(part, environment));
    }

    private final class Opening extends Mapper {
      private Environment<Entry> inner = environment;
      private int position;

      @Override
      protected Node mapped(Node node) {
        Environment<Entry> outer = inner;
        if (node instanceof TermNode) {
          if (position++ == parts.size()) {
            parts.add(new Closure(node, inner));
          }
        } else if (node instanceof BinderNode<?, ?> binder) {
          bind(binder.freshName());
          mapped(binder.indexedNode());
        } else if (node instanceof MultiBinderNode<?, ?> binder) {
          binder.hints().forEach(hint -> bind(Name.fresh(Term.class, hint)));
          apply(binder.indexedBody());
        } else if (!(node instanceof TypeNode)) {
          node.map(this);
        }
        inner = outer;
        return node;
      }

      @SuppressWarnings("unchecked") // A name is of one of the core's two sorts.
      private void bind(Name<?> name) {
        names.add(name);
        inner =
            inner.with(
                name.sort() == Type.class
                    ? Closure.of(Type.Var.of((Name<Type>) name))
                    : new Blocked(VarNode.free((Name<Term>) name, null), Entries.EMPTY));
      }
    }

    private final class Closing extends Mapper {
      private int nextPart;
      private int nextName;

      @Override
      protected Node mapped(Node node) {
        if (node instanceof TermNode) {
          return normalParts.get(nextPart++);
        }
        if (node instanceof BinderNode<?, ?> binder) {
          Name<?> name = names.get(nextName++);
          return (Node) BinderNode.closing(name, mapped(binder.indexedNode()));
        }
        if (node instanceof MultiBinderNode<?, ?> binder) {
          return (Node)
              MultiBinderNode.closing(termNames(binder.arity()), normalParts.get(nextPart++));
        }
        return node instanceof TypeNode ? asWritten(node) : node.map(this);
      }

      @SuppressWarnings("unchecked") // Only a binder of one variable ever binds a type.
      private List<Name<Term>> termNames(int count) {
        nextName += count;
        return (List<Name<Term>>) (List<?>) names.subList(nextName - count, nextName);
      }
    }
  }
}
