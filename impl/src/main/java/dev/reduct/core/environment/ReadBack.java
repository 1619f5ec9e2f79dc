package dev.reduct.core.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.Partial;
import dev.reduct.core.code.Tuple;
import dev.reduct.core.environment.Abstraction.Kind;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.Labels;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Turns run-time values into the terms that substitution would have made, with their sharing. */
final class ReadBack {
  private final Consumer<Data.Cell> onCell;
  private final IdentityHashMap<Object, Term> terms = new IdentityHashMap<>();
  private final IdentityHashMap<Closure, Node> sources = new IdentityHashMap<>();
  private final Depth depth = new Depth();

  /** Makes a reader that tells {@code onCell} of each location that it meets. */
  ReadBack(Consumer<Data.Cell> onCell) {
    this.onCell = onCell;
  }

  Term term(Object value) {
    return switch (value) {
      case Long n -> Term.NatLit.of(n);
      case BigInteger n -> Term.NatLit.of(n);
      case Boolean truth -> Term.BoolLit.of(truth);
      case HostNode function -> function;
      case String text -> Term.StringLit.of(text);
      case Double number -> Term.FloatLit.of(number);
      case Data.Unit unit -> Term.UnitLit.of();
      default -> shared(value);
    };
  }

  /** Returns the type or the form that a note stands for. */
  Node note(Object note) {
    return note instanceof Closure template ? source(template) : (Node) note;
  }

  private Term shared(Object value) {
    Term term = terms.get(value);
    if (term == null) {
      term = depth.descend(() -> compound(value));
      terms.put(value, term);
    }
    return term;
  }

  private Term compound(Object value) {
    return switch (value) {
      case Closure closure -> function(closure);
      case Partial partial -> partial(partial);
      case Tuple tuple -> tuple(tuple);
      case Data.Tagged tagged -> Notes.around(note(tagged.note()), term(tagged.payload()));
      case Data.Folded folded -> Notes.around(note(folded.note()), term(folded.content()));
      case Data.Packed packed -> Notes.around(note(packed.note()), term(packed.content()));
      case Data.Lazy pair -> Term.LazyPair.of(term(pair.left()), term(pair.right()));
      case Data.Boxed boxed -> Term.Box.of(term(boxed.thunk()));
      default -> location((Data.Cell) value);
    };
  }

  private Term location(Data.Cell cell) {
    onCell.accept(cell);
    return Term.Loc.of(Cells.index(cell.location));
  }

  private Term tuple(Tuple tuple) {
    Labels labels = tuple.shape.labels();
    List<Term> fields = new ArrayList<>(labels.size());
    for (int i = 0; i < labels.size(); i++) {
      fields.add(term(tuple.get(i)));
    }
    return new RcdNode(Fields.of(labels, fields), null);
  }

  private Term function(Closure closure) {
    Term source = (Term) source(closure);
    return Abstraction.of(closure.lambda).kind == Kind.RECURSIVE
        ? ((Term.Lam) ((Term.Fix) source).operand()).body().instantiate(source)
        : source;
  }

  private Term partial(Partial partial) {
    Term function = term(partial.closure);
    for (int i = 0; i < partial.given(); i++) {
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
  private Node source(Closure closure) {
    Abstraction abstraction = Abstraction.of(closure.lambda);
    if (abstraction.source.isLocallyClosed()) {
      return abstraction.source;
    }
    Node source = sources.get(closure);
    if (source == null) {
      source = depth.descend(() -> closed(abstraction, closure));
      sources.put(closure, source);
    }
    return source;
  }

  private Node closed(Abstraction abstraction, Closure closure) {
    int[] indices = abstraction.looseIndices();
    Node[] replacements = new Node[indices.length];
    for (int i = 0; i < indices.length; i++) {
      Variable variable = abstraction.scope.get(indices[i]);
      replacements[i] = replacement(variable, abstraction, closure);
    }
    return LooseIndices.replace(
        abstraction.source, index -> replacements[Arrays.binarySearch(indices, index)]);
  }

  private Node replacement(Variable variable, Abstraction abstraction, Closure closure) {
    Object value =
        variable.atom instanceof Expression.Constant(Object constant)
            ? constant
            : closure.get(Objects.requireNonNull(abstraction.captures.get(variable)));
    return switch (variable.role) {
      case VALUE, DELAYED -> (Node) term(value);
      case TYPE -> (Node) type(value);
      case SELF -> source((Closure) value);
    };
  }
}
