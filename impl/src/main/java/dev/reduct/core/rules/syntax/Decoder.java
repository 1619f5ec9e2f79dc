package dev.reduct.core.rules.syntax;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Field;
import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Turns trees without unknowns into terms and types. One decoder gives one name to each variable.
 */
public final class Decoder {
  private final Map<Name<?>, Name<?>> names = new HashMap<>();
  private final Depth depth = new Depth();

  public Name<Term> termName(Node variable) {
    return name(Term.class, variable);
  }

  public Name<Type> typeName(Node variable) {
    return name(Type.class, variable);
  }

  public Term term(Node tree) {
    return tree instanceof Form form
        ? depth.descend(() -> term(form, form.opened()))
        : Term.Var.of(termName(tree));
  }

  public Type type(Node tree) {
    return tree instanceof Form form
        ? depth.descend(() -> type(form, form.opened()))
        : Type.Var.of(typeName(tree));
  }

  private Term term(Form form, Node[] it) {
    return switch (Head.of(form)) {
      case GLOBAL -> Trees.datum(form, Term.class);
      case LAM -> Term.Lam.of(annotation(it[0]), binder(it[1], it[2]));
      case APP -> Term.App.of(term(it[0]), term(it[1]));
      case TYPE_LAM ->
          Term.TypeLam.of(type(it[0]), Term.SYNTAX.close(typeName(it[1]), term(it[2])));
      case TYPE_APP -> Term.TypeApp.of(term(it[0]), type(it[1]));
      case LET -> Term.Let.of(term(it[0]), binder(it[1], it[2]));
      case SEQ -> Term.Seq.of(term(it[0]), term(it[1]));
      case ASCRIBE -> Term.Ascribe.of(term(it[0]), type(it[1]));
      case TRUE -> Term.BoolLit.of(true);
      case FALSE -> Term.BoolLit.of(false);
      case UNIT -> Term.UnitLit.of();
      case NUMERAL -> Term.NatLit.of(Trees.datum(form, BigInteger.class));
      case FLOAT -> Term.FloatLit.of(Trees.datum(form, Double.class));
      case STRING -> Term.StringLit.of(Trees.datum(form, String.class));
      case IF -> Term.If.of(term(it[0]), term(it[1]), term(it[2]));
      case SUCC -> Term.Succ.of(term(it[0]));
      case PRED -> Term.Pred.of(term(it[0]));
      case IS_ZERO -> Term.IsZero.of(term(it[0]));
      case NAT_REC ->
          Term.NatRec.of(term(it[0]), term(it[1]), binders(List.of(it[2], it[3]), it[4]));
      case PRIM -> Term.Prim.of(Trees.datum(it[1], Operator.class), term(it[0]), term(it[2]));
      case RECORD -> Term.Rcd.of(fields(it[0], this::term));
      case LAZY_PAIR -> Term.LazyPair.of(term(it[0]), term(it[1]));
      case PROJ -> Term.Proj.of(term(it[0]), label(it[1]));
      case TAG -> Term.Tag.of(label(it[0]), term(it[1]), Option.none());
      case TAG_AS -> Term.Tag.of(label(it[0]), term(it[1]), annotation(it[2]));
      case CASE -> Term.Case.of(term(it[0]), arms((Form) it[1]));
      case FIX -> Term.Fix.of(term(it[0]));
      case FOLD -> Term.Fold.of(annotation(it[0]), term(it[1]));
      case UNFOLD -> Term.Unfold.of(annotation(it[0]), term(it[1]));
      case PACK -> Term.Pack.of(type(it[0]), term(it[1]), type(it[2]));
      case UNPACK ->
          Term.Unpack.of(term(it[0]), Term.SYNTAX.close(typeName(it[1]), binder(it[2], it[3])));
      case REF -> Term.Ref.of(term(it[0]));
      case DEREF -> Term.Deref.of(term(it[0]));
      case ASSIGN -> Term.Assign.of(term(it[0]), term(it[1]));
      case LOC -> Term.Loc.of(Trees.datum(form, Integer.class));
      case FAIL -> Term.Fail.of();
      case RAISE -> Term.Raise.of(term(it[0]));
      case TRY -> Term.Try.of(term(it[0]), term(it[1]));
      case CATCH -> Term.Catch.of(term(it[0]), term(it[1]));
      case BOX -> Term.Box.of(term(it[0]));
      case LET_BOX -> Term.LetBox.of(term(it[0]), binder(it[1], it[2]));
      case INERT -> Term.Inert.of(type(it[0]));
      case null, default ->
          throw new IllegalArgumentException(form.constructor() + " makes no term");
    };
  }

  private Type type(Form form, Node[] it) {
    return switch (Head.of(form)) {
      case BASE -> Type.Base.of(Trees.datum(form, String.class));
      case TOP -> Type.Top.of();
      case BOT -> Type.Bot.of();
      case BOOL -> Type.Primitive.of(Type.Primitive.Kind.BOOL);
      case NAT -> Type.Primitive.of(Type.Primitive.Kind.NAT);
      case UNIT_TYPE -> Type.Primitive.of(Type.Primitive.Kind.UNIT);
      case STRING_TYPE -> Type.Primitive.of(Type.Primitive.Kind.STRING);
      case FLOAT_TYPE -> Type.Primitive.of(Type.Primitive.Kind.FLOAT);
      case ARROW -> Type.Arrow.of(type(it[0]), type(it[1]));
      case WITH -> Type.With.of(type(it[0]), type(it[1]));
      case RECORD_TYPE -> Type.Rcd.of(fields(it[0], this::type));
      case VARIANT_TYPE -> Type.Variant.of(fields(it[0], this::type));
      case REF_TYPE -> Type.Ref.of(type(it[0]));
      case SOURCE -> Type.Source.of(type(it[0]));
      case SINK -> Type.Sink.of(type(it[0]));
      case BOX_TYPE -> Type.Box.of(type(it[0]));
      case ALL -> Type.All.of(type(it[0]), typeBinder(it[1], it[2]));
      case SOME -> Type.Some.of(type(it[0]), typeBinder(it[1], it[2]));
      case REC -> Type.Rec.of(typeBinder(it[0], it[1]));
      // A rule may copy an annotation that was left out to where a type must be written.
      case ABSENT -> Type.Base.of("_");
      case null, default ->
          throw new IllegalArgumentException(form.constructor() + " makes no type");
    };
  }

  private static String label(Node label) {
    return Trees.datum(label, String.class);
  }

  private Option<Type> annotation(Node tree) {
    return Head.ABSENT.isRootOf(tree) ? Option.none() : Option.some(type(tree));
  }

  private List<Term.Arm> arms(Form arms) {
    List<Term.Arm> all = new ArrayList<>();
    if (Head.MATCH.isRootOf(arms)) {
      for (Node clause : Lists.items(arms.part(0))) {
        Node[] it = ((Form) clause).opened();
        all.add(Term.Arm.of(Trees.datum(it[0], Pattern.class), binders(Lists.items(it[1]), it[2])));
      }
    } else {
      FieldLists.members(arms.part(0))
          .forEach(
              (label, arm) -> {
                Node[] it = ((Form) arm).opened();
                all.add(
                    Term.Arm.of(
                        Pattern.Tag.of(label(label), Pattern.Var.of()),
                        binders(List.of(it[0]), it[1])));
              });
    }
    return all;
  }

  private static <T> List<Field<T>> fields(Node fields, Function<Node, T> decode) {
    return FieldLists.members(fields).entrySet().stream()
        .map(it -> new Field<>(label(it.getKey()), decode.apply(it.getValue())))
        .toList();
  }

  private Binder<Term, Term> binder(Node variable, Node body) {
    return Term.SYNTAX.close(termName(variable), term(body));
  }

  private Binder<Type, Type> typeBinder(Node variable, Node body) {
    return Type.SYNTAX.close(typeName(variable), type(body));
  }

  private MultiBinder<Term, Term> binders(List<Node> variables, Node body) {
    return Term.SYNTAX.close(variables.stream().map(this::termName).toList(), term(body));
  }

  @SuppressWarnings("unchecked") // A variable has the sort of the place where it stands.
  private <V> Name<V> name(Class<V> sort, Node variable) {
    Name<?> name = ((Var) variable).name();
    return (Name<V>)
        (name.sort() == sort
            ? name
            : names.computeIfAbsent(name, it -> Name.fresh(sort, it.text())));
  }
}
