package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.Labels;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.WithTypeNode;
import dev.reduct.source.internal.Rejection;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records, lazy pairs, variants and recursive types. */
final class DataRules extends Rules {
  DataRules(Typer typer) {
    super(typer);
  }

  //     Γ ⊢ tl : Tl, for each l
  //  ─────────────────────────── T-Rcd
  //      Γ ⊢ {l=tl} : {l:Tl}
  Typing record(Gamma gamma, RcdNode record) {
    Fields<Term> fields = Fields.of(record.fields());
    Typing[] parts = new Typing[fields.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = infer(gamma, fields.value(i));
    }
    return recordOf(gamma, record, parts);
  }

  /** Checks a record part by part. With subtyping it may have more fields, which are inferred. */
  Typing record(Gamma gamma, RcdNode record, Type.Rcd type, Goal goal) {
    Fields<Term> fields = Fields.of(record.fields());
    Fields<Type> expected = Fields.of(type.fields());
    String odd = Labelling.firstMissing(expected, fields);
    if (odd == null && !relations.hasSubtyping()) {
      odd = Labelling.firstMissing(fields, expected);
    }
    if (odd != null) {
      throw TypeErrors.oddField(
          record, typeIfAny(gamma, record), odd, type, goal, variables.globals());
    }
    Typing[] parts = new Typing[fields.size()];
    for (int i = 0; i < parts.length; i++) {
      Type part = expected.find(fields.label(i));
      parts[i] = branch(gamma, fields.value(i), part == null ? null : goal.part(part));
    }
    return weakened(recordOf(gamma, record, parts), goal.type());
  }

  private static Typing recordOf(Gamma gamma, RcdNode record, Typing[] parts) {
    Type[] types = new Type[parts.length];
    Arrays.setAll(types, i -> parts[i].type());
    Labels labels = Fields.of(record.fields()).labels();
    Type type = new RcdTypeNode(Fields.of(labels, Arrays.asList(types)));
    return conclude(Rule.T_RCD, gamma, record, type, parts);
  }

  private Option<Type> typeIfAny(Gamma gamma, RcdNode record) {
    try {
      return Option.some(record(gamma, record).type());
    } catch (Rejection untypable) {
      return Option.none();
    }
  }

  //  Γ ⊢ t1 : S    Γ ⊢ t2 : T
  //  ──────────────────────── T-Lazy
  //   Γ ⊢ {|t1, t2|} : S & T
  Typing lazyPair(Gamma gamma, LazyPairNode pair) {
    return pairOf(gamma, pair, infer(gamma, pair.left()), infer(gamma, pair.right()));
  }

  Typing lazyPair(Gamma gamma, LazyPairNode pair, Type.With type, Goal goal) {
    Typing left = check(gamma, pair.left(), goal.part(type.left()));
    Typing right = check(gamma, pair.right(), goal.part(type.right()));
    return weakened(pairOf(gamma, pair, left, right), goal.type());
  }

  private static Typing pairOf(Gamma gamma, LazyPairNode pair, Typing left, Typing right) {
    return conclude(
        Rule.T_LAZY, gamma, pair, new WithTypeNode(left.type(), right.type()), left, right);
  }

  //  Γ ⊢ t : {l:T, ...}
  //  ────────────────── T-Proj
  //     Γ ⊢ t.l : T
  Typing projection(Gamma gamma, ProjNode proj) {
    Typing subject = inferInstance(gamma, proj.subject());
    Type shape = shapeOf(subject);
    if (shape instanceof BotTypeNode) {
      return conclude(Rule.T_PROJ, gamma, proj, shape, subject);
    }
    Fields<Type> fields =
        Fields.of(
            switch (shape) {
              case Type.Rcd record -> record.fields();
              case Type.With pair ->
                  List.of(new Field<>("l", pair.left()), new Field<>("r", pair.right()));
              default ->
                  throw TypeErrors.wrongShape(
                      proj.subject(), subject.type(), "a record", Premise.PROJECTED);
            });
    Type field = fields.find(proj.label());
    if (field == null) {
      throw TypeErrors.unknownLabel(
          Place.of(proj), proj.label(), subject.type(), fields, Rule.T_PROJ);
    }
    return conclude(Rule.T_PROJ, gamma, proj, field, subject);
  }

  //       Γ ⊢ t : S
  //  ────────────────── T-Variant, with subtyping and no annotation
  //  Γ ⊢ <l=t> : <l:S>
  Typing tag(Gamma gamma, TagNode tag) {
    if (tag.annotation().isDefined()) {
      return tagAs(gamma, tag, tag.annotation().get());
    }
    if (!relations.hasSubtyping()) {
      throw TypeErrors.bareTag(tag);
    }
    Typing payload = infer(gamma, tag.payload());
    Type type = Type.Variant.of(List.of(new Field<>(tag.label(), payload.type())));
    return conclude(Rule.T_VARIANT, gamma, tag, type, payload);
  }

  /** Gives a tag without annotation the expected type; returns null for any other. */
  @Nullable Typing bareTag(Gamma gamma, TagNode tag, Goal goal) {
    if (tag.annotation().isDefined()) {
      return null;
    }
    if (!(Heads.shape(goal.type(), variables) instanceof Type.Variant)) {
      throw TypeErrors.wrongForm(tag, "a tag", goal);
    }
    TagNode annotated =
        new TagNode(tag.label(), tag.payload(), goal.type(), true, tag.spanOrNull());
    return tagAs(gamma, annotated, goal.type()).inserted();
  }

  //  T = <l:Tl, ...>    Γ ⊢ t : Tl
  //  ───────────────────────────── T-Variant
  //       Γ ⊢ <l=t> as T : T
  private Typing tagAs(Gamma gamma, TagNode tag, Type type) {
    if (!(Heads.shape(type, variables) instanceof Type.Variant variant)) {
      throw TypeErrors.wrongAnnotation(tag, type, "a variant type", Premise.VARIANT_TYPE);
    }
    Type expected = Fields.of(variant.fields()).find(tag.label());
    if (expected == null) {
      throw TypeErrors.unknownLabel(
          Place.of(tag), tag.label(), type, variant.fields(), Rule.T_VARIANT);
    }
    Typing payload = check(gamma, tag.payload(), expected, Premise.PAYLOAD, tag);
    return conclude(Rule.T_VARIANT, gamma, tag, type, payload);
  }

  //  U = Rec X. T    Γ ⊢ t : [U/X]T
  //  ────────────────────────────── T-Fld
  //        Γ ⊢ fold [U] t : U
  Typing fold(Gamma gamma, FoldNode fold) {
    Type type = fold.annotation().getOrElseThrow(() -> TypeErrors.bareFold(fold));
    Type unrolled = unrolled(fold, type, Premise.FOLD_TYPE);
    Typing operand = check(gamma, fold.operand(), unrolled, Premise.FOLDED, fold);
    return conclude(Rule.T_FLD, gamma, fold, type, operand);
  }

  /** Gives a fold without annotation the expected type; returns null for any other. */
  @Nullable Typing bareFold(Gamma gamma, FoldNode fold, Goal goal) {
    if (fold.annotation().isDefined()) {
      return null;
    }
    if (!(Heads.of(goal.type()) instanceof Type.Rec)) {
      throw TypeErrors.wrongForm(fold, "a `fold`", goal);
    }
    return fold(gamma, new FoldNode(goal.type(), fold.operand(), true, fold.spanOrNull()))
        .inserted();
  }

  //  U = Rec X. T    Γ ⊢ t : U
  //  ───────────────────────── T-Unfld
  //  Γ ⊢ unfold [U] t : [U/X]T
  Typing unfold(Gamma gamma, UnfoldNode unfold) {
    if (unfold.annotation().isEmpty()) {
      return bareUnfold(gamma, unfold);
    }
    Type type = unfold.annotation().get();
    Type unrolled = unrolled(unfold, type, Premise.UNFOLD_TYPE);
    Typing operand = check(gamma, unfold.operand(), type, Premise.UNFOLDED, unfold);
    return conclude(Rule.T_UNFLD, gamma, unfold, unrolled, operand);
  }

  private Typing bareUnfold(Gamma gamma, UnfoldNode unfold) {
    Typing operand = inferInstance(gamma, unfold.operand());
    Type type = Heads.promoted(operand.type(), variables);
    Type shape = Heads.of(type);
    if (shape instanceof BotTypeNode) {
      return conclude(Rule.T_UNFLD, gamma, unfold, shape, operand);
    }
    if (!(shape instanceof Type.Rec rec)) {
      throw TypeErrors.wrongShape(
          unfold.operand(), operand.type(), "a value of a recursive type", Premise.UNFOLDED);
    }
    Term annotated = new UnfoldNode(type, unfold.operand(), true, unfold.spanOrNull());
    return conclude(Rule.T_UNFLD, gamma, annotated, Heads.unrolled(type, rec), operand).inserted();
  }

  static Type unrolled(Term term, Type annotation, Premise premise) {
    if (!(Heads.of(annotation) instanceof Type.Rec rec)) {
      throw TypeErrors.wrongAnnotation(term, annotation, "a recursive type", premise);
    }
    return Heads.unrolled(annotation, rec);
  }
}
