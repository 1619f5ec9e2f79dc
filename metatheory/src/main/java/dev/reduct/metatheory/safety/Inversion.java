package dev.reduct.metatheory.safety;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Opened;
import dev.reduct.core.Calculus;
import dev.reduct.core.Context;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Disciplines;
import io.vavr.control.Option;

/**
 * The inversion lemmas of subtyping: what a closed type below T looks like, given the form of T.
 */
public record Inversion(Calculus calculus) {
  public boolean isSubtype(Type s, Type t) {
    return calculus.deriveSubtype(s, t).isRight();
  }

  /** Returns why the lemma for {@code t} fails on {@code s}, if it does. */
  public Option<String> test(Type s, Type t) {
    return !isSubtype(s, t) || formOf(s) instanceof Type.Bot || hasFormBelow(formOf(s), formOf(t))
        ? Option.none()
        : Option.some(
            "%s <: %s holds, but their forms or parts are not related as the lemma says"
                .formatted(s, t));
  }

  private Type formOf(Type type) {
    return type instanceof Type.Rec it && Disciplines.isEquirecursive(calculus)
        ? formOf(it.body().instantiate(it))
        : type;
  }

  private boolean hasFormBelow(Type subtype, Type supertype) {
    return switch (supertype) {
      case Type.Top t -> true;
      case Type.Arrow t ->
          subtype instanceof Type.Arrow s
              && isSubtype(t.parameter(), s.parameter())
              && isSubtype(s.result(), t.result());
      case Type.Rcd t ->
          subtype instanceof Type.Rcd s
              && t.fields().stream()
                  .allMatch(
                      field -> s.field(field.label()).exists(it -> isSubtype(it, field.value())));
      case Type.Variant t ->
          subtype instanceof Type.Variant s
              && s.fields().stream()
                  .allMatch(tag -> t.field(tag.label()).exists(it -> isSubtype(tag.value(), it)));
      case Type.With t ->
          subtype instanceof Type.With s
              && isSubtype(s.left(), t.left())
              && isSubtype(s.right(), t.right());
      case Type.Box t -> subtype instanceof Type.Box s && isSubtype(s.content(), t.content());
      case Type.Ref t -> subtype instanceof Type.Ref s && areEquivalent(s.content(), t.content());
      case Type.Source t ->
          (subtype instanceof Type.Ref ref && isSubtype(ref.content(), t.content()))
              || (subtype instanceof Type.Source s && isSubtype(s.content(), t.content()));
      case Type.Sink t ->
          (subtype instanceof Type.Ref ref && isSubtype(t.content(), ref.content()))
              || (subtype instanceof Type.Sink s && isSubtype(t.content(), s.content()));
      case Type.All t ->
          subtype instanceof Type.All s
              && areEquivalent(s.bound(), t.bound())
              && bodiesFit(s.bound(), s.body(), t.body());
      case Type.Some t ->
          subtype instanceof Type.Some s
              && areEquivalent(s.bound(), t.bound())
              && bodiesFit(s.bound(), s.body(), t.body());
      default -> isSubtype(supertype, subtype);
    };
  }

  private boolean areEquivalent(Type s, Type t) {
    return isSubtype(s, t) && isSubtype(t, s);
  }

  private boolean bodiesFit(Type bound, Binder<Type, Type> s, Binder<Type, Type> t) {
    Opened<Type, Type> opened = s.open();
    Context context = Context.empty().withTypeVariable(opened.name(), bound);
    return calculus
        .deriveSubtype(context, opened.body(), t.instantiate(Type.Var.of(opened.name())))
        .isRight();
  }
}
