package dev.reduct.json;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.derived.Mirrors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the form of each shape, once. One instance serves one document. */
final class Forms {
  private static final Shape TEXT = Shape.of(String.class);

  /** The first member of a binder of many variables. */
  static final Shape HINTS = Shape.of(List.class, TEXT);

  private final Map<Shape, Form> known = new HashMap<>();
  private final Names names = new Names();
  private final BuiltInForms builtIn;
  private final @Nullable OwnForms own;

  Forms(@Nullable Mirrors mirrors, JavaFunctions functions) {
    this.builtIn = new BuiltInForms(functions);
    this.own = mirrors == null ? null : new OwnForms(mirrors);
  }

  Form of(Shape shape) {
    return known.computeIfAbsent(shape, this::find);
  }

  /** Returns the forms of the user's records, if the document is of those. */
  @Nullable OwnForms own() {
    return own;
  }

  private Form find(Shape shape) {
    Class<?> type = shape.type();
    if (type == Name.class) {
      return names.formOf(shape.argument(0).type());
    }
    if (type == Map.Entry.class) {
      return Entries.form(shape);
    }
    if (type == Binder.class) {
      return binder(shape.argument(0).type(), shape.argument(1));
    }
    if (type == MultiBinder.class) {
      return multiBinder(shape.argument(0).type(), shape.argument(1));
    }
    return own != null && shape.isOwn() && !BuiltInForms.covers(type)
        ? own.of(shape)
        : builtIn.of(shape);
  }

  private static Form binder(Class<?> sort, Shape body) {
    return new Form.Binding(
        new Form.Members("a binder", false, List.of("hint", "body"), List.of(TEXT, body)),
        sort,
        value -> {
          BinderNode<?, ?> binder = ofSort(sort, value);
          return List.of(binder.hint(), binder.indexedNode());
        },
        (bound, parts) -> BinderNode.indexed(bound.getFirst(), parts.getFirst()));
  }

  private static Form multiBinder(Class<?> sort, Shape body) {
    return new Form.Binding(
        new Form.Members("a binder", false, List.of("hints", "body"), List.of(HINTS, body)),
        sort,
        value -> {
          MultiBinderNode<?, ?> binder = (MultiBinderNode<?, ?>) value;
          if (binder.arity() > 0) {
            ofSort(sort, binder.nested());
          }
          return List.of(binder.hints(), binder.indexedBody());
        },
        (bound, parts) -> MultiBinderNode.indexed(bound, parts.getFirst()));
  }

  /** A binder that is declared with a wildcard would come back with another sort. */
  private static BinderNode<?, ?> ofSort(Class<?> sort, Object value) {
    BinderNode<?, ?> binder = (BinderNode<?, ?>) value;
    if (binder.freshName().sort() != sort) {
      throw new Fault(
          "the type of the binder of " + Fault.quoted(binder.hint()) + " hides its sort");
    }
    return binder;
  }
}
