package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.TagNode;
import org.jspecify.annotations.Nullable;

/** Takes the annotations off a data form, and puts them back; see {@link Data}. */
final class Notes {
  private static final Term HOLE = Term.UnitLit.of();

  private Notes() {}

  /** Returns a tag, fold, package or {@code ref} without its operand. */
  static Node of(Term form) {
    return (Node) around((Node) form, HOLE);
  }

  /** Returns the note of a cell from the store. */
  static Node ofCell(@Nullable Type type) {
    return new RefNode(type, HOLE, null);
  }

  /** Tells whether a tag or a fold has a note. Equal types may print with different names. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isNoteOf(@Nullable Object note, Term form) {
    if (note instanceof TagNode a && form instanceof TagNode b) {
      return a.label().equals(b.label())
          && a.annotationOrNull() == b.annotationOrNull()
          && a.isInferred() == b.isInferred();
    }
    return note instanceof FoldNode a
        && form instanceof FoldNode b
        && a.annotationOrNull() == b.annotationOrNull()
        && a.isInferred() == b.isInferred();
  }

  static Term around(Node note, Term operand) {
    return switch (note) {
      case TagNode tag ->
          new TagNode(tag.label(), operand, tag.annotationOrNull(), tag.isInferred(), null);
      case FoldNode fold -> new FoldNode(fold.annotationOrNull(), operand, fold.isInferred(), null);
      case PackNode pack -> new PackNode(pack.witness(), operand, pack.type(), null);
      default -> new RefNode(((RefNode) note).annotationOrNull(), operand, null);
    };
  }
}
