package dev.reduct.core.rules.tree;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.core.Field;
import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Turns trees without empty holes into terms and types. One decoder gives one name to each atom.
 */
public final class Decoder {
  private final Map<Atom, Name<Term>> termNames = new HashMap<>();
  private final Map<Atom, Name<Type>> typeNames = new HashMap<>();

  public Name<Term> termName(Tree atom) {
    return termNames.computeIfAbsent((Atom) atom.resolved(), it -> name(Term.class, it));
  }

  public Name<Type> typeName(Tree atom) {
    return typeNames.computeIfAbsent((Atom) atom.resolved(), it -> name(Type.class, it));
  }

  public Term term(Tree tree) {
    return switch (tree.resolved()) {
      case Node node -> term(node);
      case Row row -> Term.Rcd.of(fields(row, this::term));
      default -> Term.Var.of(termName(tree));
    };
  }

  public Type type(Tree tree) {
    return switch (tree.resolved()) {
      case Node node -> type(node);
      case Row row when row.head() == Head.RECORD_TYPE -> Type.Rcd.of(fields(row, this::type));
      case Row row -> Type.Variant.of(fields(row, this::type));
      default -> Type.Var.of(typeName(tree));
    };
  }

  private Term term(Node it) {
    return switch (it.head()) {
      case GLOBAL -> it.payload(Term.class);
      case LAM -> Term.Lam.of(annotation(it.part(0)), binder(it.part(1)));
      case APP -> Term.App.of(term(it, 0), term(it, 1));
      case TYPE_LAM ->
          Term.TypeLam.of(
              type(it, 0), Term.SYNTAX.close(typeName(bound(it.part(1))), term(body(it.part(1)))));
      case TYPE_APP -> Term.TypeApp.of(term(it, 0), type(it, 1));
      case LET -> Term.Let.of(term(it, 0), binder(it.part(1)));
      case SEQ -> Term.Seq.of(term(it, 0), term(it, 1));
      case ASCRIBE -> Term.Ascribe.of(term(it, 0), type(it, 1));
      case TRUE, FALSE -> Term.BoolLit.of(it.head() == Head.TRUE);
      case UNIT -> Term.UnitLit.of();
      case NUMERAL -> Term.NatLit.of(it.payload(BigInteger.class));
      case FLOAT -> Term.FloatLit.of(it.payload(Double.class));
      case STRING -> Term.StringLit.of(it.payload(String.class));
      case IF -> Term.If.of(term(it, 0), term(it, 1), term(it, 2));
      case SUCC -> Term.Succ.of(term(it, 0));
      case PRED -> Term.Pred.of(term(it, 0));
      case IS_ZERO -> Term.IsZero.of(term(it, 0));
      case NAT_REC -> Term.NatRec.of(term(it, 0), term(it, 1), binders(it.part(2)));
      case PRIM ->
          Term.Prim.of(((Node) it.part(1)).payload(Operator.class), term(it, 0), term(it, 2));
      case LAZY_PAIR -> Term.LazyPair.of(term(it, 0), term(it, 1));
      case PROJ -> Term.Proj.of(term(it, 0), label(it, 1));
      case TAG -> Term.Tag.of(label(it, 0), term(it, 1), Option.none());
      case TAG_AS -> Term.Tag.of(label(it, 0), term(it, 1), annotation(it.part(2)));
      case CASE -> Term.Case.of(term(it, 0), arms(it.part(1)));
      case FIX -> Term.Fix.of(term(it, 0));
      case FOLD -> Term.Fold.of(annotation(it.part(0)), term(it, 1));
      case UNFOLD -> Term.Unfold.of(annotation(it.part(0)), term(it, 1));
      case PACK -> Term.Pack.of(type(it, 0), term(it, 1), type(it, 2));
      case UNPACK ->
          Term.Unpack.of(
              term(it, 0),
              Term.SYNTAX.close(typeName(bound(it.part(1))), binder(body(it.part(1)))));
      case REF -> Term.Ref.of(term(it, 0));
      case DEREF -> Term.Deref.of(term(it, 0));
      case ASSIGN -> Term.Assign.of(term(it, 0), term(it, 1));
      case LOC -> Term.Loc.of(it.payload(Integer.class));
      case FAIL -> Term.Fail.of();
      case RAISE -> Term.Raise.of(term(it, 0));
      case TRY -> Term.Try.of(term(it, 0), term(it, 1));
      case CATCH -> Term.Catch.of(term(it, 0), term(it, 1));
      case BOX -> Term.Box.of(term(it, 0));
      case LET_BOX -> Term.LetBox.of(term(it, 0), binder(it.part(1)));
      case INERT -> Term.Inert.of(type(it, 0));
      default -> throw new IllegalArgumentException(it.head() + " makes no term");
    };
  }

  private Type type(Node it) {
    return switch (it.head()) {
      case BASE -> Type.Base.of(it.payload(String.class));
      case TOP -> Type.Top.of();
      case BOT -> Type.Bot.of();
      case BOOL -> Type.Primitive.of(Type.Primitive.Kind.BOOL);
      case NAT -> Type.Primitive.of(Type.Primitive.Kind.NAT);
      case UNIT_TYPE -> Type.Primitive.of(Type.Primitive.Kind.UNIT);
      case STRING_TYPE -> Type.Primitive.of(Type.Primitive.Kind.STRING);
      case FLOAT_TYPE -> Type.Primitive.of(Type.Primitive.Kind.FLOAT);
      case ARROW -> Type.Arrow.of(type(it, 0), type(it, 1));
      case WITH -> Type.With.of(type(it, 0), type(it, 1));
      case REF_TYPE -> Type.Ref.of(type(it, 0));
      case SOURCE -> Type.Source.of(type(it, 0));
      case SINK -> Type.Sink.of(type(it, 0));
      case BOX_TYPE -> Type.Box.of(type(it, 0));
      case ALL -> Type.All.of(type(it, 0), typeBinder(it.part(1)));
      case SOME -> Type.Some.of(type(it, 0), typeBinder(it.part(1)));
      case REC -> Type.Rec.of(typeBinder(it.part(0)));
      // A rule may copy an annotation that was left out to where a type must be written.
      case ABSENT -> Type.Base.of("_");
      default -> throw new IllegalArgumentException(it.head() + " makes no type");
    };
  }

  private Term term(Node parent, int position) {
    return term(parent.part(position));
  }

  private Type type(Node parent, int position) {
    return type(parent.part(position));
  }

  private static String label(Node parent, int position) {
    return ((Node) parent.part(position)).payload(String.class);
  }

  private Option<Type> annotation(Tree tree) {
    return tree.head() == Head.ABSENT ? Option.none() : Option.some(type(tree));
  }

  private List<Term.Arm> arms(Tree arms) {
    List<Pattern> patterns =
        arms instanceof Row row
            ? row.members().keySet().stream()
                .<Pattern>map(label -> Pattern.Tag.of(label, Pattern.Var.of()))
                .toList()
            : ((Node) arms).payload(Patterns.class).all();
    List<Tree> bodies = arms.parts();
    return IntStream.range(0, patterns.size())
        .mapToObj(i -> Term.Arm.of(patterns.get(i), binders(bodies.get(i))))
        .toList();
  }

  private static <T> List<Field<T>> fields(Row row, Function<Tree, T> decode) {
    return row.members().entrySet().stream()
        .map(it -> new Field<>(it.getKey(), decode.apply(it.getValue())))
        .toList();
  }

  private Binder<Term, Term> binder(Tree bind) {
    return Term.SYNTAX.close(termName(bound(bind)), term(body(bind)));
  }

  private Binder<Type, Type> typeBinder(Tree bind) {
    return Type.SYNTAX.close(typeName(bound(bind)), type(body(bind)));
  }

  private MultiBinder<Term, Term> binders(Tree tree) {
    List<Name<Term>> names = new ArrayList<>();
    Tree rest = tree.resolved();
    for (; rest.head() == Head.BIND; rest = body(rest)) {
      names.add(termName(bound(rest)));
    }
    return Term.SYNTAX.close(names, term(rest));
  }

  private static Tree bound(Tree bind) {
    return ((Node) bind).part(0);
  }

  private static Tree body(Tree bind) {
    return ((Node) bind).part(1);
  }

  @SuppressWarnings("unchecked") // An atom has the head that its name's sort calls for.
  private static <V> Name<V> name(Class<V> sort, Atom atom) {
    Name<?> free = atom.freeName();
    return free == null ? Name.fresh(sort, atom.hint()) : (Name<V>) free;
  }
}
