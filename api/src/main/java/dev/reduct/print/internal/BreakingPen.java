package dev.reduct.print.internal;

import dev.reduct.print.Doc;
import dev.reduct.print.internal.Boxes.Kind;
import dev.reduct.print.internal.Boxes.Role;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's pen that breaks lines. Only the blanks in a form's own strings may become breaks, and
 * the look of the string says how.
 */
final class BreakingPen extends UserPen {
  private final Boxes boxes = new Boxes();
  private final int width;

  BreakingPen(Function<Object, Doc> forms, Naming naming, int capacity, int width) {
    super(forms, naming, capacity, Set.of());
    this.width = width;
  }

  @Override
  public Option<String> whole() {
    return super.whole().map(line -> boxes.broken(line, draft.marks(), width));
  }

  @Override
  void descend(Object syntax, int wanted) {
    boxed(Kind.ALIGNED, syntax.getClass(), () -> super.descend(syntax, wanted));
  }

  @Override
  void text(String text) {
    boolean isWord = text.codePoints().anyMatch(Character::isLetter);
    if (text.indexOf('\n') >= 0) {
      withLines(text);
    } else if (text.equals(" in ") || text.endsWith("; ")) {
      withBreak(text, text.length() - 1, Role.CLAUSE);
    } else if (!isWord && text.endsWith(" ")) {
      withBreak(text, text.length() - 1, Role.OPERAND);
    } else {
      withBreak(text, text.startsWith(" ") ? 0 : -1, Role.CLAUSE);
    }
  }

  @Override
  <T> void separated(Sketch.Separated<T> list) {
    String separator = list.separator();
    boolean startsLines = separator.startsWith(" ") && !separator.isBlank();
    Kind kind = startsLines ? Kind.AT_MARGIN : Kind.ALIGNED;
    boxed(
        kind,
        null,
        () -> {
          String before = "";
          for (T item : list.items()) {
            if (before.indexOf('\n') >= 0) {
              withLines(before);
            } else {
              withBreak(before, before.indexOf(' '), startsLines ? Role.CLAUSE : Role.ITEM);
            }
            boxed(kind, null, () -> write(list.piece().apply(item)));
            before = separator;
          }
        });
  }

  private void boxed(Kind kind, @Nullable Class<?> form, Runnable content) {
    if (!isFull()) {
      draft.mark();
      boxes.begin(kind, form);
      content.run();
      draft.mark();
      boxes.end();
    }
  }

  private void withLines(String text) {
    String[] lines = text.split("\n", -1);
    draft.text(lines[0]);
    for (int i = 1; i < lines.length; i++) {
      withBreak("\n" + lines[i], 0, Role.LINE);
    }
  }

  /** Writes {@code text}, which may break at the offset {@code blank} unless that is negative. */
  private void withBreak(String text, int blank, Role role) {
    if (blank < 0 || isFull()) {
      draft.text(text);
      return;
    }
    draft.text(text.substring(0, blank));
    draft.mark();
    boxes.blank(role);
    draft.text(text.substring(blank));
  }
}
