package dev.reduct.core.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
import static dev.reduct.print.internal.Sketch.constant;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Binder;
import dev.reduct.core.Field;
import dev.reduct.core.Type;
import dev.reduct.print.Doc;
import dev.reduct.print.Precedence;
import dev.reduct.print.internal.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The forms of types. */
final class TypeWriter {
  /** The levels of the grammar of types, loosest first. */
  private enum Tier implements Precedence {
    ANY,
    ARROW,
    WITH,
    APPLIED
  }

  private final Style style;

  TypeWriter(Style style) {
    this.style = style;
  }

  Doc form(Type type) {
    return switch (type) {
      case Type.Primitive it -> constant(nameOf(it.kind()));
      case Type.Var it -> variable(it);
      case Type.Base it -> constant(it.name());
      case Type.Top it -> keyword("Top", "", "⊤");
      case Type.Bot it -> keyword("Bot", "", "⊥");
      case Type.Arrow it -> arrow(it.parameter(), style.spell(" -> ", " → "), it.result());
      case Type.With it ->
          Tier.WITH.form(Tier.APPLIED.at(it.left()), " & ", Tier.WITH.at(it.right()));
      case Type.Rcd it -> fields("{", it.fields(), ":", field -> field, "}");
      case Type.Variant it -> fields("<", it.fields(), ":", field -> field, ">");
      case Type.Ref it -> applied(seq(constant("Ref"), " "), it.content());
      case Type.Source it -> applied(seq(constant("Source"), " "), it.content());
      case Type.Sink it -> applied(seq(constant("Sink"), " "), it.content());
      case Type.Box it -> applied(keyword("Box", " ", "□"), it.content());
      case Type.All it -> open(keyword("All", " ", "∀"), bounded(it.bound(), ". ", it.body()));
      case Type.Rec it -> open(keyword("Rec", " ", "μ"), binder(name(it.body()), ". ", it.body()));
      case Type.Some it ->
          seq("{", keyword("Some", " ", "∃"), bounded(it.bound(), ", ", it.body()), "}");
      case Type.Named it when it.arguments().isEmpty() -> constant(it.name());
      case Type.Named it ->
          Tier.APPLIED.form(constant(it.name()), " ", separated(it.arguments(), " ", Doc::atom));
    };
  }

  /** Returns {@code X<:T}, or just {@code X} under {@code Top}, then a separator and the body. */
  static Doc bounded(Type bound, String separator, Binder<Type, ?> body) {
    Object between = bound instanceof Type.Top ? separator : seq("<:", bound, separator);
    return binder(name(body), between, body);
  }

  static Symbol name(Binder<Type, ?> binder) {
    return Symbol.like(Lexemes.typeName(binder.hint()));
  }

  /** Returns fields in brackets. A label that is the position of its field is left out. */
  static <T> Doc fields(
      String opening, List<Field<T>> fields, String sign, Function<T, ?> value, String closing) {
    List<Object> items = new ArrayList<>(fields.size());
    for (Field<T> field : fields) {
      Object piece = value.apply(field.value());
      boolean isPosition = field.label().equals(Integer.toString(items.size() + 1));
      items.add(isPosition ? piece : seq(Lexemes.label(field.label()), sign, piece));
    }
    return seq(opening, separated(items, ", "), closing);
  }

  private Doc arrow(Type parameter, String sign, Type result) {
    return style.followsTapl()
        ? Tier.ARROW.form(Tier.APPLIED.at(parameter), sign, Tier.ARROW.at(result))
        : Tier.ARROW.form(Tier.WITH.at(parameter), sign, result);
  }

  private Doc applied(Doc constructor, Type content) {
    return (style.followsTapl() ? Tier.ANY : Tier.APPLIED).form(constructor, atom(content));
  }

  /** Returns a keyword and then {@code after}, or in Unicode only its symbol. */
  private Doc keyword(String word, String after, String symbol) {
    return style.isUnicode() ? seq(symbol) : seq(constant(word), after);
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
