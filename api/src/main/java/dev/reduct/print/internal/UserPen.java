package dev.reduct.print.internal;

import dev.reduct.binding.Name;
import dev.reduct.print.Doc;
import dev.reduct.stack.UserCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The pen of a user's notation. Its docs may nest to any depth, and the functions in them must run
 * on the caller's thread.
 */
sealed class UserPen extends Pen permits BreakingPen {
  private static final Pattern LINE_BREAK = Pattern.compile("\\n\\s*");

  private final Set<Name<?>> keptNames;
  private @Nullable Object current;
  private boolean hasJoinedLines;

  /**
   * Makes a pen.
   *
   * @param keptNames those that binders are opened with, if they hold them
   */
  UserPen(Function<Object, Doc> forms, Naming naming, int capacity, Set<Name<?>> keptNames) {
    super(syntax -> UserCode.call(() -> forms.apply(syntax)), naming, capacity);
    this.keptNames = keptNames;
  }

  /** Tells whether a form had a line break, for which this pen has written a blank. */
  final boolean hasJoinedLines() {
    return hasJoinedLines;
  }

  @Override
  void text(String text) {
    boolean breaks = text.indexOf('\n') >= 0;
    hasJoinedLines |= breaks;
    super.text(breaks ? LINE_BREAK.matcher(text).replaceAll(" ") : text);
  }

  @Override
  void descend(Object syntax, int wanted) {
    Object outer = current;
    if (syntax == outer) {
      throw new IllegalArgumentException(
          "the form of a %s holds that value itself; give it the parts, or use Doc.literal"
              .formatted(syntax.getClass().getSimpleName()));
    }
    current = syntax;
    super.descend(syntax, wanted);
    current = outer;
  }

  @Override
  final void draw(Doc doc, int wanted) {
    if (!isFull()) {
      Doc ready = prepared(doc);
      depth.run(() -> super.draw(ready, wanted));
    }
  }

  private Doc prepared(Doc doc) {
    return switch (doc) {
      case Sketch.Opening it -> Sketch.just(UserCode.call(() -> it.opened(keptNames::contains)));
      case Sketch.Separated<?> it -> UserCode.call(() -> withItsPieces(it));
      default -> doc;
    };
  }

  private static <T> Doc withItsPieces(Sketch.Separated<T> list) {
    List<Object> pieces = new ArrayList<>();
    list.items().forEach(item -> pieces.add(list.piece().apply(item)));
    return Doc.separated(pieces, list.separator());
  }
}
