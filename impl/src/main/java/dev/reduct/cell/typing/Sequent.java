package dev.reduct.cell.typing;

import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.derivation.internal.TextualJudgment;
import dev.reduct.print.Doc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Γ |- P @ A1 @ A2 : R}: applied to arguments of the types A1 and A2, P has the type R. */
final class Sequent extends TextualJudgment {
  private final Context gamma;
  private final Object subject;
  private final @Nullable Arguments stack;
  private final Ty type;

  Sequent(Context gamma, Object subject, @Nullable Arguments stack, Ty type) {
    this.gamma = gamma;
    this.subject = subject;
    this.stack = stack;
    this.type = type;
  }

  @Override
  public String toString() {
    List<Doc> context =
        gamma
            .entries()
            .map(it -> Doc.seq(Doc.name(it.name()), ":", WrittenTypes.of(it.type())))
            .toJavaList();
    List<Object> applied = new ArrayList<>(List.of(subject));
    for (Arguments argument = stack; argument != null; argument = argument.rest()) {
      applied.add(WrittenTypes.of(argument.top()));
    }
    return PhraseWriter.text(
        Doc.seq(
            Doc.separated(context.reversed(), ", "),
            context.isEmpty() ? "|- " : " |- ",
            Doc.separated(applied, " @ "),
            " : ",
            WrittenTypes.of(type)));
  }
}
