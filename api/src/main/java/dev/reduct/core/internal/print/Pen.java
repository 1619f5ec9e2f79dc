package dev.reduct.core.internal.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.core.Field;
import dev.reduct.naming.Draft;
import dev.reduct.naming.Symbol;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the writers of one line share: its draft, the binders in scope, and the stack. */
final class Pen {
  private static final int PARTS_PER_POLL = 1 << 12;

  /** A decimal digit holds less than this many bits. */
  private static final int BITS_PER_DIGIT = 4;

  final Style style;
  final Draft draft;
  private final Depth depth = new Depth();

  /** The binders that indices refer to, innermost last. */
  private final List<Symbol> scope = new ArrayList<>();

  private int parts;

  Pen(Style style, Draft draft) {
    this.style = style;
    this.draft = draft;
  }

  void text(String text) {
    draft.text(text);
  }

  /** Working out the digits can take minutes, so that is not begun if they cannot fit. */
  void numeral(BigInteger n) {
    if (draft.makeRoom(n.bitLength() / BITS_PER_DIGIT)) {
      text(n.toString());
    }
  }

  /** Writes a keyword that a binder of the same name would hide, and then {@code after}. */
  void keyword(String word, String after) {
    draft.constant(word);
    draft.text(after);
  }

  /** Writes a keyword and then {@code after}, or in Unicode only its symbol. */
  void keyword(String word, String after, String symbol) {
    if (style.isUnicode()) {
      text(symbol);
    } else {
      keyword(word, after);
    }
  }

  /** Writes a part one level deeper, unless the draft is full. */
  void part(boolean wrapped, Runnable content) {
    if (draft.isFull()) {
      return;
    }
    if (++parts % PARTS_PER_POLL == 0) {
      style.poll().run();
    }
    if (wrapped) {
      text("(");
    }
    depth.run(content);
    if (wrapped) {
      text(")");
    }
  }

  void variable(Object variable) {
    int index = ((Node) variable).range() - 1;
    if (index < 0) {
      draft.use(((Occurrence) variable).name());
    } else if (index < scope.size()) {
      draft.use(scope.get(scope.size() - 1 - index));
    } else {
      text("<index " + (index - scope.size()) + ">");
    }
  }

  /** Writes a new term variable, whose scope has not begun. */
  Symbol declareTerm(String hint) {
    return declare(draft.binder(Lexemes.termName(hint)));
  }

  /** Writes a new type variable, whose scope has not begun. */
  Symbol declareType(String hint) {
    return declare(draft.binder(Lexemes.typeName(hint)));
  }

  void enter(Symbol binder) {
    draft.enter(binder);
    scope.add(binder);
  }

  /** Ends the scopes of the innermost binders. */
  void leave(int binders) {
    for (int i = 0; i < binders; i++) {
      draft.leave(scope.removeLast());
    }
  }

  /** Writes fields with commas between; {@code sign} follows a label that is not its position. */
  <T> void fields(List<Field<T>> fields, String sign, Consumer<T> value) {
    for (int i = 0; i < fields.size(); i++) {
      Field<T> field = fields.get(i);
      if (i > 0) {
        text(", ");
      }
      if (!field.label().equals(Integer.toString(i + 1))) {
        text(field.label());
        text(sign);
      }
      value.accept(field.value());
    }
  }

  private Symbol declare(Symbol binder) {
    draft.declare(binder);
    return binder;
  }
}
