package dev.reduct.core.internal.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Type;
import dev.reduct.naming.Symbol;

/** Writes types. */
final class TypeWriter {
  /** The levels of the grammar, loosest first. */
  private enum Tier {
    ANY,
    ARROW,
    WITH,
    APPLIED,
    ATOM
  }

  private final Pen pen;

  TypeWriter(Pen pen) {
    this.pen = pen;
  }

  void write(Type type) {
    write(type, Tier.ANY);
  }

  /** Writes {@code X<:T}, or just {@code X} under {@code Top}, and begins the scope of X. */
  void bind(String hint, Type bound) {
    Symbol variable = pen.declareType(hint);
    if (!(bound instanceof Type.Top)) {
      pen.text("<:");
      write(bound);
    }
    pen.enter(variable);
  }

  private void write(Type type, Tier wanted) {
    pen.part(tierOf(type).compareTo(wanted) < 0, () -> writeBare(type));
  }

  private Tier tierOf(Type type) {
    if (type instanceof Type.Arrow) {
      return Tier.ARROW;
    }
    if (type instanceof Type.With) {
      return Tier.WITH;
    }
    if (type instanceof Type.All || type instanceof Type.Rec) {
      return Tier.ANY;
    }
    if (type instanceof Type.Ref
        || type instanceof Type.Source
        || type instanceof Type.Sink
        || type instanceof Type.Box) {
      return pen.style.followsTapl() ? Tier.ANY : Tier.APPLIED;
    }
    boolean applied = type instanceof Type.Named named && !named.arguments().isEmpty();
    return applied ? Tier.APPLIED : Tier.ATOM;
  }

  private void writeBare(Type type) {
    boolean tapl = pen.style.followsTapl();
    switch (type) {
      case Type.Primitive primitive -> pen.keyword(nameOf(primitive.kind()), "");
      case Type.Var variable -> pen.variable(variable);
      case Type.Base base -> pen.keyword(base.name(), "");
      case Type.Top top -> pen.keyword("Top", "", "⊤");
      case Type.Bot bot -> pen.keyword("Bot", "", "⊥");
      case Type.Arrow arrow -> {
        write(arrow.parameter(), tapl ? Tier.APPLIED : Tier.WITH);
        pen.text(pen.style.spell(" -> ", " → "));
        write(arrow.result(), tapl ? Tier.ARROW : Tier.ANY);
      }
      case Type.With with -> {
        write(with.left(), Tier.APPLIED);
        pen.text(" & ");
        write(with.right(), Tier.WITH);
      }
      case Type.Rcd record -> {
        pen.text("{");
        pen.fields(record.fields(), ":", this::write);
        pen.text("}");
      }
      case Type.Variant variant -> {
        pen.text("<");
        pen.fields(variant.fields(), ":", this::write);
        pen.text(">");
      }
      case Type.Ref ref -> applied("Ref", ref.content());
      case Type.Source source -> applied("Source", source.content());
      case Type.Sink sink -> applied("Sink", sink.content());
      case Type.Box box -> {
        pen.keyword("Box", " ", "□");
        write(box.content(), Tier.ATOM);
      }
      case Type.All all -> {
        pen.keyword("All", " ", "∀");
        quantified(all.bound(), all.body(), ". ");
      }
      case Type.Rec rec -> {
        pen.keyword("Rec", " ", "μ");
        quantified(Type.Top.of(), rec.body(), ". ");
      }
      case Type.Some some -> {
        pen.text("{");
        pen.keyword("Some", " ", "∃");
        quantified(some.bound(), some.body(), ", ");
        pen.text("}");
      }
      case Type.Named named -> {
        pen.keyword(named.name(), "");
        for (Type argument : named.arguments()) {
          pen.text(" ");
          write(argument, Tier.ATOM);
        }
      }
    }
  }

  private void applied(String constructor, Type content) {
    pen.keyword(constructor, " ");
    write(content, Tier.ATOM);
  }

  private void quantified(Type bound, Binder<Type, Type> body, String separator) {
    bind(body.hint(), bound);
    pen.text(separator);
    write(BinderNode.of(body).indexedBody());
    pen.leave(1);
  }

  private static String nameOf(Type.Primitive.Kind kind) {
    return switch (kind) {
      case BOOL -> "Bool";
      case NAT -> "Nat";
      case UNIT -> "Unit";
      case STRING -> "String";
      case FLOAT -> "Float";
    };
  }
}
