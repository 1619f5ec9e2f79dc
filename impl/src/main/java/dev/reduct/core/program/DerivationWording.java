package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.SubtypingJudgment;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;
import dev.reduct.core.internal.print.Style;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.print.Doc;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Words a derivation so that a variable has the same spelling in a context as at its binder. */
final class DerivationWording {
  private final Style style;
  private final Depth depth = new Depth();
  private final IdentityHashMap<Derivation, Derivation> worded = new IdentityHashMap<>();

  /** The variables of the plain {@code let}s met so far, which may hide other names. */
  private final Set<Name<?>> letBound = new HashSet<>();

  DerivationWording(Style style) {
    this.style = style;
  }

  /** Returns the same tree, whose judgments are worded when they are printed. */
  Derivation of(Derivation derivation) {
    Derivation known = worded.get(derivation);
    if (known != null) {
      return known;
    }
    // A changed T-Let may have any premises.
    if (derivation.rule().equals("T-Let")
        && !derivation.premises().isEmpty()
        && derivation.premises().getLast().conclusion() instanceof TypingJudgment body
        && !body.context().entries().isEmpty()) {
      letBound.add(body.context().entries().getLast().name());
    }
    List<Derivation> premises = new ArrayList<>();
    for (Derivation premise : derivation.premises()) {
      premises.add(depth.descend(() -> of(premise)));
    }
    Judgment conclusion =
        new Judgment() {
          @Override
          public String toString() {
            return conclusion(derivation);
          }
        };
    Derivation copy = Derivation.of(derivation.rule(), conclusion, premises);
    worded.put(derivation, copy);
    return copy;
  }

  private String conclusion(Derivation derivation) {
    // Poll for each line: shared premises can make exponentially many short ones.
    style.poll().run();
    if (derivation.conclusion() instanceof SubtypingJudgment it) {
      return style.text(it.subtype(), " <: ", it.supertype());
    }
    TypingJudgment it = (TypingJudgment) derivation.conclusion();
    List<Context.Entry> entries = it.context().entries();
    Doc context = Doc.separated(entries, ", ", this::entry);
    return style.text(context, entries.isEmpty() ? "|- " : " |- ", it.term(), " : ", it.type());
  }

  private Doc entry(Context.Entry entry) {
    Doc name = Style.assumed(entry.name(), letBound.contains(entry.name()));
    return switch (entry) {
      case Context.TermVariable x -> Doc.seq(name, x.isCode() ? "::" : ":", x.type());
      case Context.TypeVariable x ->
          x.bound() instanceof Type.Top ? name : Doc.seq(name, "<:", x.bound());
    };
  }
}
