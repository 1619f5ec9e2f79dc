package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Partials;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Wrappers;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.Labels;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns run-time values into the terms that substitution would have made, with their sharing. */
final class ReadBack {
  private final Consumer<Data.Cell> onCell;
  private final IdentityHashMap<Object, Node> nodes = new IdentityHashMap<>(2);
  private final IdentityHashMap<Slots, Node> fixpoints = new IdentityHashMap<>(2);
  private final IdentityHashMap<Object, Map<Integer, Object>> views = new IdentityHashMap<>(2);
  private final Consumer<Node> onCode;
  private final Map<Object, Term> origins;
  private final ResultSize size;
  private final Depth depth = new Depth();

  /**
   * Makes a reader that tells {@code onCell} of each location that it meets, and {@code onCode} of
   * the syntax that it takes over as it is. A value in {@code origins} gets that term, not a copy.
   */
  ReadBack(
      Consumer<Data.Cell> onCell,
      Consumer<Node> onCode,
      Map<Object, Term> origins,
      ResultSize size) {
    this.onCell = onCell;
    this.onCode = onCode;
    this.origins = origins;
    this.size = size;
  }

  /** Returns the value of each term that has been made, so that it need not be copied back. */
  IdentityHashMap<Term, Object> valuesByTerm() {
    IdentityHashMap<Term, Object> values = new IdentityHashMap<>(nodes.size());
    nodes.forEach(
        (value, node) -> {
          if (node instanceof Term term && isValueOfItsTerm(value)) {
            values.put(term, value);
          }
        });
    return values;
  }

  private static boolean isValueOfItsTerm(Object value) {
    if (value instanceof Slots closure && closure.shape.core == Shape.Core.CLOSURE) {
      Kind kind = Abstraction.of(closure.lambda()).kind;
      return kind == Kind.FUNCTION || kind == Kind.RECURSIVE;
    }
    return !(value instanceof Data.Knot);
  }

  Term term(Object value) {
    if (!isCompound(value)) {
      return literal(value);
    }
    read(value);
    return (Term) Objects.requireNonNull(nodes.get(value));
  }

  /** Returns the type or the form that a note stands for. */
  Node note(Object note) {
    if (!(note instanceof Slots template)) {
      return (Node) note;
    }
    read(template);
    return Objects.requireNonNull(nodes.get(template));
  }

  private Term literal(Object value) {
    if (!(value instanceof Data.Unit || value instanceof Boolean)) {
      size.addLiteral();
    }
    return switch (value) {
      case Long n -> Term.NatLit.of(n);
      case BigInteger n -> Term.NatLit.of(n);
      case Boolean truth -> Term.BoolLit.of(truth);
      case HostNode function -> function;
      case String text -> Term.StringLit.of(text);
      case Double number -> Term.FloatLit.of(number);
      default -> Term.UnitLit.of();
    };
  }

  /** Reads the parts of a value before the value, so that a long list takes no deep recursion. */
  private void read(Object root) {
    if (nodes.containsKey(root)) {
      return;
    }
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object value = pending.peek();
      int before = pending.size();
      if (nodes.containsKey(value)) {
        pending.pop();
        continue;
      }
      if (origins.get(value) instanceof Node origin) {
        nodes.put(pending.pop(), origin);
        onCode.accept(origin);
        continue;
      }
      for (Object part : partsOf(value).reversed()) {
        if (isCompound(part) && !nodes.containsKey(part)) {
          pending.push(part);
        }
      }
      if (pending.size() == before) {
        size.addCompound(pending.pop());
        nodes.put(value, depth.descend(() -> node(value)));
      }
    }
  }

  private static boolean isCompound(Object value) {
    return value instanceof Slots
        || value instanceof Data.Packed
        || value instanceof Data.Knot
        || value instanceof Data.Boxed
        || value instanceof Data.Cell;
  }

  private static List<Object> partsOf(Object value) {
    return switch (value) {
      case Slots slots -> Instance.asWritten(slots).values();
      case Data.Packed packed -> List.of(packed.note(), packed.content());
      case Data.Knot knot -> List.of(knot.thunk);
      case Data.Boxed boxed -> List.of(boxed.thunk());
      default -> List.of();
    };
  }

  private Node node(Object value) {
    if (value instanceof Slots slots) {
      Node tagged = wrapped(core(Instance.asWritten(slots)), slots.shape.tagNote, slots);
      return wrapped(tagged, slots.shape.foldNote, slots);
    }
    return (Node)
        switch (value) {
          case Data.Packed packed -> Notes.around(note(packed.note()), term(packed.content()));
          case Data.Knot knot -> term(knot.thunk);
          case Data.Boxed boxed -> Term.Box.of(term(boxed.thunk()));
          default -> location((Data.Cell) value);
        };
  }

  private Node core(Slots slots) {
    return switch (slots.shape.core) {
      case VALUE -> (Node) term(slots.get(0));
      case RECORD -> (Node) tuple(slots);
      case PARTIAL -> (Node) partial(slots);
      case CLOSURE, LAZY_PAIR ->
          Abstraction.of(slots.lambda()).kind == Kind.RECURSIVE
              ? (Node) unrolled(slots)
              : source(slots);
    };
  }

  private Node wrapped(Node content, @Nullable Object note, Slots slots) {
    if (note instanceof Shape.Template(Shape closure, int[] positions)) {
      Slots template = Slots.of(closure, Arrays.stream(positions).mapToObj(slots::get).toArray());
      size.addCompound(template);
      return (Node) Notes.around(source(template), (Term) content);
    }
    return note == null ? content : (Node) Notes.around(note(note), (Term) content);
  }

  private Term location(Data.Cell cell) {
    onCell.accept(cell);
    return Term.Loc.of(ReachedCells.index(cell.location));
  }

  private Term tuple(Slots tuple) {
    Labels labels = Objects.requireNonNull(tuple.shape.labels);
    List<Term> fields = new ArrayList<>(labels.size());
    for (int i = 0; i < labels.size(); i++) {
      fields.add(term(tuple.get(i)));
    }
    return new RcdNode(Fields.of(labels, fields), null);
  }

  private Term unrolled(Slots recursive) {
    Term.Fix fix = (Term.Fix) fixpoint(recursive);
    return ((Term.Lam) fix.operand()).body().instantiate(fix);
  }

  private Node fixpoint(Slots recursive) {
    Node fix = fixpoints.get(recursive);
    if (fix == null) {
      fix = depth.descend(() -> source(recursive));
      fixpoints.put(recursive, fix);
    }
    return fix;
  }

  private Term partial(Slots partial) {
    Term function = term(partial.get(0));
    for (int i = 1; i <= Partials.given(partial); i++) {
      Object argument = partial.get(i);
      function =
          switch (function) {
            case Term.TypeLam lam -> lam.body().instantiate(type(argument));
            case Term.NatRec rec -> Term.NatRec.of(term(argument), rec.zero(), rec.successor());
            default -> ((Term.Lam) function).body().instantiate(term(argument));
          };
    }
    return function;
  }

  private Type type(Object value) {
    Node note = note(value);
    return note instanceof Term.Pack pack ? pack.witness() : (Type) note;
  }

  /** Returns the source of a closure, with values in place of its variables. */
  private Node source(Slots closure) {
    Abstraction abstraction = Abstraction.of(closure.lambda());
    onCode.accept(abstraction.source);
    if (abstraction.source.isLocallyClosed()) {
      return abstraction.source;
    }
    int[] indices = abstraction.looseIndices();
    Node[] replacements = new Node[indices.length];
    for (int i = 0; i < indices.length; i++) {
      Variable variable = abstraction.scope.get(indices[i]);
      replacements[i] = replacement(variable, abstraction, closure);
    }
    return LooseIndices.replace(
        abstraction.source, index -> replacements[Arrays.binarySearch(indices, index)]);
  }

  private Node replacement(Variable variable, Abstraction abstraction, Slots closure) {
    Object value =
        variable.atom instanceof Expression.Constant(Object constant)
            ? constant
            : closure.get(Objects.requireNonNull(abstraction.captures.get(variable)));
    return switch (variable.role) {
      case VALUE, DELAYED, TIED ->
          (Node) term(variable.wrappers == Wrappers.NONE ? value : view(value, variable.wrappers));
      case TYPE -> (Node) type(value);
      case SELF -> fixpoint((Slots) value);
    };
  }

  /** Returns what lies in the wrappers of a value. It is one object, so that it is read once. */
  private Object view(Object value, int wrappers) {
    return views
        .computeIfAbsent(value, it -> new HashMap<>(2))
        .computeIfAbsent(wrappers, it -> Wrappers.content(value, wrappers));
  }
}
