package dev.reduct.cell.typing;

import dev.reduct.cell.internal.PhraseWriter;
import dev.reduct.derivation.Judgment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Γ |- P @ A1 @ A2 : R}: applied to arguments of the types A1 and A2, P has the type R. */
final class Sequent implements Judgment {
  private final @Nullable Context gamma;
  private final Object subject;
  private final @Nullable Arguments stack;
  private final Ty type;

  Sequent(@Nullable Context gamma, Object subject, @Nullable Arguments stack, Ty type) {
    this.gamma = gamma;
    this.subject = subject;
    this.stack = stack;
    this.type = type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequent that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return PhraseWriter.text(this::write);
  }

  private void write(PhraseWriter writer) {
    List<Context> bindings = new ArrayList<>();
    for (Context binding = gamma; binding != null; binding = binding.earlier()) {
      bindings.add(binding);
    }
    writer.separated(bindings.reversed(), ", ", binding -> write(binding, writer));
    writer.write(bindings.isEmpty() ? "|- " : " |- ");
    writer.phrase(subject);
    for (Arguments argument = stack; argument != null; argument = argument.rest()) {
      writer.write(" @ ");
      writer.phrase(WrittenTypes.of(argument.top()));
    }
    writer.write(" : ");
    writer.phrase(WrittenTypes.of(type));
  }

  private static void write(Context binding, PhraseWriter writer) {
    writer.name(binding.name());
    writer.write(":");
    writer.phrase(WrittenTypes.of(binding.type()));
  }
}
