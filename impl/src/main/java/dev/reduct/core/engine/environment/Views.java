package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.code.Wrappers;
import org.jspecify.annotations.Nullable;

/**
 * Expressions that look under wrappers. {@code unfold t} and the payload of a tag are views of
 * their root: a test or a projection goes straight to the root, so only another use takes them out.
 */
final class Views {
  private Views() {}

  /** Returns the {@link Wrappers} that an expression takes off its root. */
  static int wrappers(Expression expression) {
    return expression instanceof Unary unary
        ? switch (unary.operation()) {
          case UNFOLD -> Wrappers.FOLD;
          case PAYLOAD -> Wrappers.TAG;
          case FOLDED_PAYLOAD -> Wrappers.FOLD_AND_TAG;
          default -> Wrappers.NONE;
        }
        : Wrappers.NONE;
  }

  static Expression root(Expression view) {
    return wrappers(view) == Wrappers.NONE ? view : ((Unary) view).operand();
  }

  static Expression of(Expression root, int wrappers) {
    return switch (wrappers) {
      case Wrappers.FOLD -> new Unary(UnaryOperation.UNFOLD, root);
      case Wrappers.TAG -> new Unary(UnaryOperation.PAYLOAD, root);
      case Wrappers.FOLD_AND_TAG -> new Unary(UnaryOperation.FOLDED_PAYLOAD, root);
      default -> root;
    };
  }

  /** Returns the same view, with its root evaluated here. */
  static Expression ofAtom(Expression view, Activation activation) {
    return of(activation.atom(root(view)), wrappers(view));
  }

  /**
   * Returns the object that has the slots of a record or a lazy pair; see {@link Wrappers#holder}.
   */
  static Expression holder(Expression view) {
    return new Binary(BinaryOperation.HOLDER, root(view), new Constant(wrappers(view)));
  }

  static Expression hasTag(Expression subject, String label) {
    Expression tag = new Constant(label.intern());
    return wrappers(subject) == Wrappers.FOLD
        ? new Binary(BinaryOperation.HAS_FOLDED_TAG, root(subject), tag)
        : new Binary(BinaryOperation.HAS_TAG, subject, tag);
  }

  static Expression payload(Expression subject) {
    return wrappers(subject) == Wrappers.FOLD
        ? of(root(subject), Wrappers.FOLD_AND_TAG)
        : of(subject, Wrappers.TAG);
  }

  /** A field of a constant is a constant, so the functions of a module are known. */
  static Expression select(Expression subject, String label, @Nullable Lambda known) {
    if (subject instanceof Constant(Slots record) && position(record.shape, label) >= 0) {
      return new Constant(record.get(position(record.shape, label)));
    }
    return new Expression.Select(root(subject), new Selector(wrappers(subject), label), known);
  }

  /** Returns where a record without wrappers has a field; negative if the shape is another. */
  static int position(Shape shape, String label) {
    return shape.labels == null || shape.layers != Wrappers.NONE ? -1 : shape.labels.indexOf(label);
  }
}
