package dev.reduct.core.program;

import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.print.Scenes;
import dev.reduct.print.Doc;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The lines that commands of {@code .f} print, in which no binder takes an earlier command's name.
 */
record Wording(Style style) {
  static Wording in(State state, Run run) {
    return new Wording(Style.commandLine(state.declarations()::declares).watchedBy(run::poll));
  }

  Scenes scenes(boolean isExplicit) {
    return Scenes.in(isExplicit ? style.explicit() : style.forTraces());
  }

  /** Returns {@code result : T}, or in an untyped language the result alone. */
  String result(Term result, @Nullable Type type) {
    return typed(style.text(Doc.atom(result)), type);
  }

  /** Returns {@code subject : T}, or in an untyped language the subject alone. */
  String typed(String subject, @Nullable Type type) {
    return type == null ? subject : subject + " : " + style.text(type);
  }

  /** Returns {@code X <: T}, or {@code X} if the bound is {@code Top}. */
  String bounded(String variable, Type bound) {
    return bound instanceof Type.Top ? variable : variable + " <: " + style.text(bound);
  }

  String stuck(Term term) {
    return "stuck: `%s` is not a value, and no evaluation rule applies to it"
        .formatted(style.text(term));
  }

  /** Gives {@code lines} each cell as {@code #0 = result : T}. */
  void cells(Store store, Consumer<String> lines) {
    for (Term.Loc location : store.locations()) {
      String cell = result(store.get(location).get(), store.typeOf(location).getOrNull());
      lines.accept("#" + location.index() + " = " + cell);
    }
  }
}
