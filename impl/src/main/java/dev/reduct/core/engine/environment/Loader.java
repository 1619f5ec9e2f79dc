package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Wrappers;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.Labels;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns closed values from terms into run-time values, and keeps their sharing. */
final class Loader {
  /** What a location loads as when there is no store, and so does all data around it. */
  static final Object NEEDS_STORE = new Object();

  /** A form of data, and its entry among the loaded. */
  private static final int BYTES_PER_FORM = 64;

  private static final int BYTES_PER_SHAPE = 128;

  private static final int BYTES_PER_PART = 16;

  private final CodeCache cache;
  private final Map<Term, Object> loaded;
  private final IntFunction<Object> cells;
  private final Depth depth = new Depth();

  /** The last shape that was made from some labels or around a shape. A list needs only a few. */
  private @Nullable IdentityHashMap<Object, Shape> shapes;

  Loader(CodeCache cache, Map<Term, Object> loaded, IntFunction<Object> cells) {
    this.cache = cache;
    this.loaded = loaded;
    this.cells = cells;
  }

  Object load(Term value) {
    return switch (value) {
      case NatLitNode n -> n.small() >= 0 ? (Object) n.small() : digits(n);
      case Term.BoolLit truth -> truth.value();
      case HostNode function -> function;
      case Term.StringLit text -> text.value();
      case Term.FloatLit number -> number.value();
      case Term.UnitLit unit -> Data.Unit.UNIT;
      case Term.Loc location -> cells.apply(location.index());
      default -> shared(value);
    };
  }

  /**
   * Returns the digits of a large numeral, and charges for them if they are a copy. Neighbouring
   * numerals share digits as terms, but not as values.
   */
  private Object digits(NatLitNode number) {
    Object digits = number.value();
    BigInteger again = number.value();
    if (digits != again) {
      cache.size.add(again.bitLength() / Byte.SIZE);
    }
    return digits;
  }

  private Object shared(Term data) {
    Object value = loaded.get(data);
    if (value == null) {
      value = depth.descend(() -> data(data));
      cache.size.add(BYTES_PER_FORM + (long) BYTES_PER_PART * Bytes.width((Node) data));
      loaded.put(data, value);
    }
    return value;
  }

  private Object data(Term data) {
    return switch (data) {
      case Term.Lam lam -> cache.function(lam);
      case Term.TypeLam lam -> cache.function(lam);
      case Term.LazyPair pair -> cache.lazyPair(pair);
      case Term.Box box -> new Data.Boxed(cache.thunk(box.body()));
      case Term.Rcd rcd -> tuple(Fields.of(rcd.fields()));
      case Term.Tag tag -> around(tag.payload(), it -> wrapped(tag, it));
      case Term.Fold fold -> around(fold.operand(), it -> wrapped(fold, it));
      case Term.Pack pack -> around(pack.payload(), it -> new Data.Packed(pack, it));
      default -> throw new GiveUp();
    };
  }

  /** Returns the form that code would have made, so that the code which reads it meets only one. */
  private Object wrapped(Term form, Object content) {
    return content instanceof Slots slots
            && slots.size() <= Wrappers.MOST_SLOTS
            && slots.shape.takes(Wrapping.wrapperOf(form))
        ? slots.as(shapeAround(slots.shape, form))
        : Slots.of(shapeAround(Shape.OF_VALUE, form), content);
  }

  private Shape shapeAround(Shape inner, Term form) {
    Shape last = lastShape(inner);
    Object note = last == null ? null : last.foldNote != null ? last.foldNote : last.tagNote;
    return last != null && Notes.isNoteOf(note, form)
        ? last
        : remembered(inner, Wrapping.shape(form, Notes.of(form), inner));
  }

  private Shape shapeOf(Labels labels) {
    Shape last = lastShape(labels);
    return last != null ? last : remembered(labels, Shape.ofRecord(labels));
  }

  private @Nullable Shape lastShape(Object key) {
    return shapes == null ? null : shapes.get(key);
  }

  private Shape remembered(Object key, Shape shape) {
    cache.size.add(BYTES_PER_SHAPE);
    if (shapes == null) {
      shapes = new IdentityHashMap<>();
    }
    shapes.put(key, shape);
    return shape;
  }

  private Object around(Term part, UnaryOperator<Object> form) {
    Object value = load(part);
    return value == NEEDS_STORE ? NEEDS_STORE : form.apply(value);
  }

  private Object tuple(Fields<Term> fields) {
    Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = load(fields.value(i));
      if (values[i] == NEEDS_STORE) {
        return NEEDS_STORE;
      }
    }
    return Slots.of(shapeOf(fields.labels()), values);
  }
}
