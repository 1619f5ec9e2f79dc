package dev.reduct.core.rules.tree;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns terms and types into trees. One encoder gives one atom to each free name. */
public final class Encoder {
  /** The most nodes that one encoder takes. It bounds the depth of each recursion over trees. */
  public static final int MOST_NODES = 20_000;

  private final Map<Name<?>, Atom> atoms = new HashMap<>();
  private final int mostLevels;
  private int nodes;
  private int level;
  private boolean hasMetPolymorphism;

  public Encoder() {
    this(Integer.MAX_VALUE);
  }

  /** Makes one that throws {@link TooDeep} rather than make a tree of more levels. */
  public Encoder(int mostLevels) {
    this.mostLevels = mostLevels;
  }

  public Atom atom(Name<?> name) {
    return atoms.computeIfAbsent(name, Atom::of);
  }

  public boolean hasMetPolymorphism() {
    return hasMetPolymorphism;
  }

  public Tree term(Term term) {
    return below(1, () -> termForm(term));
  }

  public Tree type(Type type) {
    return below(1, () -> typeForm(type));
  }

  private Tree below(int levels, Supplier<Tree> encode) {
    level += levels;
    if (level > mostLevels) {
      throw new TooDeep();
    }
    Tree tree = encode.get();
    level -= levels;
    return tree;
  }

  private Tree termForm(Term term) {
    count();
    hasMetPolymorphism |= term instanceof Term.TypeLam || term instanceof Term.TypeApp;
    return switch (term) {
      case Term.Var it -> atom(it.name());
      case Term.Global it -> Node.carrying(Head.GLOBAL, it);
      case Term.Lam it ->
          Node.of(Head.LAM, annotation(it.annotation()), bind(it.body(), this::term));
      case Term.App it -> terms(Head.APP, it.function(), it.argument());
      case Term.TypeLam it -> Node.of(Head.TYPE_LAM, type(it.bound()), bind(it.body(), this::term));
      case Term.TypeApp it -> Node.of(Head.TYPE_APP, term(it.function()), type(it.argument()));
      case Term.Let it -> Node.of(Head.LET, term(it.subject()), bind(it.body(), this::term));
      case Term.Seq it -> terms(Head.SEQ, it.first(), it.second());
      case Term.Ascribe it -> Node.of(Head.ASCRIBE, term(it.subject()), type(it.type()));
      case Term.BoolLit it -> Node.of(it.value() ? Head.TRUE : Head.FALSE);
      case Term.UnitLit it -> Node.of(Head.UNIT);
      case Term.NatLit it -> Node.carrying(Head.NUMERAL, it.value());
      case Term.FloatLit it -> Node.carrying(Head.FLOAT, it.value());
      case Term.StringLit it -> Node.carrying(Head.STRING, it.value());
      case Term.If it -> terms(Head.IF, it.condition(), it.thenBranch(), it.elseBranch());
      case Term.Succ it -> terms(Head.SUCC, it.operand());
      case Term.Pred it -> terms(Head.PRED, it.operand());
      case Term.IsZero it -> terms(Head.IS_ZERO, it.operand());
      case Term.NatRec it ->
          Node.of(Head.NAT_REC, term(it.subject()), term(it.zero()), bindAll(it.successor()));
      case Term.Prim it ->
          Node.of(
              Head.PRIM,
              term(it.left()),
              Node.carrying(Head.OPERATOR, it.operator()),
              term(it.right()));
      case Term.Rcd it -> row(Head.RECORD, it.fields(), this::term);
      case Term.LazyPair it -> terms(Head.LAZY_PAIR, it.left(), it.right());
      case Term.Proj it -> Node.of(Head.PROJ, term(it.subject()), Node.label(it.label()));
      case Term.Tag it -> tag(it);
      case Term.Case it -> Node.of(Head.CASE, term(it.subject()), arms(it.arms()));
      case Term.Fix it -> terms(Head.FIX, it.operand());
      case Term.Fold it -> Node.of(Head.FOLD, annotation(it.annotation()), term(it.operand()));
      case Term.Unfold it -> Node.of(Head.UNFOLD, annotation(it.annotation()), term(it.operand()));
      case Term.Pack it ->
          Node.of(Head.PACK, type(it.witness()), term(it.payload()), type(it.type()));
      case Term.Unpack it ->
          Node.of(
              Head.UNPACK, term(it.subject()), bind(it.body(), inner -> bind(inner, this::term)));
      case Term.Ref it -> terms(Head.REF, it.operand());
      case Term.Deref it -> terms(Head.DEREF, it.operand());
      case Term.Assign it -> terms(Head.ASSIGN, it.target(), it.value());
      case Term.Loc it -> Node.carrying(Head.LOC, it.index());
      case Term.Fail it -> Node.of(Head.FAIL);
      case Term.Raise it -> terms(Head.RAISE, it.operand());
      case Term.Try it -> terms(Head.TRY, it.body(), it.handler());
      case Term.Catch it -> terms(Head.CATCH, it.body(), it.handler());
      case Term.Box it -> terms(Head.BOX, it.body());
      case Term.LetBox it -> Node.of(Head.LET_BOX, term(it.subject()), bind(it.body(), this::term));
      case Term.Inert it -> Node.of(Head.INERT, type(it.type()));
    };
  }

  private Tree typeForm(Type type) {
    count();
    hasMetPolymorphism |= type instanceof Type.All;
    return switch (type) {
      case Type.Var it -> atom(it.name());
      case Type.Base it -> Node.carrying(Head.BASE, it.name());
      case Type.Top it -> Node.of(Head.TOP);
      case Type.Bot it -> Node.of(Head.BOT);
      case Type.Primitive it -> Node.of(primitive(it.kind()));
      case Type.Arrow it -> Node.of(Head.ARROW, type(it.parameter()), type(it.result()));
      case Type.With it -> Node.of(Head.WITH, type(it.left()), type(it.right()));
      case Type.Rcd it -> row(Head.RECORD_TYPE, it.fields(), this::type);
      case Type.Variant it -> row(Head.VARIANT_TYPE, it.fields(), this::type);
      case Type.Ref it -> Node.of(Head.REF_TYPE, type(it.content()));
      case Type.Source it -> Node.of(Head.SOURCE, type(it.content()));
      case Type.Sink it -> Node.of(Head.SINK, type(it.content()));
      case Type.Box it -> Node.of(Head.BOX_TYPE, type(it.content()));
      case Type.All it -> Node.of(Head.ALL, type(it.bound()), bind(it.body(), this::type));
      case Type.Some it -> Node.of(Head.SOME, type(it.bound()), bind(it.body(), this::type));
      case Type.Rec it -> Node.of(Head.REC, bind(it.body(), this::type));
      case Type.Named it -> type(it.expand());
    };
  }

  private static Head primitive(Type.Primitive.Kind kind) {
    return switch (kind) {
      case BOOL -> Head.BOOL;
      case NAT -> Head.NAT;
      case UNIT -> Head.UNIT_TYPE;
      case STRING -> Head.STRING_TYPE;
      case FLOAT -> Head.FLOAT_TYPE;
    };
  }

  private Tree terms(Head head, Term... parts) {
    Tree[] trees = new Tree[parts.length];
    Arrays.setAll(trees, i -> term(parts[i]));
    return Node.of(head, trees);
  }

  private Tree annotation(Option<Type> annotation) {
    return annotation.isEmpty() ? Node.of(Head.ABSENT) : type(annotation.get());
  }

  private Tree tag(Term.Tag tag) {
    Tree label = Node.label(tag.label());
    return tag.annotation().isEmpty()
        ? Node.of(Head.TAG, label, term(tag.payload()))
        : Node.of(Head.TAG_AS, label, term(tag.payload()), type(tag.annotation().get()));
  }

  /** A pattern stays as it is, but the search recurses over it too. */
  private void requireShallow(Pattern pattern, int depth) {
    if (depth > mostLevels) {
      throw new TooDeep();
    }
    switch (pattern) {
      case Pattern.Succ it -> requireShallow(it.predecessor(), depth + 1);
      case Pattern.Fold it -> requireShallow(it.content(), depth + 1);
      case Pattern.Tag it -> requireShallow(it.payload(), depth + 1);
      case Pattern.Rcd it -> it.fields().forEach(field -> requireShallow(field.value(), depth + 1));
      case Pattern.Var it -> {}
      case Pattern.Literal it -> {}
    }
  }

  private Tree arms(List<Term.Arm> arms) {
    arms.forEach(arm -> requireShallow(arm.pattern(), level));
    Tree[] bodies = arms.stream().map(arm -> bindAll(arm.body())).toArray(Tree[]::new);
    Map<String, Tree> byLabel = new LinkedHashMap<>();
    for (int i = 0; i < bodies.length; i++) {
      if (arms.get(i).pattern() instanceof Pattern.Tag tag
          && tag.payload() instanceof Pattern.Var) {
        byLabel.put(tag.label(), bodies[i]);
      }
    }
    return byLabel.size() == bodies.length
        ? Row.of(Head.ARMS, byLabel)
        : Node.carrying(
            Head.MATCH, new Patterns(arms.stream().map(Term.Arm::pattern).toList()), bodies);
  }

  private <T> Tree row(Head head, List<Field<T>> fields, Function<T, Tree> encode) {
    Map<String, Tree> members = new LinkedHashMap<>();
    fields.forEach(field -> members.put(field.label(), encode.apply(field.value())));
    return Row.of(head, members);
  }

  private <V, B> Tree bind(Binder<V, B> binder, Function<B, Tree> encode) {
    Opened<V, B> opened = binder.open();
    return Node.of(Head.BIND, atom(opened.name()), encode.apply(opened.body()));
  }

  private Tree bindAll(MultiBinder<Term, Term> binder) {
    MultiOpened<Term, Term> opened = binder.open();
    Tree tree = below(opened.names().size(), () -> term(opened.body()));
    for (Name<Term> name : opened.names().reversed()) {
      count();
      tree = Node.of(Head.BIND, atom(name), tree);
    }
    return tree;
  }

  private void count() {
    if (++nodes > MOST_NODES) {
      throw new Rejection(
          Report.of("too-large", null, "a search by rules takes at most " + MOST_NODES + " nodes"));
    }
  }
}
