package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.SubtypingJudgment;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;
import dev.reduct.core.internal.print.Line;
import dev.reduct.core.internal.print.Style;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.Outline;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Prints a derivation so that a variable has the same spelling in a context as at its binder. */
final class DerivationLines {
  private final Style style;
  private final Consumer<String> lines;

  /** The variables of the plain {@code let}s met so far, which may hide other names. */
  private final Set<Name<?>> letBound = new HashSet<>();

  DerivationLines(Style style, Consumer<String> lines) {
    this.style = style;
    this.lines = lines;
  }

  void write(Derivation root) {
    Outline.write(root, this::conclusion, lines);
  }

  private String conclusion(Derivation derivation) {
    if (derivation.conclusion() instanceof SubtypingJudgment it) {
      return new Line(style).type(it.subtype()).text(" <: ").type(it.supertype()).finish();
    }
    TypingJudgment it = (TypingJudgment) derivation.conclusion();
    if (derivation.rule().equals("T-Let")) {
      TypingJudgment body = (TypingJudgment) derivation.premises().getLast().conclusion();
      letBound.add(body.context().entries().getLast().name());
    }
    return context(it.context()).text("|- ").term(it.term()).text(" : ").type(it.type()).finish();
  }

  private Line context(Context context) {
    Line line = new Line(style);
    List<Context.Entry> entries = context.entries();
    for (int i = 0; i < entries.size(); i++) {
      entry(line, entries.get(i)).text(i + 1 < entries.size() ? ", " : " ");
    }
    return line;
  }

  private Line entry(Line line, Context.Entry entry) {
    Line named =
        letBound.contains(entry.name()) ? line.bindLet(entry.name()) : line.bind(entry.name());
    return switch (entry) {
      case Context.TermVariable x -> named.text(x.isCode() ? "::" : ":").type(x.type());
      case Context.TypeVariable x ->
          x.bound() instanceof Type.Top ? named : named.text("<:").type(x.bound());
    };
  }
}
